import type { Group } from '../group/group';
import { compose, identityMap, invertMap, sameMap, type Values } from '../group/maps';

/** A group D of automorphisms in which only the identity fixes a non-zero element. */
export interface FixedPointFreeGroup {
  readonly generators: readonly Values[];
  /** Starting with the identity. */
  readonly elements: readonly Values[];
}

export const trivialGroup = (group: Group): FixedPointFreeGroup => ({
  generators: [],
  elements: [identityMap(group.order)],
});

/** An automorphism other than the identity that fixes a non-zero point. */
export interface FixedPoint {
  automorphism: Values;
  point: number;
}

/** The group that some automorphisms generate, or the first product of them that has a fixed point. */
export function generateFixedPointFree(group: Group, generators: readonly Values[]): FixedPointFreeGroup | FixedPoint {
  const elements = [identityMap(group.order)];
  const probe = group.generators()[0] ?? group.zero;
  const byImage = new Map([[probe, elements[0]]]);
  for (const known of elements)
    for (const generator of generators) {
      const next = compose(generator, known);
      const twin = byImage.get(next[probe]);
      if (twin && sameMap(twin, next)) continue;
      if (twin) return { automorphism: compose(invertMap(twin), next), point: probe };
      const point = next.findIndex((value, x) => value === x && x !== group.zero);
      if (point >= 0) return { automorphism: next, point };
      byImage.set(next[probe], next);
      elements.push(next);
    }
  return { generators, elements };
}

/** The orbits of D on the non-zero elements. Each starts with its least element, its representative. */
export function nonZeroOrbits(group: Group, { elements }: FixedPointFreeGroup): number[][] {
  const least = (x: number): boolean => x !== group.zero && elements.every((alpha) => alpha[x] >= x);
  return group
    .elements()
    .filter(least)
    .map((x) => elements.map((alpha) => alpha[x]));
}
