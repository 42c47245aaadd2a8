import type { Term } from '../../algebra/identity/term';
import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import {
  joined,
  quantify,
  variableIn,
  type Formula,
  type Range,
  type Sentence,
  type Slot,
} from '../../algebra/sentence/formula';
import { TermParser, type Signature } from '../identity/identity';
import { suggestion } from '../text/source';
import { SentenceTokens } from './tokens';

/** The properties that a sentence may name, by each of their spellings. See `foldName`. */
export type PropertyNames = ReadonlyMap<string, string>;

/** A name without case, spaces or hyphens. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[\s_–-]/g, '');

const WORD = /[\p{L}\d]+/uy;
const NEXT_WORD = /[ _–-]?[\p{L}\d]+/uy;
const LONGEST_NAME = 6;
const MOST_REPEATS = 9;
const RANGE = /(?:additive(?:\s+maps?)?|endomorphisms?|derivations?)(?!\p{L})/uy;
const IN_N = /(?:∈|\\in|in\s)\s*N(?!\p{L})/uy;

class SentenceParser extends TermParser<SentenceTokens> {
  private readonly properties: PropertyNames;
  private readonly slots: Slot[] = [];
  private readonly free: number[] = [];
  /** The slots of the quantifiers around this place, the innermost last. */
  private readonly bound: number[] = [];
  private variableCount = 0;

  constructor(text: string, properties: PropertyNames, names: Signature['names']) {
    super(new SentenceTokens(text), { kind: 'near-ring', names }, 'sentence');
    this.properties = properties;
  }

  sentence(): Sentence {
    const { tokens } = this;
    const body = this.formula();
    if (tokens.next === 'forall' || tokens.next === 'exists')
      tokens.refuse('A quantifier stands before what it speaks of, as in forall x: x*x = x.');
    if (tokens.next !== '') tokens.expected('an operation, “and”, “or”, “->” or the end');
    return { slots: this.slots, formula: quantify('forall', this.free, body) };
  }

  private formula(): Formula {
    const left = this.implication();
    return this.tokens.take('<->') ? { kind: 'iff', parts: [left, this.nested(() => this.formula())] } : left;
  }

  private implication(): Formula {
    const left = this.chain('or', () => this.chain('and', () => this.unary()));
    return this.tokens.take('->') ? { kind: 'implies', parts: [left, this.nested(() => this.implication())] } : left;
  }

  private chain(kind: 'and' | 'or', read: () => Formula): Formula {
    const parts = [read()];
    while (this.tokens.take(kind)) parts.push(read());
    return joined(kind, parts);
  }

  private unary(): Formula {
    const { tokens } = this;
    const named = this.property();
    if (named) return named;
    if (tokens.take('not')) return { kind: 'not', of: this.nested(() => this.unary()) };
    if (tokens.take('exists no')) return { kind: 'not', of: this.nested(() => this.quantified('exists')) };
    for (const kind of ['forall', 'exists'] as const)
      if (tokens.take(kind)) return this.nested(() => this.quantified(kind));
    if (tokens.next === '' || tokens.atKeyword) tokens.expected('an equation or the name of a property');
    return this.bracketed() ?? this.equations();
  }

  /** Without a colon, a quantifier binds only the next quantifier or bracket, as in ∀x (…). */
  private quantified(kind: 'forall' | 'exists'): Formula {
    const { tokens, bound } = this;
    const word = tokens.match(RANGE);
    const range: Range = !word ? 'element' : word.startsWith('derivation') ? 'derivation' : 'additive';
    const slots: number[] = [];
    do {
      const from = tokens.at;
      const name = tokens.variable() ?? tokens.expected('a variable');
      if (slots.some((slot) => variableIn(this.slots, slot).name === name))
        tokens.refuse(`Expected a colon after the variables, but ${name} comes a second time.`, from);
      slots.push(this.declare(name, range));
    } while (!tokens.sees(IN_N) && (tokens.take(',') || (tokens.sees(WORD) && !tokens.atKeyword)));
    const hasColon = (tokens.match(IN_N) && tokens.take(',')) || tokens.take(':');
    if (!hasColon && !['forall', 'exists', 'exists no', 'not', '(', '[', '{'].includes(tokens.next))
      tokens.expected('a colon after the variables');
    bound.push(...slots);
    const body = hasColon ? this.formula() : this.unary();
    bound.length -= slots.length;
    return quantify(kind, slots, body);
  }

  /** A formula in brackets. What follows the bracket tells it from a term in brackets. */
  private bracketed(): Formula | undefined {
    const { tokens } = this;
    const from = tokens.at;
    if (!'([{'.includes(tokens.next)) return undefined;
    const end = tokens.source.pastBracket(from);
    tokens.moveTo(end);
    const isTerm = tokens.continuesTerm;
    tokens.moveTo(isTerm ? from : from + 1);
    if (isTerm) return undefined;
    const inside = this.nested(() => this.formula());
    const closer = tokens.text[end - 1];
    return tokens.take(closer) ? inside : tokens.expected(`an operation, a connective or ${closer}`);
  }

  /** The longest name that stands here, unless its letters are a product in an equation. */
  private property(): Formula | undefined {
    const { tokens } = this;
    const from = tokens.at;
    const ends: number[] = [];
    for (NEXT_WORD.lastIndex = from; ends.length < LONGEST_NAME && NEXT_WORD.test(tokens.text);)
      ends.push(NEXT_WORD.lastIndex);
    for (const end of ends.reverse()) {
      const name = this.properties.get(foldName(tokens.text.slice(from, end)));
      if (!name) continue;
      tokens.moveTo(end);
      if (!tokens.continuesTerm || tokens.sees(/\s*\p{L}{2}/uy)) return { kind: 'property', name };
      tokens.moveTo(from);
    }
    return undefined;
  }

  /** a = b = c says a = b and b = c. */
  private equations(): Formula {
    const { tokens } = this;
    const from = tokens.at;
    const parts: Formula[] = [];
    for (let left = this.sum(); tokens.next === '=' || tokens.next === '!=';) {
      const isDenied = !tokens.take('=') && tokens.take('!=');
      const equation = { kind: 'equation', left, right: this.sum() } as const;
      parts.push(isDenied ? { kind: 'not', of: equation } : equation);
      left = equation.right;
    }
    if (parts.length > 0) return joined('and', parts);
    const word = tokens.since(from);
    if (/^[\p{L}\d -]+$/u.test(word.text) && /\p{L}{3}/u.test(word.text))
      word.refuse(`No property is called ${word.quoted}.${suggestion(word.text, [...this.properties.values()])}`);
    return tokens.expected('an operation, = or !=');
  }

  private declare(name: string, range: Range): number {
    if (++this.variableCount > NESTING_LIMIT)
      this.tokens.refuse(`This sentence has more variables than the limit of ${limitText(NESTING_LIMIT)}.`);
    return this.slots.push({ name, range }) - 1;
  }

  protected override variable(name: string): Term {
    const { tokens, slots, free } = this;
    const isNamed = (slot: number): boolean => variableIn(slots, slot).name === name;
    const index =
      this.bound.findLast(isNamed) ?? free.find(isNamed) ?? free[free.push(this.declare(name, 'element')) - 1];
    if (variableIn(slots, index).range === 'element') return { kind: 'variable', index };
    const from = tokens.at;
    const times = tokens.exponent() ?? 1;
    if (times < 1 || times > MOST_REPEATS)
      tokens.refuse(`Expected a power of ${name} from 1 to the limit of ${MOST_REPEATS}.`, from);
    if (!tokens.take('(')) tokens.expected(`( after the map ${name}, as in ${name}(x),`);
    let term = this.nested(() => this.sum());
    if (!tokens.take(')')) tokens.expected('an operation or )');
    for (let i = 0; i < times; i++) term = { kind: 'variable', index: slots.push({ map: index, at: term }) - 1 };
    return term;
  }
}

/** Reads a sentence such as `regular -> exists x: a = x*a*a`. A refusal points into the text. */
export const parseSentence = (text: string, properties: PropertyNames, names: Signature['names']): Sentence =>
  new SentenceParser(text, properties, names).sentence();
