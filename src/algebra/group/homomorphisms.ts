import { perObject } from '../lazy';
import { product } from '../numbers';
import type { Random } from '../random';
import type { Table } from '../table/table';
import { close, type ClosureRules, type Subgroup } from './closure';
import type { Group } from './group';
import { elementColours, fingerprint, mix } from './invariants';
import { compose, identityMap, type Values } from './maps';
import { PartialHomomorphism, UNSET, type GroupWithMaps } from './partial-homomorphism';

// Every search here respects a list of maps, so it serves groups (no maps) and N-groups (generators of N) alike.

export const withoutMaps = perObject((group: Group): GroupWithMaps => ({ group, maps: [] }));

/** The rules for subgroups that each of the maps keeps. */
export function invariantRules(maps: readonly Values[]): ClosureRules {
  if (maps.length === 0) return {};
  return {
    forElement(x, subgroup) {
      for (const map of maps) subgroup.adjoin(map[x]);
    },
  };
}

/** The rules for subgroups that a multiplication keeps, if it is additive in its left factor. */
export function productRules({ size, entries }: Table): ClosureRules {
  return {
    forGenerator(g, subgroup) {
      for (const x of subgroup.elements) subgroup.adjoin(entries[g * size + x]);
    },
    forElement(x, subgroup) {
      for (const g of subgroup.generators) subgroup.adjoin(entries[g * size + x]);
    },
  };
}

/** A few elements whose images determine a homomorphism: each in turn is the one that generates the most. */
export const base = perObject(({ group, maps, times }: GroupWithMaps): readonly number[] => {
  if (maps.length === 0 && !times) return group.generators();
  const rules = times ? productRules(times) : invariantRules(maps);
  const points: number[] = [];
  for (let reached = close(group, rules, []); reached.order < group.order;) {
    let best: [point: number, closure: Subgroup] = [group.zero, reached];
    for (const x of group.elements()) {
      if (best[1].has(x)) continue;
      const closure = close(group, rules, [x], reached);
      if (closure.order > best[1].order) best = [x, closure];
    }
    points.push(best[0]);
    reached = best[1];
  }
  return points;
});

/** Colours refined by each element's sums and products with all others, and by how it arises as a product. */
function refineByProducts(known: Int32Array, group: Group, { size, entries }: Table): Int32Array {
  const next = known.map((colour) => mix(colour, 0));
  for (let a = 0; a < size; a++)
    for (let b = 0; b < size; b++) {
      const ab = entries[a * size + b];
      const shape = Number(ab === a) + 2 * Number(ab === b) + 4 * Number(a === b);
      const cell = mix(mix(mix(known[a], known[b]), mix(known[ab], known[group.add(a, b)])), shape);
      next[a] += mix(cell, 1);
      next[b] += mix(cell, 2);
      next[ab] += mix(cell, 3);
    }
  return next;
}

/** The group's colours, refined by where each map sends an element and what it sends there. */
const colours = perObject(({ group, maps, times }: GroupWithMaps): Int32Array => {
  let current = elementColours(group);
  for (let round = 0; times && round < 3; round++) current = refineByProducts(current, group, times);
  for (const map of [...maps, ...maps]) {
    const [known, next] = [current, current.map((colour, x, all) => mix(colour, all[map[x]]) + Number(map[x] === x))];
    map.forEach((image, x) => (next[image] += mix(known[x], 1)));
    current = next;
  }
  return current;
});

/** The least partial homomorphism, or null if even zero ↦ zero does not respect the maps. */
export function startHomomorphism(
  source: GroupWithMaps,
  target: GroupWithMaps,
  injective: boolean,
): PartialHomomorphism | null {
  const partial = new PartialHomomorphism(source, target, injective ? [colours(source), colours(target)] : undefined);
  return partial.extend(source.group.zero, target.group.zero) ? partial : null;
}

