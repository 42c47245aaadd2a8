import { range } from '../../algebra/numbers';
import type { Random } from '../../algebra/random';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Condition, Exercise, Let, Shape } from '../../formats/course/exercise';
import { itemsOf } from '../../formats/course/figure';
import { filled, variablesIn, type Value, type Values } from '../../formats/course/template';
import { evaluate } from '../../language/expression/evaluate';
import * as exact from '../../language/formula/arithmetic';
import { readFormula } from '../../language/formula/table-formula';
import { Source } from '../../language/text/source';
import { anyGroup } from '../subjects';
import { find, type Engine } from './conditions';
import { formulaTex, namesOf, readValue, shapeLike, shown } from './values';

const namesIn = ({ name }: Let): string[] => itemsOf(name, ';');

function drawn(what: NonNullable<Let['random']>, of: string | undefined, random: Random): [unknown, Shape] {
  if (!of) throw new Refusal('Drawing at random needs “of”.');
  const size = namesOf(of).length;
  if (what === 'element') return [random(size), 'element'];
  if (what === 'subset') return [range(size).filter(() => random(2) === 0), 'subset'];
  if (what === 'map') return [range(size).map(() => random(size)), 'map'];
  const { zero } = anyGroup.view(evaluate(of));
  if (what === 'nonzero') return [(zero + 1 + random(size - 1)) % size, 'element'];
  return [range(size).map((x) => (x === zero ? zero : random(size))), 'map'];
}

/** One of the values that an author lists. */
function listedValue(text: string, as: Shape | undefined, of: () => string | undefined): Value {
  if (!as && /^-?\d+$/.test(text)) return shown(text, 'number', undefined);
  if ((as ?? 'map') === 'map' && /^\w+\s*(->|↦)/.test(text)) return { text, tex: formulaTex(text) };
  const shape = as ?? (unlessRefused(() => evaluate(text)) ? 'structure' : 'text');
  const about = ['structure', 'text', 'number', 'yes-no'].includes(shape) ? undefined : of();
  return shown(readValue(text, shape, about), shape, about);
}

/** The values of an exercise's variables. Each is worked out when it is first needed. */
export class Scope {
  readonly engine: Engine;
  readonly exercise: Exercise;
  private readonly random: Random;
  private readonly known: Map<string, Value>;
  private readonly pending = new Set<Let>();

  constructor(engine: Engine, exercise: Exercise, random: Random, known: Values = {}) {
    this.engine = engine;
    this.exercise = exercise;
    this.random = random;
    this.known = new Map(Object.entries(known));
  }

  get values(): Values {
    return Object.fromEntries(this.known);
  }

  set(name: string, value: Value): void {
    this.known.set(name, value);
  }

  get(name: string): Value {
    if (this.known.has(name)) return this.known.get(name)!;
    const definition = this.exercise.lets.find((one) => namesIn(one).includes(name));
    if (!definition) throw new Refusal(`Nothing is called @${name} here.`);
    if (this.pending.has(definition)) throw new Refusal(`@${name} is defined by itself.`);
    this.pending.add(definition);
    try {
      const values = this.workOut(definition);
      if (values.length !== namesIn(definition).length)
        throw new Refusal(`Each choice for “${definition.name}” needs one value for each name.`);
      namesIn(definition).forEach((each, i) => this.set(each, values[i]));
    } finally {
      this.pending.delete(definition);
    }
    return this.known.get(name)!;
  }

  fill<Text extends string | undefined>(template: Text): Text {
    return (template && filled(template, (name) => this.get(name).text)) as Text;
  }

  /** A condition with its variables filled in, about the exercise's structure unless it names another. */
  condition(condition: Condition): Condition {
    const settings = Object.entries(condition).filter(([key]) => key !== 'say');
    const of = condition.of ?? this.exercise.of;
    return Object.fromEntries([...settings, ['of', of]].map(([key, text]) => [key, this.fill(text)]));
  }

  /** Works out, in the order written, every variable that does not wait for the student's answer. */
  settle(): void {
    const early = new Set(this.known.keys());
    for (const one of this.exercise.lets) {
      const { from, pick, ask, calc } = one;
      const needs = variablesIn([one.of, from, pick, ask, calc].join(' '));
      if (!needs.every((name) => early.has(name))) continue;
      for (const name of namesIn(one)) {
        this.get(name);
        early.add(name);
      }
    }
  }

  private workOut(one: Let): Value[] {
    const { from, random, pick, ask, field, calc, as } = one;
    const of = (): string | undefined => this.fill(one.of ?? this.exercise.of);
    if (from) {
      const [, low, high] = /^(-?\d+)\s*\.\.\s*(-?\d+)$/.exec(this.fill(from))?.map(Number) ?? [];
      const choices = itemsOf(from, '|');
      const choice = high >= low ? String(low + this.random(high - low + 1)) : choices[this.random(choices.length)];
      const parts = namesIn(one).length > 1 ? itemsOf(choice, ';') : [choice];
      return parts.map((part) => listedValue(this.fill(part), as, of));
    }
    if (random) return [shown(...drawn(random, of(), this.random), of())];
    if (calc) {
      const zero = exact.whole(0n);
      const result = exact.asWhole(readFormula(Source.of(this.fill(calc)), [zero])(zero, zero));
      if (result === null) throw new Refusal(`${this.fill(calc)} is not a whole number.`);
      return [as === 'element' ? shown(Number(result), as, of()) : shown(String(result), 'number', undefined)];
    }
    const found = find(this.engine, { of: of(), ask: this.fill(pick ?? ask), field });
    if (ask) return [shown(found.value, as ?? found.as, of())];
    if (!Array.isArray(found.value) || found.value.length === 0)
      throw new Refusal(`${pick} gives nothing to pick from.`);
    const item: unknown = found.value[this.random(found.value.length)];
    return [shown(item, as ?? (typeof item === 'number' ? 'element' : shapeLike(item)), of())];
  }
}
