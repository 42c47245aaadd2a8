import type { Group } from '../group/group';
import type { Values } from '../group/maps';
import { TooLong } from '../identity/term';
import { additiveMaps, derivations } from '../near-ring/derivations';
import type { NearRing } from '../near-ring/near-ring';
import { identityOf } from '../table/laws';
import { usesOne, variableIn, type Formula, type Quantified, type Sentence } from './formula';
import { normalForm } from './normal-form';
import { Registers, Use } from './registers';
import { equationIn, longestLast, MOST_SWEPT, sweeper } from './sweep';

/** An element, or a map. */
export type Value = number | Values;

const STEPS_BETWEEN_PULSES = 2 ** 20;

/** Counts the steps of a search, reports now and then, and throws `TooLong` past its limit. */
export class Meter {
  private steps = 0;
  private next = 0;
  readonly limit: number;
  private readonly pulse?: (steps: number) => void;

  constructor(limit: number, pulse?: (steps: number) => void) {
    [this.limit, this.pulse] = [limit, pulse];
    this.reset();
  }

  reset(): void {
    this.steps = 0;
    this.next = Math.min(this.limit, STEPS_BETWEEN_PULSES);
  }

  spend(steps: number): void {
    if ((this.steps += steps) <= this.next) return;
    if (this.steps > this.limit) throw new TooLong();
    this.next = Math.min(this.limit, this.steps + STEPS_BETWEEN_PULSES);
    this.pulse?.(this.steps);
  }
}

export interface Reading {
  /** Whether products are written in the left convention. */
  reversed: boolean;
  /** Decides a property that the sentence names. */
  holds(name: string, nearRing: NearRing): boolean;
  /** Decides whether an element is of a kind that the sentence names. */
  isOfKind(name: string, nearRing: NearRing, element: number): boolean;
  meter: Meter;
}

/** The maps that a quantifier runs over. */
export const mapsIn = (nearRing: NearRing, range: 'additive' | 'derivation', meter: Meter): Iterable<Values> =>
  range === 'additive' ? additiveMaps(nearRing.group) : derivations(nearRing, (steps) => meter.spend(steps));

/** One element for each distinct line of the multiplication table. Entry i of line x is at x·`across` + i·`along`. */
function distinctLines({ times: { size, entries } }: NearRing, across: number, along: number): number[] {
  const kept: number[] = [];
  for (let x = 0; x < size; x++) {
    let isNew = true;
    for (let k = 0; isNew && k < kept.length; k++) {
      let i = 0;
      while (i < size && entries[x * across + i * along] === entries[kept[k] * across + i * along]) i++;
      isNew = i < size;
    }
    if (isNew) kept.push(x);
  }
  return kept;
}

/**
 * Decides a formula in the near-rings on one group. Its free variables are the slots `given`, whose values are passed
 * in that order. Nothing is turned into code: a formula becomes nested loops over lists of look-ups.
 */
