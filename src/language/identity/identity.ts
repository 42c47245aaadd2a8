import { negative, power, productOf, sumOf, ZERO, type Identity, type Term } from '../../algebra/identity/term';
import { sameMap, type Values } from '../../algebra/group/maps';
import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import type { Names } from '../text/elements';
import { Tokens } from './tokens';
import { Source } from '../text/source';

/** What may be written in an identity. */
export interface Signature {
  kind: 'group' | 'semigroup' | 'near-ring';
  /** The elements that # may name, or why it may name none, or how to read the members that it gives as maps. */
  names: Names | { refusal: string } | { readMember(source: Source): Values };
  /** Whether multiplication has an identity, and whether a semigroup has a zero. Both are assumed unless denied. */
  hasOne?: () => boolean;
  hasZero?: boolean;
}

const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

/** Reads terms, for identities and for sentences. */
export abstract class TermParser<Words extends Tokens = Tokens> {
  protected readonly tokens: Words;
  protected readonly signature: Signature;
  protected readonly members: { name: string; values: Values }[] = [];
  protected notation?: 'additive' | 'multiplicative';
  private readonly noun: string;
  private depth = 0;

  constructor(tokens: Words, signature: Signature, noun: string) {
    this.tokens = tokens;
    this.signature = signature;
    this.noun = noun;
  }

  /** The term that begins with this variable, which has just been read. */
  protected abstract variable(name: string): Term;

  /** Notes that the text from `from` is in this notation. A group keeps to one, and a semigroup has only products. */
  private uses(notation: 'additive' | 'multiplicative', from: number): void {
    const { kind } = this.signature;
    if (kind === 'semigroup' && notation === 'additive')
      this.tokens.refuse('A semigroup has only a product: expected * and ^k, without sums or signs.', from);
    if (kind === 'group' && (this.notation ??= notation) !== notation)
      this.tokens.refuse('A group has one operation: expected either *, ^ and 1, or +, - and 0, but not both.', from);
  }

  protected nested<Value>(read: () => Value): Value {
    const outside = this.depth;
    this.deepen();
    const value = read();
    this.depth = outside;
    return value;
  }

