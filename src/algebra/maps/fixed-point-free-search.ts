import type { Group } from '../group/group';
import { automorphismGroup, automorphisms, withoutMaps } from '../group/homomorphisms';
import { compose, identityMap, invertMap, keyOf, type Values } from '../group/maps';
import { ascending, gcd, primeFactors } from '../numbers';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { generateFixedPointFree, trivialGroup, type FixedPointFreeGroup } from './fixed-point-free';

function cycleLength(alpha: Values, x: number): number {
  let length = 1;
  for (let y = alpha[x]; y !== x; y = alpha[y]) length++;
  return length;
}

/** A number that every |D| divides: D acts freely on each orbit of the whole automorphism group but zero. */
function orderBound(group: Group): number {
  const { generators, order } = automorphismGroup(withoutMaps(group));
  const sizes = group
    .elements()
    .toSpliced(group.zero, 1)
    .map((x) => {
      const orbit = new Set([x]);
      for (const y of orbit) for (const alpha of generators) orbit.add(alpha[y]);
      return orbit.size;
    });
  const bound = sizes.reduce(gcd, 0) || 1;
  return gcd(bound, Number(order % BigInt(bound)));
}

const LISTING_LIMIT = 30_000n;
const SAMPLES = 400;

/** For random automorphisms, their powers of each order that divides the bound. */
function* sampledAutomorphisms(group: Group, bound: number): Generator<Values> {
  const random = seededRandom(1);
  const pool = automorphismGroup(withoutMaps(group)).generators.slice();
  const probe = group.generators()[0];
  for (let sample = 0, alpha = pool[0]; sample < SAMPLES; sample++) {
    const i = random(pool.length);
    pool[i] = compose(pool[i], pool[(i + 1 + random(pool.length - 1)) % pool.length]);
    alpha = compose(alpha, pool[i]);
    const length = cycleLength(alpha, probe);
    for (let k = 1, power = alpha; k < length; k++, power = compose(alpha, power))
      if (length % k === 0 && bound % (length / k) === 0) yield power;
  }
}

/** Names the conjugate of D by an automorphism, through what its elements do to the generators of Γ. */
function conjugateKey(group: Group, { elements }: FixedPointFreeGroup, by: Values): string {
  const points = compose(invertMap(by), Uint16Array.from(group.generators()));
  return elements
    .map((alpha) => keyOf(points.map((x) => by[alpha[x]])))
    .sort()
    .join('');
}

function conjugacyClass(group: Group, symmetries: FixedPointFreeGroup): Iterable<string> {
  const identity = identityMap(group.order);
  const conjugators = new Map([[conjugateKey(group, symmetries, identity), identity]]);
  for (const known of conjugators.values())
    for (const generator of automorphismGroup(withoutMaps(group)).generators) {
      const by = compose(generator, known);
      const key = conjugateKey(group, symmetries, by);
      if (!conjugators.has(key)) conjugators.set(key, by);
    }
  return conjugators.keys();
}

/** One generator for each cyclic fixed-point-free group that the candidates generate. */
function* cyclicGenerators(group: Group, candidates: Iterable<Values>, bound: number): Generator<Values> {
  const [probe] = group.generators();
  const nameOf = (alpha: Values): string => keyOf(group.generators().map((g) => alpha[g]));
  const covered = new Set<string>();
  for (const alpha of candidates) {
    const length = cycleLength(alpha, probe);
    if (length === 1 || bound % length !== 0 || covered.has(nameOf(alpha))) continue;
    const found = generateFixedPointFree(group, [alpha]);
    if (!('elements' in found)) continue;
    found.elements.forEach((power, k) => gcd(k, length) === 1 && covered.add(nameOf(power)));
    yield alpha;
  }
}

/**
 * The fixed-point-free automorphism groups up to conjugacy, smallest first, by adding one generator at a time. Past
 * 30,000 automorphisms the generators are drawn at random and groups with the same element orders count as one, so
 * `complete` says whether the list is known to be whole.
 */
export function fixedPointFreeGroups(
  group: Group,
  progress: Progress = silent,
): { groups: FixedPointFreeGroup[]; complete: boolean } {
  const groups = [trivialGroup(group)];
  const bound = orderBound(group);
  if (bound === 1) return { groups, complete: true };

  const { order } = automorphismGroup(withoutMaps(group));
  const exhaustive = order <= LISTING_LIMIT;
  // If the only possible order is that of a Sylow subgroup of prime order, all the groups are conjugate.
  const bySylow = primeFactors(bound).length === 1 && order % BigInt(bound ** 2) !== 0n;
  const candidates = exhaustive ? automorphisms(withoutMaps(group)) : sampledAutomorphisms(group, bound);
  const pool: Values[] = [];
  for (const alpha of cyclicGenerators(group, candidates, bound)) {
    progress('Cyclic fixed-point-free groups found', pool.push(alpha));
    if (bySylow) break;
  }

  const [[probe], identity] = [group.generators(), identityMap(group.order)];
  const nameOf = (symmetries: FixedPointFreeGroup): string =>
    exhaustive
      ? conjugateKey(group, symmetries, identity)
      : symmetries.elements
          .map((alpha) => cycleLength(alpha, probe))
          .sort(ascending)
          .join();
  const seen = new Set<string>();
  for (const [done, known] of groups.entries()) {
    progress('Extending each group by one generator', done, groups.length);
    const reached = new Set(known.elements.map((alpha) => alpha[probe]));
    for (const alpha of known.elements.length < bound ? pool : []) {
      const larger = reached.has(alpha[probe]) ? null : generateFixedPointFree(group, [...known.generators, alpha]);
      if (!larger || !('elements' in larger) || seen.has(nameOf(larger))) continue;
      groups.push(larger);
      for (const name of exhaustive ? conjugacyClass(group, larger) : [nameOf(larger)]) seen.add(name);
    }
  }
  groups.sort((a, b) => a.elements.length - b.elements.length);
  return { groups, complete: exhaustive || (bySylow && groups.length > 1) };
}
