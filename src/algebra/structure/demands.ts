import { compose, mapOf, type Values } from '../group/maps';
import { difference, secondDifference } from '../n-group/n-normal';
import type { Operator } from './chains';
import type { Whole } from './whole';

/**
 * Something that a subgroup I has to hold for every member h of N, and for one member of each list. Its value at a
 * point depends on h only through h's value y there. With all else fixed, the members of one list's span that meet the
 * demand form a subgroup, so generators and random sums of them are enough.
 */
export interface Demand {
  readonly lists: readonly (readonly Values[])[];
  at(members: readonly Values[], point: number, y: number): number;
}

export const demanded = (demand: Demand, members: readonly Values[], h: Values): Values =>
  mapOf(h.length, (point) => demand.at(members, point, h[point]));

/** x∘h, for a right ideal. */
export const rightDemand = (xs: readonly Values[]): Demand => ({ lists: [xs], at: ([x], _, y) => x[y] });

/** −e∘h + e∘(h + x), for a left ideal. For the affine generators e it does not depend on h, and operators see to it. */
export const leftDemands = ({ group, nonAffine }: Whole, xs: readonly Values[]): Demand[] =>
  nonAffine.map((e) => ({ lists: [xs], at: ([x], point, y) => difference(group, e, y, x[point]) }));

/** What the commutator of two ideals holds beside the group's commutators. */
export function commutatorDemands({ group, nonAffine }: Whole, as: readonly Values[], bs: readonly Values[]): Demand[] {
  const acting: Demand['at'] = ([a, b], point, y) => difference(group, a, y, b[point]);
  return [
    { lists: [as, bs], at: acting },
    { lists: [bs, as], at: acting },
    ...nonAffine.map((e): Demand => ({
      lists: [as, bs],
      at: ([a, b], point, y) => secondDifference(group, e, y, a[point], b[point]),
    })),
  ];
}

/** x ↦ φ∘x for the linear part φ of each affine generator, unless that is zero or the identity. */
export const linearOperators = ({ group, linearParts }: Whole): Operator[] =>
  linearParts
    .filter((phi) => phi.some((value, x) => value !== x) && phi.some((value) => value !== group.zero))
    .map((phi) => (x) => compose(phi, x));

/** A demand with one list as a map on members, for one h. */
export const operatorOf =
  (demand: Demand, h: Values): Operator =>
  (x) =>
    demanded(demand, [x], h);