  private deepen(): void {
    if (++this.depth > NESTING_LIMIT)
      this.tokens.refuse(`This ${this.noun} is nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
  }

  private sign(sign: '+' | '-'): boolean {
    const from = this.tokens.at;
    if (!this.tokens.take(sign)) return false;
    this.uses('additive', from);
    return true;
  }

  protected sum(): Term {
    const parts = [this.product()];
    for (;;)
      if (this.sign('+')) parts.push(this.product());
      else if (this.sign('-')) parts.push(negative(this.product()));
      else return sumOf(parts);
  }

  /** A sign or a number in front counts the whole product: −xy is −(xy), and 2xy is xy + xy. */
  private product(): Term {
    const { tokens } = this;
    if (this.sign('-')) return negative(this.nested(() => this.product()));
    const from = tokens.at;
    const count = tokens.number();
    if (count === undefined || count < 2 || !(tokens.take('*') || tokens.startsOperand)) {
      tokens.moveTo(from);
      return this.factors();
    }
    this.uses('additive', from);
    return { kind: 'multiple', count, of: this.factors() };
  }

  private factors(): Term {
    const { tokens } = this;
    const parts = [this.factor()];
    for (let from = tokens.at; tokens.take('*') || tokens.startsOperand; from = tokens.at) {
      this.uses('multiplicative', from);
      parts.push(this.factor());
    }
    return this.signature.kind === 'group' ? sumOf(parts) : productOf(parts);
  }

  private factor(): Term {
    const { tokens } = this;
    if (this.sign('-')) return negative(this.nested(() => this.factor()));
    const of = this.operand();
    const from = tokens.at;
    const count = tokens.exponent();
    if (count === undefined) return of;
    this.uses('multiplicative', from);
    if (tokens.next === '^') tokens.refuse('Expected brackets to say which power comes first, as in (x^2)^3.');
    if (this.signature.kind === 'group') return { kind: 'multiple', of, count };
    if (count < 0) tokens.refuse(`A ${this.signature.kind} has no inverses: expected a positive exponent.`, from);
    return count === 0 ? this.one(from) : power(of, count);
  }

  private operand(): Term {
    const { tokens } = this;
    const from = tokens.at;
    const name = tokens.variable();
    if (name) return this.variable(name);
    if (tokens.take('#')) return { kind: 'constant', element: this.constant(from) };
    if (tokens.take('[')) return this.nested(() => this.commutator(from));
    const closer = CLOSERS[tokens.next];
    if (!closer) return this.number(tokens.number() ?? tokens.expected('a variable, a constant or a bracket'), from);
    tokens.take(tokens.next);
    const inside = this.nested(() => this.sum());
    return tokens.take(closer) ? inside : tokens.expected(`an operation or ${closer}`);
  }

  private constant(from: number): number {
    const { tokens, members } = this;
    const { names } = this.signature;
    if ('refusal' in names) return tokens.refuse(names.refusal, from);
    if (!('readMember' in names)) return tokens.element(names);
    const source = tokens.map();
    const values = names.readMember(source);
    const known = members.findIndex((member) => sameMap(member.values, values));
    return known >= 0 ? known : members.push({ name: source.text.replace('->', '↦'), values }) - 1;
  }

  protected commutator(from: number): Term {
    const { tokens } = this;
    if (this.signature.kind !== 'group')
      tokens.refuse('Only a group takes [x,y]. Expected it written out, or round brackets for grouping.', from);
    const parts = [this.sum()];
    while (tokens.take(',')) {
      if (parts.length > 1) this.deepen();
      parts.push(this.sum());
    }
    if (parts.length < 2) tokens.expected('a comma, as in [x,y],');
    return tokens.take(']') ? { kind: 'commutator', parts } : tokens.expected('an operation, a comma or ]');
  }

  private number(value: number, from: number): Term {
    const { kind, hasZero } = this.signature;
    if (value > 1 && kind !== 'near-ring') this.tokens.refuse(`Expected #${value} for element number ${value}.`, from);
    if (kind === 'group') this.uses(value === 0 ? 'additive' : 'multiplicative', from);
    if (value === 0 && hasZero === false)
      this.tokens.refuse('This semigroup has no zero. Element number 0 is #0.', from);
    if (value === 0 || kind === 'group') return ZERO;
    return value === 1 ? this.one(from) : { kind: 'multiple', count: value, of: this.one(from) };
  }

  private one(from: number): Term {
    const { kind, hasOne } = this.signature;
    if (hasOne?.() === false) this.tokens.refuse(`This ${kind} has no identity 1. Element number k is #k.`, from);
    return { kind: 'one' };
  }
}

class IdentityParser extends TermParser {
  private readonly variables = new Map<string, Term>();

  identity(): Identity {
    const { tokens } = this;
    const left = this.sum();
    if (!tokens.take('=')) tokens.expected('an operation or =');
    const right = this.sum();
    if (tokens.next === '=') tokens.refuse('Expected one = only: check each equation by itself.');
    if (tokens.next !== '') tokens.expected('an operation or the end');
    const multiplicative = this.signature.kind === 'group' && this.notation !== 'additive';
    const identity = { variables: [...this.variables.keys()], left, right, multiplicative };
    return this.members.length > 0 ? { ...identity, members: this.members } : identity;
  }

  protected variable(name: string): Term {
    const { variables } = this;
    return variables.get(name) ?? variables.set(name, { kind: 'variable', index: variables.size }).get(name)!;
  }
}

/** Reads an identity such as `x*(y + z) = x*y + x*z`. A refusal points into the text. */
export const parseIdentity = (text: string, signature: Signature): Identity =>
  new IdentityParser(new Tokens(Source.of(text)), signature, 'identity').identity();
