import { perObject } from '../lazy';
import { limitText } from '../limits';
import { ascending, gcd, product } from '../numbers';
import { silent, type Progress } from '../progress';
import { Refusal } from '../refusal';
import { automorphismGroup, automorphismsFixing, base, orbitWithPaths, startHomomorphism } from './homomorphisms';
import { invariantFactors } from './invariants';
import { compose, invertMap, keyOf, type Values } from './maps';
import { UNSET, type Clash, type GroupWithMaps } from './partial-homomorphism';

/** One image that the search considered for a point of the base. */
export type Attempt = { depth: number; point: number; image: number } & (
  | { outcome: 'order' }
  | { outcome: 'range'; map: number }
  | { outcome: 'symmetric'; like: number }
  | { outcome: 'clash'; clash: Clash }
  | { outcome: 'kernel'; element: number }
  | { outcome: 'extends'; values: Values; orbitSize: number }
);

const MEMORY_LIMIT = 200 * 2 ** 20;

interface Node {
  /** At a leaf, the endomorphism. */
  values?: Values;
  /** For each feasible image: the subtree of its orbit, and an automorphism from the orbit's representative to it. */
  branches: Map<number, { node: Node; path: Values }>;
}

export interface EndomorphismTree {
  root: Node;
  /** One endomorphism φ from each class Aut∘φ. */
  representatives: Values[];
  count: bigint;
}

/**
 * Binder–Mayr's Algorithm 2 with the pruning of Remark 9.1. Images that differ by an automorphism fixing the images
 * chosen so far have alike subtrees, so one is searched and counted for all. With `bijective` it looks for
 * automorphisms only, and so prunes harder.
 */
export function searchEndomorphisms(
  of: GroupWithMaps,
  progress: Progress = silent,
  watch?: (attempt: Attempt) => void,
  bijective = false,
): EndomorphismTree {
  const { group, maps } = of;
  const [points, orders] = [base(of), group.elementOrders()];
  const ranges = maps.map((map) => new Set(map));
  const partial = startHomomorphism(of, of, false)!;
  const representatives: Values[] = [];
  const stabilisers = new Map<string, Values[]>();
  let bytes = 0;

  function stabiliser(): Values[] {
    const image = [...new Set(partial.domain.map((x) => partial.values[x]))].sort(ascending);
    const key = keyOf(image);
    if (!stabilisers.has(key)) stabilisers.set(key, automorphismsFixing(of, image).generators);
    return stabilisers.get(key)!;
  }

  function explore(depth: number): [Node, bigint] {
    const node: Node = { branches: new Map() };
    if (depth === points.length) {
      representatives.push((node.values = partial.values.slice()));
      progress('Classes of endomorphisms found', representatives.length);
      return [node, 1n];
    }
    const [point, size, symmetries] = [points[depth], partial.domain.length, stabiliser()];
    const tried = new Uint16Array(group.order).fill(UNSET);
    let count = 0n;
    for (let image = 0; image < group.order; image++) {
      const map = ranges.findIndex((range) => range.has(point) !== range.has(image) && (bijective || range.has(point)));
      if (bijective ? orders[point] !== orders[image] : orders[point] % orders[image] !== 0)
        watch?.({ depth, point, image, outcome: 'order' });
      else if (map >= 0) watch?.({ depth, point, image, outcome: 'range', map });
      else if (tried[image] !== UNSET) watch?.({ depth, point, image, outcome: 'symmetric', like: tried[image] });
      else {
        const orbit = orbitWithPaths(image, symmetries, group.order);
        for (const x of orbit.keys()) tried[x] = image;
        if (!partial.extend(point, image)) {
          watch?.({ depth, point, image, outcome: 'clash', clash: partial.clash! });
          continue;
        }
        const element = bijective
          ? partial.domain.find((x) => x !== group.zero && partial.values[x] === group.zero)
          : undefined;
        if (element !== undefined) {
          watch?.({ depth, point, image, outcome: 'kernel', element });
          partial.retract(size);
          continue;
        }
        watch?.({ depth, point, image, outcome: 'extends', values: partial.values.slice(), orbitSize: orbit.size });
        const [child, below] = explore(depth + 1);
        partial.retract(size);
        for (const [x, path] of orbit) node.branches.set(x, { node: child, path });
        if ((bytes += (orbit.size + 1) * (2 * group.order + 400)) > MEMORY_LIMIT)
          throw new Refusal(
            `The search for endomorphisms needs more memory than the limit of ${limitText(MEMORY_LIMIT, 'bytes')}.`,
          );
        count += below * BigInt(orbit.size);
      }
    }
    return [node, count];
  }

  const [root, count] = explore(0);
  return { root, representatives, count };
}

export function countEndomorphisms(of: GroupWithMaps, progress: Progress = silent): bigint {
  if (of.maps.length > 0 || of.times || !of.group.isAbelian()) return searchEndomorphisms(of, progress).count;
  const factors = invariantFactors(of.group.elementOrders());
  return product(factors.flatMap((m) => factors.map((n) => gcd(m, n))));
}

/** The representative of the class Aut∘φ, found by walking down the tree. */
function representativeOf(endomorphism: Values, points: readonly number[], root: Node): Values {
  let [node, images] = [root, compose(endomorphism, Uint16Array.from(points))];
  for (let depth = 0; depth < points.length; depth++) {
    const branch = node.branches.get(images[depth])!;
    [node, images] = [branch.node, compose(invertMap(branch.path), images)];
  }
  return node.values!;
}

/**
 * A small set that generates all endomorphisms as a monoid: generators of the automorphisms, and then, from the
 * largest image down, each representative that is no product of those kept so far.
 */
export const endomorphismGenerators = perObject((of: GroupWithMaps): Values[] => {
  const { root, representatives } = searchEndomorphisms(of);
  const ranked = representatives.map((values) => ({ values, rank: new Set(values).size }));
  const [identity, ...others] = ranked.sort((a, b) => b.rank - a.rank).map(({ values }) => values);
  const generators = [...automorphismGroup(of).generators];
  const reached = new Map([[identity, 0]]); // Each class, with the number of generators applied to it.
  for (const candidate of others) {
    if (reached.has(candidate)) continue;
    generators.push(candidate);
    for (const [known, applied] of reached) {
      for (const generator of generators.slice(applied)) {
        const next = representativeOf(compose(known, generator), base(of), root);
        if (!reached.has(next)) reached.set(next, 0);
      }
      reached.set(known, generators.length);
    }
  }
  return generators;
});
