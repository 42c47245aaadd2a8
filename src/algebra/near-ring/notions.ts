import { span } from '../group/closure';
import { isEndomorphism, keyOf } from '../group/maps';
import { perObject } from '../lazy';
import { ELEMENT_LIMIT } from '../limits';
import { row, type Pair, type Triple } from '../table/table';
import type { NearRing } from './near-ring';
import type { ElementTest } from './special-elements';

// Kinds of primeness and regularity from the literature. Each search gives a counterexample, or null.

const seen = new Uint8Array(ELEMENT_LIMIT);

/** The set aN. */
function multiplesOf(nearRing: NearRing, a: number): number[] {
  const multiples: number[] = [];
  for (let n = 0; n < nearRing.size; n++) {
    const product = nearRing.multiply(a, n);
    if (!seen[product]) multiples.push(product);
    seen[product] = 1;
  }
  for (const product of multiples) seen[product] = 0;
  return multiples;
}

function annihilate(nearRing: NearRing, factors: readonly number[], b: number): boolean {
  for (const a of factors) if (nearRing.multiply(a, b) !== nearRing.group.zero) return false;
  return true;
}

/** Non-zero a and b with aNb = 0. */
export function threePrimeFailure(nearRing: NearRing): Pair | null {
  const { zero, order } = nearRing.group;
  for (let a = 0; a < order; a++) {
    if (a === zero) continue;
    const multiples = multiplesOf(nearRing, a);
    for (let b = 0; b < order; b++) if (b !== zero && annihilate(nearRing, multiples, b)) return [a, b];
  }
  return null;
}

/** A non-zero a with aNa = 0. */
export const threeSemiprimeFailure = (nearRing: NearRing): number | null =>
  nearRing.group
    .elements()
    .find((a) => a !== nearRing.group.zero && annihilate(nearRing, multiplesOf(nearRing, a), a)) ?? null;

/** A non-zero a, and x ≠ y, with anx = any for all n. Products are additive in an, so generators of ⟨aN⟩ decide. */
export function equiprimeFailure(nearRing: NearRing): Triple | null {
  const { group } = nearRing;
  for (const a of group.elements()) {
    if (a === group.zero) continue;
    const { generators } = span(group, multiplesOf(nearRing, a));
    const first = new Map<string, number>();
    for (const y of group.elements()) {
      const key = keyOf(generators.map((g) => nearRing.multiply(g, y)));
      if (first.has(key)) return [a, first.get(key)!, y];
      first.set(key, y);
    }
  }
  return null;
}

/** Elements a, n and b with ab = 0 and anb ≠ 0. */
export function insertionFailure(nearRing: NearRing): Triple | null {
  const { zero, order } = nearRing.group;
  for (let a = 0; a < order; a++) {
    const multiples = multiplesOf(nearRing, a);
    for (let b = 0; b < order; b++)
      if (nearRing.multiply(a, b) === zero && !annihilate(nearRing, multiples, b))
        return [a, row(nearRing.times, a).findIndex((an) => nearRing.multiply(an, b) !== zero), b];
  }
  return null;
}

/** Whether b = xa for some x. */
function divides(nearRing: NearRing, a: number, b: number): boolean {
  for (let x = 0; x < nearRing.size; x++) if (nearRing.multiply(x, a) === b) return true;
  return false;
}

export const isStronglyRegular: ElementTest = (nearRing, a) => divides(nearRing, nearRing.multiply(a, a), a);

/** Elements a and b, perhaps equal, with neither xa = b nor xb = a for any x. */
export function weakDivisibilityFailure(nearRing: NearRing): Pair | null {
  const { size } = nearRing;
  const isMultiple = new Uint8Array(size * size);
  for (let b = 0; b < size; b++) {
    for (let x = 0; x < size; x++) isMultiple[b * size + nearRing.multiply(x, b)] = 1;
    for (let a = 0; a <= b; a++) if (!isMultiple[a * size + b] && !isMultiple[b * size + a]) return [a, b];
  }
  return null;
}

/** Each value of a(b + c) − (ab + ac), with a triple that gives it. */
export const distributors = perObject((nearRing: NearRing): Map<number, Triple> => {
  const { group, size, times } = nearRing;
  const found = new Map<number, Triple>([[group.zero, [group.zero, group.zero, group.zero]]]);
  const known = new Uint8Array(size).fill(1, group.zero, group.zero + 1);
  for (let a = 0; a < size && found.size < size; a++) {
    const products = row(times, a);
    if (isEndomorphism(group, products)) continue;
    for (let b = 0; b < size; b++)
      for (let c = 0; c < size; c++) {
        const value = group.add(products[group.add(b, c)], group.negate(group.add(products[b], products[c])));
        if (!known[value]) found.set(value, [a, b, c]);
        known[value] = 1;
      }
  }
  return found;
});
