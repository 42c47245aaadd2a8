import type { Values } from '../group/maps';
import { compositeTerm, generatorTerm, sumTerm, ZERO, type Term } from '../maps/term';
import { grow, type Arrival, type Space } from './grow';
import { pairsOf, pointsOf, type NGroup } from './n-group';

/** A map on Γ, with what applying it does to a term. */
export interface Operator {
  readonly values: Values;
  after(term: Term): Term;
}

export type Seed = [point: number, term: Term];

export const generatorOperators = ({ maps }: NGroup): Operator[] =>
  maps.map((values, index) => ({ values, after: (term) => compositeTerm(generatorTerm(index), term) }));

/** The subgroup that `grow` finds, with a term for each element: the book-keeping of Binder–Mayr's Remark 3.2. */
export function reach(space: Space, seeds: readonly Seed[], operators: readonly Operator[]): Map<number, Term> {
  const terms = new Map([[space.ambient.zero, ZERO]]);
  function termOf(arrival: Arrival): Term {
    if (arrival.by === 'seed') return seeds[arrival.seed][1];
    if (arrival.by === 'operator') return operators[arrival.operator].after(terms.get(arrival.from)!);
    return sumTerm(terms.get(arrival.left)!, terms.get(arrival.right)!);
  }
  const [points, maps] = [seeds.map(([point]) => point), operators.map(({ values }) => values)];
  grow(space, points, maps, { arrived: (arrival) => terms.set(arrival.point, termOf(arrival)) });
  return terms;
}

function termsAt(nGroup: NGroup, space: Space, start: number): Map<number, Term> {
  const seeds = nGroup.maps.map((e, index): Seed => [space.apply(e, start), generatorTerm(index)]);
  return reach(space, seeds, generatorOperators(nGroup));
}

/** For each η in Nγ, a term for a member of N that sends γ to η. */
export const orbitTerms = (nGroup: NGroup, gamma: number): Map<number, Term> =>
  termsAt(nGroup, pointsOf(nGroup.group), gamma);

/** For each pair in N(a, b), a term for a member of N with those two values. */
export const pairTerms = (nGroup: NGroup, a: number, b: number): Map<number, Term> =>
  termsAt(nGroup, pairsOf(nGroup.group), a * nGroup.group.order + b);
