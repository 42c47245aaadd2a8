import { saturate, Subgroup } from '../group/closure';
import type { Values } from '../group/maps';
import { compositeTerm, generatorTerm, sumTerm, ZERO, type Term } from '../maps/term';
import { pairsOf, pointsOf, type NGroup, type Space } from './n-group';

/** A map on Γ, with what applying it does to a term. */
export interface Operator {
  readonly values: Values;
  after(term: Term): Term;
}

export type Seed = [point: number, term: Term];

/** How one element came to be in the subgroup. */
export type Arrival = { point: number; term: Term } & (
  | { by: 'seed'; seed: number }
  | { by: 'operator'; operator: number; from: number }
  | { by: 'sum'; left: number; right: number }
);

export interface ReachWatcher {
  arrived?(arrival: Arrival): void;
  /** Called before the operators are applied to an element. */
  visit?(point: number, term: Term): void;
}

export const generatorOperators = ({ maps }: NGroup): Operator[] =>
  maps.map((values, index) => ({ values, after: (term) => compositeTerm(generatorTerm(index), term) }));

/**
 * Binder–Mayr's Algorithm 1 with the book-keeping of Remark 3.2: the least subgroup that holds the seeds and that the
 * operators keep, with a term for each element.
 */
export function reach(
  { ambient, apply }: Space,
  seeds: readonly Seed[],
  operators: readonly Operator[],
  watch?: ReachWatcher,
): Map<number, Term> {
  const terms = new Map([[ambient.zero, ZERO]]);
  const subgroup = new Subgroup(ambient);
  const arrive = (arrival: Arrival): void => {
    terms.set(arrival.point, arrival.term);
    watch?.arrived?.(arrival);
  };
  subgroup.onSum = (point, left, right) =>
    arrive({ point, term: sumTerm(terms.get(left)!, terms.get(right)!), by: 'sum', left, right });
  seeds.forEach(([point, term], seed) => {
    if (subgroup.has(point)) return;
    arrive({ point, term, by: 'seed', seed });
    subgroup.adjoin(point);
  });
  function forElement(from: number): void {
    watch?.visit?.(from, terms.get(from)!);
    operators.forEach(({ values, after }, operator) => {
      const point = apply(values, from);
      if (subgroup.has(point)) return;
      arrive({ point, term: after(terms.get(from)!), by: 'operator', operator, from });
      subgroup.adjoin(point);
    });
  }
  saturate(subgroup, { forElement });
  return terms;
}

function termsAt(nGroup: NGroup, space: Space, start: number, watch?: ReachWatcher): Map<number, Term> {
  const seeds = nGroup.maps.map((e, index): Seed => [space.apply(e, start), generatorTerm(index)]);
  return reach(space, seeds, generatorOperators(nGroup), watch);
}

/** For each η in Nγ, a term for a member of N that sends γ to η. */
export const orbitTerms = (nGroup: NGroup, gamma: number, watch?: ReachWatcher): Map<number, Term> =>
  termsAt(nGroup, pointsOf(nGroup.group), gamma, watch);

/** For each pair in N(a, b), a term for a member of N with those two values. */
export const pairTerms = (nGroup: NGroup, a: number, b: number): Map<number, Term> =>
  termsAt(nGroup, pairsOf(nGroup.group), a * nGroup.group.order + b);

/** ⟨F⟩_N. In its terms, the generators are followed by one constant for each element of F. */
export function closureTerms(nGroup: NGroup, subset: readonly number[], watch?: ReachWatcher): Map<number, Term> {
  const seeds = subset.map((x, i): Seed => [x, generatorTerm(nGroup.maps.length + i)]);
  return reach(pointsOf(nGroup.group), seeds, generatorOperators(nGroup), watch);
}