export function evaluator(
  { slots, formula }: Sentence,
  group: Group,
  { reversed, holds, isOfKind, meter }: Reading,
  given: readonly number[] = [],
): (nearRing: NearRing, values?: readonly Value[]) => boolean {
  const n = group.order;
  const layout = new Registers(slots, group, reversed);
  /** The near-ring at hand, and what has been worked out of it. */
  let at: { nearRing: NearRing; hasOne: boolean; rows?: number[]; columns?: number[]; derivations?: Values[] };

  function run(code: Int32Array): void {
    for (let i = 0; i < code.length; i += 4) r[code[i]] = memory[code[i + 1] + r[code[i + 2]] * n + r[code[i + 3]]];
  }

  function domainFor(use: number): () => readonly number[] {
    if (use === Use.leftFactor) return () => (at.rows ??= distinctLines(at.nearRing, n, 1));
    if (use === Use.rightFactor) return () => (at.columns ??= distinctLines(at.nearRing, 1, n));
    return group.elements;
  }

  function quantified({ kind, slot, of }: Quantified): () => boolean {
    const { range } = variableIn(slots, slot);
    layout.scopes.push({ code: [], known: new Map() });
    const place = layout.bind(slot, range !== 'element');
    const body = compiled(of);
    const equation = usesOne(slots, of) ? null : equationIn(of);
    const sides = equation && [equation.left, equation.right].map((side) => layout.of(side));
    const code = Int32Array.from(layout.scopes.pop()!.code);
    const [decisive, cost] = [kind === 'exists', 1 + code.length / 4];
    if (range !== 'element')
      return () => {
        const maps = (range === 'derivation' && at.derivations) || mapsIn(at.nearRing, range, meter);
        if (range === 'derivation' && Array.isArray(maps)) at.derivations = maps;
        for (const map of maps) {
          meter.spend(cost + 8 * n);
          memory.set(map, place);
          run(code);
          if (body() === decisive) return decisive;
        }
        return !decisive;
      };
    const domain = domainFor(layout.uses[place]);
    if (sides && n <= MOST_SWEPT && domain === group.elements) {
      const agreements = sweeper(code, place, sides, n);
      /** How often the sides agree if no value is decisive. */
      const expected = (of === equation) === decisive ? 0 : n;
      return () => {
        meter.spend(n * cost);
        return (agreements(r, memory) !== expected) === decisive;
      };
    }
    return () => {
      const elements = domain();
      let i = 0;
      for (; i < elements.length; i++) {
        r[place] = elements[i];
        run(code);
        if (body() === decisive) break;
      }
      meter.spend((i + 1) * cost);
      return i < elements.length === decisive;
    };
  }

  function compiled(part: Formula): () => boolean {
    switch (part.kind) {
      case 'equation': {
        const [a, b] = [layout.of(part.left), layout.of(part.right)];
        layout.uses[a] = layout.uses[b] = Use.other;
        return usesOne(slots, part) ? () => at.hasOne && r[a] === r[b] : () => r[a] === r[b];
      }
      case 'element': {
        const a = layout.of(part.term);
        layout.uses[a] = Use.other;
        const isAlwaysDefined = !usesOne(slots, part);
        return () => (isAlwaysDefined || at.hasOne) && isOfKind(part.name, at.nearRing, r[a]);
      }
      case 'property':
        return () => holds(part.name, at.nearRing);
      case 'not': {
        const of = compiled(part.of);
        return () => !of();
      }
      case 'forall':
      case 'exists':
        return quantified(longestLast(slots, part, () => new Registers(slots, group, reversed)));
      default: {
        const parts = part.parts.map(compiled);
        if (part.kind === 'iff') return () => parts[0]() === parts[1]();
        const decisive = part.kind === 'or';
        return () => {
          for (let i = 0; i < parts.length; i++) if (parts[i]() === decisive) return decisive;
          return !decisive;
        };
      }
    }
  }

  const places = given.map((slot) => layout.bind(slot, variableIn(slots, slot).range !== 'element'));
  const whole = compiled(normalForm(slots, formula));
  const [r, outermost] = [Int32Array.from(layout.initial), Int32Array.from(layout.scopes[0].code)];
  const memory = new Uint16Array(layout.memorySize);
  memory.set(group.table.entries);
  memory.set(group.negatives, layout.negativesAt);
  const needsOne = usesOne(slots, formula);

  return (nearRing, values = []) => {
    if (at?.nearRing !== nearRing) {
      const one = needsOne ? identityOf(nearRing.times) : null;
      at = { nearRing, hasOne: one !== null, rows: undefined, columns: undefined, derivations: undefined };
      r[layout.one] = one ?? 0;
      memory.set(nearRing.times.entries, layout.timesAt);
    }
    values.forEach((value, i) => (typeof value === 'number' ? (r[places[i]] = value) : memory.set(value, places[i])));
    run(outermost);
    return whole();
  };
}
