import type { Values } from '../../algebra/group/maps';
import { repeat, type Term } from '../../algebra/identity/term';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { identityElement } from '../../algebra/near-ring/special-elements';
import { evaluator, mapsIn, type Value } from '../../algebra/sentence/evaluate';
import {
  blockOf,
  usesOne,
  variableIn,
  type Formula,
  type Quantified,
  type Sentence,
} from '../../algebra/sentence/formula';
import type { Pair } from '../../algebra/table/table';
import { listed, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { elementPhrase, type SentenceWriter } from '../../language/sentence/writing';
import { explain } from '../near-ring/property';
import { PROPERTIES } from '../near-ring/property-registry';
import { valueList } from '../near-ring/verdicts';
import { SENTENCE_KINDS } from './kinds';
import { isBuiltIn, phraseOf, type Vocabulary } from './vocabulary';

const MOST_LINES = 12;
/** Up to this size, a claim about every element rings its cells for each of them. */
const MOST_RINGED = 32;

/** Why a sentence has its value in one near-ring. */
export interface Working {
  lines: Prose[];
  /** The values that were chosen: elements, and maps as their lists of values. */
  assignment: Record<string, number | number[]>;
  /** The cells of the multiplication table that the lines read. */
  cells: Pair[];
}

type Chosen = ReadonlyMap<number, Value>;

/** Follows a sentence down to equations, choosing for each quantifier a value that settles it, where one does. */
export class Explanation {
  private readonly sentence: Sentence;
  private readonly nearRing: NearRing;
  private readonly vocabulary: Vocabulary;
  private readonly say: Wording;
  private readonly write: SentenceWriter;
  readonly working: Working;

  constructor(sentence: Sentence, nearRing: NearRing, vocabulary: Vocabulary, say: Wording, working?: Working) {
    [this.sentence, this.nearRing, this.vocabulary, this.say] = [sentence, nearRing, vocabulary, say];
    this.write = vocabulary.writer(sentence, say);
    this.working = working ?? { lines: [], assignment: {}, cells: [] };
  }

  /** Adds the lines for a formula that is known to have this value. */
  follow(formula: Formula, value: boolean, chosen: Chosen = new Map()): void {
    const { lines } = this.working;
    if (lines.length >= MOST_LINES) return void (lines[MOST_LINES] = 'The other parts go the same way.');
    switch (formula.kind) {
      case 'equation':
        return void lines.push(this.equation(formula, value, chosen));
      case 'element':
        return void lines.push(this.element(formula, value, chosen));
      case 'property':
        return this.property(formula.name, value);
      case 'not':
        return this.follow(formula.of, !value, chosen);
      case 'forall':
      case 'exists':
        return this.quantified(formula, value, chosen);
      default: {
        const { kind, parts } = formula;
        const valueOf = (part: Formula): boolean => this.test(part, [...chosen.keys()])([...chosen.values()]);
        if (kind === 'iff') return parts.forEach((part) => this.follow(part, valueOf(part), chosen));
        const share = (i: number): boolean => (kind === 'implies' && i === 0 ? !value : value);
        if (value === (kind === 'and')) return parts.forEach((part, i) => this.follow(part, share(i), chosen));
        const decisive = parts.findIndex((part, i) => valueOf(part) === share(i));
        this.follow(parts[decisive], share(decisive), chosen);
        if (kind === 'implies' && decisive === 0) lines.push('So the hypothesis fails, and nothing is claimed.');
      }
    }
  }

  private test(formula: Formula, given: number[]): (values: Value[]) => boolean {
    const decide = evaluator({ slots: this.sentence.slots, formula }, this.nearRing.group, this.vocabulary, given);
    return (values) => decide(this.nearRing, values);
  }

  private property(name: string, value: boolean): void {
    const { nearRing, vocabulary, say, working } = this;
    const claim = `It is ${value ? '' : 'not '}${phraseOf(name)}`
      .replace('is with a ', 'has a ')
      .replace('is not with a ', 'has no ');
    if (isBuiltIn(name)) {
      const { reason, cells = [] } = explain(PROPERTIES[name], nearRing, say);
      working.lines.push(`${claim}. ${reason}`);
      working.cells = working.cells.concat(cells);
    } else {
      const named = vocabulary.named.get(name)!;
      working.lines.push(`${claim}.`);
      new Explanation(named, nearRing, vocabulary, say, working).follow(named.formula, value);
    }
  }

  private quantified(formula: Quantified, value: boolean, outside: Chosen): void {
    const { sentence, nearRing, write, working } = this;
    const { bound, body } = blockOf(sentence.slots, formula);
    const { range } = variableIn(sentence.slots, formula.slot);
    const chosen = new Map(outside);
    const elements = nearRing.group.elements();
    if (value === (formula.kind === 'exists')) {
      for (let rest: Formula = formula; rest !== body; rest = (rest as Quantified).of) {
        const { slot, of } = rest as Quantified;
        const test = this.test(of, [...chosen.keys(), slot]);
        for (const x of range === 'element' ? elements : mapsIn(nearRing, range, this.vocabulary.meter))
          if (test([...chosen.values(), x]) === value) {
            chosen.set(slot, x);
            break;
          }
      }
      for (const slot of bound) {
        const x = chosen.get(slot)!;
        working.assignment[variableIn(sentence.slots, slot).name] ??= typeof x === 'number' ? x : Array.from(x);
      }
      working.lines.push(`Take ${this.choice(bound, chosen)}.`);
      return this.follow(body, value, chosen);
    }
    const sort = { element: '', additive: 'additive map ', derivation: 'derivation ' }[range];
    const variables = sort + listed(bound.map((slot) => `$${write.variable(slot)}$`));
    const claim = `$${write.formula(body)}$`;
    working.lines.push(
      value ? `Every choice of ${variables} gives ${claim}.` : `No choice of ${variables} gives ${claim}.`,
    );
    if (range !== 'element') return;
    if (value && body.kind === 'exists' && outside.size === 0) {
      for (const slot of bound) chosen.set(slot, elements.findLast((x) => x !== nearRing.group.zero) ?? 0);
      working.lines.push(`For example, let ${this.choice(bound, chosen)}.`);
      const { assignment } = working;
      working.assignment = {};
      this.follow(body, value, chosen);
      working.assignment = assignment;
    } else if (bound.length === 1 && body.kind === 'equation' && outside.size > 0 && nearRing.size <= MOST_RINGED)
      for (const x of elements) this.equation(body, value, chosen.set(bound[0], x));
  }

  private choice(slots: number[], chosen: Chosen): Prose {
    const written = (x: Value): Prose => (typeof x === 'number' ? this.say.operand(x) : valueList(this.say, x));
    return listed(slots.map((slot) => `$${this.write.variable(slot)} = ${written(chosen.get(slot)!)}$`));
  }

  /** The line for an atom that needs an identity where there is none. */
  private lacksOne(atom: Formula): Prose | null {
    const isLacking = usesOne(this.sentence.slots, atom) && identityElement(this.nearRing) === null;
    return isLacking ? `There is no identity $1$, so $${this.write.formula(atom)}$ is false.` : null;
  }

  /** A term, the same with its values filled in, and its value. */
  private worked(term: Term, chosen: Chosen): Prose {
    const { write, say } = this;
    const result = say.element(this.valueOf(term, chosen));
    const filled = write.term(term, (leaf) => say.operand(this.valueOf(leaf, chosen)));
    return [...new Set([write.term(term), filled === `(${result})` ? result : filled, result])].join(' = ');
  }

  private element(atom: Formula & { kind: 'element' }, value: boolean, chosen: Chosen): Prose {
    const lacking = this.lacksOne(atom);
    if (lacking) return lacking;
    const { reason, cells } = SENTENCE_KINDS[atom.name];
    const a = this.valueOf(atom.term, chosen);
    this.working.cells.push(...(cells?.(this.nearRing, a) ?? []));
    const claim = `$${this.worked(atom.term, chosen)}$ is ${value ? '' : 'not '}${elementPhrase(atom.name)}.`;
    return `${claim} ${reason(this.nearRing, a, this.say)}`;
  }

  private equation(equation: Formula & { kind: 'equation' }, value: boolean, chosen: Chosen): Prose {
    const { say } = this;
    const lacking = this.lacksOne(equation);
    if (lacking) return lacking;
    const [left, right] = [equation.left, equation.right].map((side) => this.worked(side, chosen));
    if (equation.right.kind === 'zero')
      return `$${left}${value ? '' : ` ≠ ${say.element(this.nearRing.group.zero)}`}$.`;
    return `$${left}$${value ? ', and also' : ' but'} $${right}$.`;
  }

  /** Notes the cells that it reads. */
  private valueOf(term: Term, chosen: Chosen): number {
    const { nearRing, working } = this;
    const { group } = nearRing;
    function multiply(a: number, b: number): number {
      working.cells.push([a, b]);
      return nearRing.multiply(a, b);
    }
    switch (term.kind) {
      case 'zero':
        return group.zero;
      case 'one':
        return identityElement(nearRing)!;
      case 'constant':
        return term.element;
      case 'variable': {
        const slot = this.sentence.slots[term.index];
        if ('map' in slot) return (chosen.get(slot.map) as Values)[this.valueOf(slot.at, chosen)];
        return chosen.get(term.index) as number;
      }
      case 'multiple':
        return group.multiple(term.count, this.valueOf(term.of, chosen));
      case 'power':
        return repeat(this.valueOf(term.of, chosen), term.count, multiply);
      default: {
        const parts = term.parts.map((part) => this.valueOf(part, chosen));
        if (term.kind === 'sum') return parts.reduce((a, b) => group.add(a, b));
        return (this.vocabulary.reversed ? parts.reverse() : parts).reduce(multiply);
      }
    }
  }
}
