/**
 * One side of an identity. A group's operation is always a sum here, however it was written. Sums and products hold
 * any number of parts, so a term is never deeper than its brackets.
 */
export type Term =
  | { readonly kind: 'zero' | 'one' }
  | { readonly kind: 'variable'; readonly index: number }
  | { readonly kind: 'constant'; readonly element: number }
  /** A commutator is left-normed: [a, b, c] = [[a, b], c]. */
  | { readonly kind: 'sum' | 'product' | 'commutator'; readonly parts: readonly Term[] }
  /** A multiple may have any count, and −1 gives the negative. A power has a count of at least 1. */
  | { readonly kind: 'multiple' | 'power'; readonly of: Term; readonly count: number };

export interface Identity {
  readonly variables: readonly string[];
  readonly left: Term;
  readonly right: Term;
  /** Set when a group's operation was written as a product. */
  readonly multiplicative?: boolean;
  /** In a near-ring of maps without tables, constant k is the k-th of these, and has the name beside it. */
  readonly members?: readonly { name: string; values: Uint16Array }[];
}

/** An element for each variable. */
export type Assignment = number[];

/** What a method found. It has decided nothing if there is no counterexample and it is not complete. */
export interface Outcome<Value = number> {
  counterexample: Value[] | null;
  complete: boolean;
  evaluations: number;
  /** Set when a search replaced some subterms by their sets of values. */
  collapsed?: boolean;
  /** Set when a search was not needed, since the two sides are the same once multiplied out. */
  byLaws?: boolean;
}

export const ZERO: Term = { kind: 'zero' };

export const negative = (of: Term): Term => ({ kind: 'multiple', of, count: -1 });

export const power = (of: Term, count: number): Term => (count === 1 ? of : { kind: 'power', of, count });

export const sumOf = (parts: readonly Term[]): Term => (parts.length > 1 ? { kind: 'sum', parts } : (parts[0] ?? ZERO));

export const productOf = (parts: readonly Term[]): Term => (parts.length > 1 ? { kind: 'product', parts } : parts[0]);

export const partsOf = (term: Term): readonly Term[] => ('parts' in term ? term.parts : 'of' in term ? [term.of] : []);

/** left − right, which vanishes exactly when the identity holds. */
export function difference({ left, right }: Identity): Term {
  const summands = (term: Term): readonly Term[] =>
    term.kind === 'sum' ? term.parts : term.kind === 'zero' ? [] : [term];
  const negated = (term: Term): Term => (term.kind === 'multiple' && term.count === -1 ? term.of : negative(term));
  return sumOf([...summands(left), ...summands(right).map(negated).reverse()]);
}

/** A method that multiplies terms out has passed its limit, and another has to take over. */
export class TooLong extends Error {}

export function unlessTooLong<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLong) return null;
    throw error;
  }
}

/** x ∘ … ∘ x, count ≥ 1 times, by repeated squaring. */
export function repeat<Value>(x: Value, count: number, combine: (a: Value, b: Value) => Value): Value {
  if (count === 1) return x;
  const half = repeat(x, Math.floor(count / 2), combine);
  const square = combine(half, half);
  return count % 2 === 0 ? square : combine(square, x);
}
