import { joined, quantify, variableIn, type Formula, type Range, type Sentence } from '../../algebra/sentence/formula';
import type { Signature } from '../identity/identity';
import { AtomParser, type Lexicon } from './atoms';

const WORD = /[\p{L}\d]+/uy;
const NON_ZERO = /non[- ]?zero(?!\p{L})/uy;
const RANGE = /(?:additive(?:\s+maps?)?|endomorphisms?|derivations?)(?!\p{L})/uy;
const IN_N = /(?:∈|\\in|in\s)\s*N(?!\p{L})/uy;
const WITHOUT_ZERO = /(?:\\setminus|[∖\\])\s*(?:\{0\}|0)/y;

class SentenceParser extends AtomParser {
  sentence(): Sentence {
    const { tokens } = this;
    const body = this.formula();
    if (tokens.next === 'forall' || tokens.next === 'exists')
      tokens.refuse('A quantifier stands before what it speaks of, as in forall x: x*x = x.');
    if (tokens.next !== '') tokens.expected('an operation, “and”, “or”, “->” or the end');
    this.nameUnnamed();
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
    const named = this.element() ?? this.property();
    if (named) return named;
    if (tokens.take('if')) return this.nested(() => this.conditional());
    if (tokens.take('not')) return { kind: 'not', of: this.nested(() => this.unary()) };
    if (tokens.take('exists no')) return { kind: 'not', of: this.nested(() => this.quantified('exists')) };
    for (const kind of ['forall', 'exists'] as const)
      if (tokens.take(kind)) return this.nested(() => this.quantified(kind));
    if (tokens.next === '' || tokens.atKeyword) tokens.expected('an equation or the name of a property');
    return this.bracketed() ?? this.equations();
  }

  private conditional(): Formula {
    const { tokens } = this;
    const premise = this.formula();
    tokens.take(',');
    if (!tokens.take('then')) tokens.expected('“then”');
    return { kind: 'implies', parts: [premise, this.formula()] };
  }

  /** Without a colon, a quantifier binds only the next quantifier or bracket, as in ∀x (…). */
  private quantified(kind: 'forall' | 'exists'): Formula {
    const { tokens, bound } = this;
    let isNonZero = tokens.match(NON_ZERO) !== undefined;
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
    if (tokens.take('!=')) {
      if (!tokens.take('0')) tokens.expected('0');
      isNonZero = true;
    }
    if (tokens.match(IN_N) && tokens.match(WITHOUT_ZERO)) isNonZero = true;
    const hasColon = tokens.take(',') || tokens.take(':');
    if (!hasColon && !['forall', 'exists', 'exists no', 'not', '(', '[', '{'].includes(tokens.next))
      tokens.expected('a colon after the variables');
    const guards = isNonZero ? slots.map((slot) => this.nonZero(slot)) : [];
    bound.push(...slots);
    const body = hasColon ? this.formula() : this.unary();
    bound.length -= slots.length;
    if (kind === 'exists' || !isNonZero) return quantify(kind, slots, joined('and', [...guards, body]));
    return quantify(kind, slots, { kind: 'implies', parts: [joined('and', guards), body] });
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
}

/** Reads a sentence such as `regular -> exists x: a = x*a*a`. A refusal points into the text. */
export const parseSentence = (text: string, lexicon: Lexicon, names: Signature['names']): Sentence =>
  new SentenceParser(text, lexicon, names).sentence();
