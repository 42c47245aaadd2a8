import { partsOf, type Term } from '../identity/term';

/** What a quantifier runs over: the elements, the endomorphisms of (N, +), or the derivations. */
export type Range = 'element' | 'additive' | 'derivation';

export interface Variable {
  readonly name: string;
  readonly range: Range;
}

/** What a term's variable stands for: a bound variable, or the value of the map in another slot at a term. */
export type Slot = Variable | { readonly map: number; readonly at: Term };

export interface Quantified {
  readonly kind: 'forall' | 'exists';
  readonly slot: number;
  readonly of: Formula;
}

export type Formula =
  /** An equation that uses 1 is false in a near-ring without an identity. */
  | { readonly kind: 'equation'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'property'; readonly name: string }
  /** The value of the term is an element of the named kind. Like an equation, it is false if it needs a missing 1. */
  | { readonly kind: 'element'; readonly name: string; readonly term: Term }
  | { readonly kind: 'not'; readonly of: Formula }
  /** `implies` and `iff` have two parts, and the others any number. */
  | { readonly kind: 'and' | 'or' | 'implies' | 'iff'; readonly parts: readonly Formula[] }
  | Quantified;

/** A formula in which every variable is bound. No two quantifiers that were typed share a slot. */
export interface Sentence {
  readonly slots: readonly Slot[];
  readonly formula: Formula;
}

export const not = (of: Formula): Formula => (of.kind === 'not' ? of.of : { kind: 'not', of });

export const joined = (kind: 'and' | 'or', parts: readonly Formula[]): Formula =>
  parts.length === 1
    ? parts[0]
    : { kind, parts: parts.flatMap((part) => (part.kind === kind && 'parts' in part ? part.parts : [part])) };

export const quantify = (kind: 'forall' | 'exists', slots: readonly number[], body: Formula): Formula =>
  slots.reduceRight((of: Formula, slot) => ({ kind, slot, of }), body);

export const variableIn = (slots: readonly Slot[], slot: number): Variable => slots[slot] as Variable;

/** Whether some subterm passes the test. A map that is applied counts as one. */
export function someTerm(slots: readonly Slot[], formula: Formula, test: (term: Term) => boolean): boolean {
  function within(term: Term): boolean {
    const slot = term.kind === 'variable' ? slots[term.index] : null;
    if (slot && 'map' in slot) return test({ kind: 'variable', index: slot.map }) || within(slot.at);
    return test(term) || partsOf(term).some(within);
  }
  if (formula.kind === 'equation') return within(formula.left) || within(formula.right);
  if (formula.kind === 'element') return within(formula.term);
  const parts = 'parts' in formula ? formula.parts : 'of' in formula ? [formula.of] : [];
  return parts.some((part) => someTerm(slots, part, test));
}

export const usesOne = (slots: readonly Slot[], formula: Formula): boolean =>
  someTerm(slots, formula, ({ kind }) => kind === 'one');

/** The slots of the quantifiers of one kind and range that a formula begins with, and what follows them. */
export function blockOf(slots: readonly Slot[], first: Quantified): { bound: number[]; body: Formula } {
  const { range } = variableIn(slots, first.slot);
  const bound: number[] = [];
  let body: Formula = first;
  for (; 'slot' in body && body.kind === first.kind && variableIn(slots, body.slot).range === range; body = body.of)
    bound.push(body.slot);
  return { bound, body };
}

export const mentions = (slots: readonly Slot[], formula: Formula, slot: number): boolean =>
  someTerm(slots, formula, (term) => term.kind === 'variable' && term.index === slot);

/** What follows the "for all elements" that a sentence begins with, if it does. */
function opened({ slots, formula }: Sentence): { bound: number[]; body: Formula } {
  const isOpen = formula.kind === 'forall' && variableIn(slots, formula.slot).range === 'element';
  return isOpen ? blockOf(slots, formula) : { bound: [], body: formula };
}

const factorsOf = (formula: Formula): readonly Formula[] => (formula.kind === 'and' ? formula.parts : [formula]);

/** Parts a sentence `P and Q -> R` into the hypotheses that share no variable with the rest, and that rest. */
export function asConjecture(sentence: Sentence): { hypotheses: Sentence[]; conclusion: Sentence } {
  const { slots } = sentence;
  const { bound, body } = opened(sentence);
  if (body.kind !== 'implies') return { hypotheses: [], conclusion: sentence };
  const premises = factorsOf(body.parts[0]);
  const tied = premises.filter((part) => bound.some((slot) => mentions(slots, part, slot)));
  const rest: Formula =
    tied.length > 0 ? { kind: 'implies', parts: [joined('and', tied), body.parts[1]] } : body.parts[1];
  return {
    hypotheses: premises.filter((part) => !tied.includes(part)).map((formula) => ({ slots, formula })),
    conclusion: { slots, formula: quantify('forall', bound, rest) },
  };
}

/** The sentences that "and" joins into this one, each with the free variables that it has. */
export function conjuncts(sentence: Sentence): Sentence[] {
  const { slots } = sentence;
  const { bound, body } = opened(sentence);
  return factorsOf(body).map((part) => ({
    slots,
    formula: quantify(
      'forall',
      bound.filter((slot) => mentions(slots, part, slot)),
      part,
    ),
  }));
}
