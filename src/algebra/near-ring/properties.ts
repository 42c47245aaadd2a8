import { close, span, type Subgroup } from '../group/closure';
import { additivityFailure } from '../group/maps';
import { descendingSeries, wholeGroup } from '../group/subgroups';
import { row, type Pair } from '../table/table';
import { leftIdeals } from './ideals';
import type { NearRing } from './near-ring';
import {
  elementsThat,
  exception,
  isDistributive,
  isIdempotent,
  isUnit,
  isZeroSymmetric,
  zeroSymmetricPart,
} from './special-elements';

// The definitions are those of Pilz, Near-rings. Each search gives a counterexample, or null if there is none.

const nonZero = ({ group }: NearRing): number[] => group.elements().toSpliced(group.zero, 1);

export function zeroDivisors(nearRing: NearRing): Pair | null {
  const { zero } = nearRing.group;
  for (const a of nonZero(nearRing)) {
    const b = row(nearRing.times, a).findIndex((product, b) => product === zero && b !== zero);
    if (b >= 0) return [a, b];
  }
  return null;
}

/** A non-zero element of square zero. Some power of any non-zero nilpotent element is one. */
export const squareZero = (nearRing: NearRing): number | null =>
  nonZero(nearRing).find((a) => nearRing.multiply(a, a) === nearRing.group.zero) ?? null;

/** The subgroups that the products of 1, 2, 3, … factors generate, for as long as they shrink. */
export function powerSeries(nearRing: NearRing): Subgroup[] {
  const { group, times } = nearRing;
  const products = (term: Subgroup): number[] => term.generators.flatMap((g) => [...row(times, g)]);
  return descendingSeries(wholeGroup(group), (term) => span(group, products(term)));
}

/** The left ideal that all n − n·z generate. The element z is quasiregular if it lies in it. */
export function modularLeftIdeal(nearRing: NearRing, z: number): Subgroup {
  const { group, rules } = leftIdeals(nearRing);
  const seeds = group.generators().map((g) => group.add(g, group.negate(nearRing.multiply(g, z))));
  return close(group, rules, seeds);
}

export const nonQuasiregular = (nearRing: NearRing): number | null =>
  nonZero(nearRing).find((z) => !modularLeftIdeal(nearRing, z).has(z)) ?? null;

export const distributiveSpan = (nearRing: NearRing): Subgroup =>
  span(nearRing.group, elementsThat(nearRing, isDistributive));

export const nonUnits = (nearRing: NearRing): number[] => nearRing.group.elements().filter((a) => !isUnit(nearRing, a));

/** An element with a·0 = 0 that is not distributive. */
export const nonLinearElement = (nearRing: NearRing): number | null =>
  nonZero(nearRing).find((a) => isZeroSymmetric(nearRing, a) && !isDistributive(nearRing, a)) ?? null;

export type ZeroPartFailure = { law: 'abelian'; pair: Pair } | { law: 'distributive'; a: number; pair: Pair };

/** Why N₀ is no ring. Once it is abelian, sums of distributive elements are distributive, so generators decide. */
export function zeroPartFailure(nearRing: NearRing): ZeroPartFailure | null {
  const { group } = nearRing;
  const { generators, elements } = zeroSymmetricPart(nearRing);
  const unequal = group.nonCommutingPair(generators);
  if (unequal) return { law: 'abelian', pair: unequal };
  for (const a of generators) {
    const pair = additivityFailure(group, row(nearRing.times, a), elements, generators);
    if (pair) return { law: 'distributive', a, pair };
  }
  return null;
}

/** Two additive generators that do not commute. */
export const abelianFailure = ({ group }: NearRing): Pair | null =>
  group.isAbelian() ? null : group.nonCommutingPair(group.generators());

/** Two elements whose sum depends on their order, or else one that is not distributive. */
export const ringFailure = (nearRing: NearRing): Pair | number | null =>
  abelianFailure(nearRing) ?? exception(nearRing, isDistributive);

/** A finite semigroup with no idempotent but zero is nilpotent, so this is null exactly for a nilpotent near-ring. */
export const nonZeroIdempotent = (nearRing: NearRing): number | null =>
  nonZero(nearRing).find((a) => isIdempotent(nearRing, a)) ?? null;

/** Two non-units whose sum is a unit. Without any, the non-units form a subgroup. */
export function unitSum(nearRing: NearRing): Pair | null {
  const rest = nonUnits(nearRing);
  const isRest = new Uint8Array(nearRing.size);
  for (const a of rest) isRest[a] = 1;
  for (const a of rest) for (const b of rest) if (!isRest[nearRing.group.add(a, b)]) return [a, b];
  return null;
}