/** Every way to complete a partial homomorphism, by backtracking over the images of the points. */
function* completions(
  partial: PartialHomomorphism,
  points: readonly number[],
  from: Group,
  to: Group,
): Generator<Values> {
  const point = points.find((x) => partial.values[x] === UNSET);
  if (point === undefined) return yield partial.values.slice();
  const [size, order, orders] = [partial.domain.length, from.elementOrders()[point], to.elementOrders()];
  for (let image = 0; image < to.order; image++) {
    if (order % orders[image] !== 0 || !partial.extend(point, image)) continue;
    try {
      yield* completions(partial, points, from, to);
    } finally {
      partial.retract(size);
    }
  }
}

function* search(source: GroupWithMaps, target: GroupWithMaps, injective: boolean): Generator<Values> {
  const partial = startHomomorphism(source, target, injective);
  if (partial) yield* completions(partial, base(source), source.group, target.group);
}

export const homomorphisms = (source: GroupWithMaps, target: GroupWithMaps): Generator<Values> =>
  search(source, target, false);

export const embeddings = (source: GroupWithMaps, target: GroupWithMaps): Generator<Values> =>
  search(source, target, true);

export const endomorphisms = (of: GroupWithMaps): Generator<Values> => search(of, of, false);

export const automorphisms = (of: GroupWithMaps): Generator<Values> => search(of, of, true);

export function* isomorphisms(source: Group, target: Group): Generator<Values> {
  if (fingerprint(source) === fingerprint(target)) yield* search(withoutMaps(source), withoutMaps(target), true);
}

export function isomorphism(source: Group, target: Group): Values | null {
  const [first = null] = isomorphisms(source, target);
  return first;
}

/** The orbit of a point under some bijections, with a product of them that leads to each element. */
export function orbitWithPaths(point: number, generators: readonly Values[], order: number): Map<number, Values> {
  const paths = new Map([[point, identityMap(order)]]);
  for (const [x, path] of paths)
    for (const generator of generators) if (!paths.has(generator[x])) paths.set(generator[x], compose(generator, path));
  return paths;
}

/** A group of automorphisms, known without its elements. */
export interface AutomorphismGroup {
  generators: Values[];
  /** For each point of the base, how many images it has while the earlier points stay fixed. */
  orbitSizes: number[];
  order: bigint;
}

/**
 * The automorphisms that fix the given elements. From the last base point to the first, it looks for one automorphism
 * for each image that those found so far do not reach; the order is the product of the orbit sizes.
 */
export function automorphismsFixing(of: GroupWithMaps, fixed: readonly number[]): AutomorphismGroup {
  const { group } = of;
  const partial = startHomomorphism(of, of, true)!;
  for (const x of fixed) partial.extend(x, x);
  const levels = base(of).map((point) => {
    const size = partial.domain.length;
    partial.extend(point, point);
    return { point, size };
  });
  const generators: Values[] = [];
  const orbitSizes: number[] = [];
  for (const { point, size } of levels.reverse()) {
    partial.retract(size);
    const orbit = new Set([point]);
    for (let image = 0; image < group.order; image++) {
      if (orbit.has(image) || !partial.extend(point, image)) continue;
      const [found] = completions(partial, base(of), group, group);
      partial.retract(size);
      if (!found) continue;
      generators.push(found);
      for (const x of orbit) for (const generator of generators) orbit.add(generator[x]);
    }
    orbitSizes.unshift(orbit.size);
  }
  return { generators, orbitSizes, order: product(orbitSizes) };
}

export const automorphismGroup = perObject((of: GroupWithMaps): AutomorphismGroup => automorphismsFixing(of, []));

/** An endomorphism with a random image for each base point in turn; not uniform, but any can come up. */
export function randomEndomorphism(of: GroupWithMaps, random: Random): Values {
  const partial = startHomomorphism(of, of, false)!;
  const choose = (points: readonly number[]): boolean => {
    if (points.length === 0) return true;
    const size = partial.domain.length;
    for (const images = [...of.group.elements()]; images.length > 0; partial.retract(size))
      if (partial.extend(points[0], images.splice(random(images.length), 1)[0]) && choose(points.slice(1))) return true;
    return false;
  };
  choose(base(of));
  return partial.values;
}
