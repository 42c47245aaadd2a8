import { perObject } from '../lazy';
import { primeFactors } from '../numbers';
import type { Group } from './group';

/** Mixes two 32-bit hashes; the order of the two matters. */
export function mix(a: number, b: number): number {
  const x = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b + 0x7f4a7c15, 0x297a2d39);
  return Math.imul(x ^ (x >>> 13), 0x85ebca6b) ^ (x >>> 16);
}

const conjugacyClasses = perObject((group: Group): number[][] => {
  const placed = new Uint8Array(group.order);
  return group.elements().flatMap((first) => {
    if (placed[first]) return [];
    const conjugates = [first];
    placed[first] = 1;
    for (const x of conjugates)
      for (const g of group.generators()) {
        const y = group.conjugate(x, g);
        if (!placed[y]) conjugates.push(y);
        placed[y] = 1;
      }
    return [conjugates];
  });
});

/**
 * A hash for each element that every isomorphism keeps. It starts from the element's order, and twice takes in the
 * colours of its sum and its commutator with every other element.
 */
export const elementColours = perObject((group: Group): Int32Array => {
  const { order } = group;
  const orders = group.elementOrders();
  let colours = Int32Array.from(orders);
  for (const p of new Set(primeFactors(order)))
    for (let x = 0; x < order; x++) colours[group.multiple(p, x)] += mix(p, orders[x]);
  for (let round = 0; round < (group.isAbelian() ? 0 : 2); round++) {
    const next = new Int32Array(order);
    for (const conjugates of conjugacyClasses(group)) {
      const [x] = conjugates;
      let surroundings = 0;
      for (let y = 0; y < order; y++)
        surroundings =
          (surroundings + mix(mix(colours[y], colours[group.add(x, y)]), colours[group.commutator(x, y)])) | 0;
      for (const y of conjugates) next[y] = mix(mix(colours[x], colours[group.add(x, x)]), surroundings);
    }
    colours = next;
  }
  return colours;
});

/** Equal for isomorphic groups. A test confirms that it tells all the groups of the catalogue apart. */
export const fingerprint = perObject((group: Group): string => elementColours(group).toSorted().join());

/** The fingerprint cut down to two characters. The library stores these, so write it again if the colours change. */
export const fingerprintMark = (group: Group): string =>
  ((elementColours(group).toSorted().reduce(mix, 0) >>> 0) % 36 ** 2).toString(36).padStart(2, '0');

/**
 * The orders of the cyclic factors of an abelian group, each dividing the one before. They follow from how many of
 * its elements have an order that divides each prime power.
 */
export function invariantFactors(elementOrders: readonly number[]): number[] {
  const factors: number[] = [];
  for (const p of new Set(primeFactors(elementOrders.length)))
    for (let power = p, below = 1; ; power *= p) {
      const count = elementOrders.filter((order) => power % order === 0).length;
      if (count === below) break;
      primeFactors(count / below).forEach((_, i) => (factors[i] = (factors[i] ?? 1) * p));
      below = count;
    }
  return factors;
}
