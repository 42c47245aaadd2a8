import { span, type Subgroup } from '../group/closure';
import { additivityFailure } from '../group/maps';
import { perObject } from '../lazy';
import { identityOf } from '../table/laws';
import { row, type Pair } from '../table/table';
import type { NearRing } from './near-ring';

/** The two-sided identity, or null. */
export const identityElement = perObject((nearRing: NearRing): number | null => identityOf(nearRing.times));

/** The least k with aᵏ = 0, or null. A power that is ever zero is so within |N| steps. */
export function nilpotencyIndex(nearRing: NearRing, a: number): number | null {
  for (let k = 1, power = a; k <= nearRing.size; k++, power = nearRing.multiply(power, a))
    if (power === nearRing.group.zero) return k;
  return null;
}

/** A pair with a·(b + c) ≠ a·b + a·c, or null if a is distributive. */
export const leftLawFailure = ({ group, times }: NearRing, a: number): Pair | null =>
  additivityFailure(group, row(times, a));

/** An x with a·x·a = a, or null. */
export const innerInverse = (nearRing: NearRing, a: number): number | null =>
  nearRing.group.elements().find((x) => nearRing.multiply(nearRing.multiply(a, x), a) === a) ?? null;

/** The inverse of a unit, or null. In a finite monoid a one-sided inverse is two-sided. */
export function inverse(nearRing: NearRing, a: number): number | null {
  const one = identityElement(nearRing);
  const b = one === null ? -1 : row(nearRing.times, a).indexOf(one);
  return b < 0 ? null : b;
}

/** An x with a·x ≠ x·a, or null if a is central. */
export const nonCommuting = (nearRing: NearRing, a: number): number | null =>
  nearRing.group.elements().find((x) => nearRing.multiply(a, x) !== nearRing.multiply(x, a)) ?? null;

/** The Peirce decomposition a = (a − a·0) + a·0 into a zero-symmetric and a constant element. */
export function decompose(nearRing: NearRing, a: number): [zeroSymmetric: number, constant: number] {
  const { group } = nearRing;
  const constant = nearRing.multiply(a, group.zero);
  return [group.add(a, group.negate(constant)), constant];
}

export type ElementTest = (nearRing: NearRing, a: number) => boolean;

export const isIdempotent: ElementTest = (nearRing, a) => nearRing.multiply(a, a) === a;
export const isNilpotent: ElementTest = (nearRing, a) => nilpotencyIndex(nearRing, a) !== null;
export const isDistributive: ElementTest = (nearRing, a) => leftLawFailure(nearRing, a) === null;
export const isRegular: ElementTest = (nearRing, a) => innerInverse(nearRing, a) !== null;
export const isUnit: ElementTest = (nearRing, a) => inverse(nearRing, a) !== null;
export const isConstant: ElementTest = (nearRing, a) => nearRing.multiply(a, nearRing.group.zero) === a;
export const isZeroSymmetric: ElementTest = (nearRing, a) =>
  nearRing.multiply(a, nearRing.group.zero) === nearRing.group.zero;

export const elementsThat = (nearRing: NearRing, test: ElementTest): number[] =>
  nearRing.group.elements().filter((a) => test(nearRing, a));

/** The first element that fails the test, or null if all pass. */
export const exception = (nearRing: NearRing, test: ElementTest): number | null =>
  nearRing.group.elements().find((a) => !test(nearRing, a)) ?? null;

/** N₀, the elements with a·0 = 0. */
export const zeroSymmetricPart = (nearRing: NearRing): Subgroup =>
  span(nearRing.group, elementsThat(nearRing, isZeroSymmetric));
