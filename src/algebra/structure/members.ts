import { compose, constantMap, keyOf, sameMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import type { Chain } from '../maps/chain';
import { elementDistributivityFailure } from '../maps/map-laws';
import { orbit, type NGroup } from '../n-group/n-group';
import { ascending } from '../numbers';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { basePoints, generatorsOf, isZero, randomMember, reordered } from './chains';
import { levelOf } from './kernel';
import type { Whole } from './whole';

/** The most members that are walked through. */
export const WALK_LIMIT = 2 ** 20;
const GUESSES = 200;

/**
 * The members of a chain whose values at the first `depth` positions are allowed, one for each way to take those values.
 * The same array comes every time, so copy what is to be kept. `spend` is told of each step, and may end the walk.
 */
export function* walk(
  chain: Chain,
  depth = chain.width,
  allowed?: (position: number, value: number) => boolean,
  spend?: () => boolean,
): Generator<Values> {
  const { group, width } = chain;
  const { size, entries } = group.table;
  const points = basePoints(chain).filter((point) => point < depth);
  const levels = points.map((point) => levelsOf(chain)[point]);
  const sums = [-1, ...points].map(() => constantMap(width, group.zero));
  const fits = (k: number): boolean => {
    for (let i = points[k - 1] ?? 0; allowed && i < (points[k] ?? depth); i++)
      if (!allowed(i, sums[k][i])) return false;
    return true;
  };
  const next = points.map(() => 0);
  for (let k = fits(0) ? 0 : -1; k >= 0 && spend?.() !== false;) {
    if (k === points.length) yield sums[k--];
    else if (next[k] === levels[k].length) next[k--] = 0;
    else {
      const [before, step, sum] = [sums[k], levels[k][next[k]++], sums[k + 1]];
      for (let i = 0; i < width; i++) sum[i] = entries[before[i] * size + step[i]];
      if (fits(k + 1)) k++;
    }
  }
}

const levelsOf = perObject((chain: Chain) =>
  chain.group.elements().map((point) => [...levelOf(chain, point).values()]),
);

export const imageOf = (f: Values): number[] => [...new Set(f)].sort(ascending);

/** N's chain with the given points first. The positions keep their numbers in `points`. */
export function pointsFirst({ chain, group }: Whole, first: readonly number[]): { chain: Chain; points: number[] } {
  const points = [...new Set([...first, ...group.elements()])];
  return { chain: reordered(chain, points), points };
}

/** NΓ, the union of the orbits. */
export const reachedPoints = perObject((nGroup: NGroup): number[] =>
  [...new Set(nGroup.group.elements().flatMap((gamma) => orbit(nGroup, gamma).elements))].sort(ascending),
);

/** For each point its first twin. Twins are points at which all generators agree, and so all members. */
export const twinsOf = perObject(({ group, maps }: NGroup): Values => {
  const keys = group.elements().map((x) => keyOf(maps.map((e) => e[x])));
  return Uint16Array.from(keys, (key) => keys.indexOf(key));
});

/** Why there is no identity, or the only map that can be one. */
export type IdentityCandidate = { twins: [number, number] } | { lonely: number } | { candidate: Values };

/** An identity fixes NΓ and sends each point to a twin, so it sends each point to its only twin in NΓ. */
export function identityCandidate(nGroup: NGroup): IdentityCandidate {
  const keys = twinsOf(nGroup);
  const twinOf = new Map<number, number>();
  for (const x of reachedPoints(nGroup)) {
    if (twinOf.has(keys[x])) return { twins: [twinOf.get(keys[x])!, x] };
    twinOf.set(keys[x], x);
  }
  const lonely = keys.findIndex((key) => !twinOf.has(key));
  return lonely >= 0 ? { lonely } : { candidate: Uint16Array.from(keys, (key) => twinOf.get(key)!) };
}

export const identityMember = perObject((whole: Whole): Values | null => {
  const found = identityCandidate(whole.nearRing);
  if (!('candidate' in found)) return null;
  const { candidate } = found;
  return whole.nearRing.maps.some((e) => sameMap(e, candidate)) || whole.chain.has(candidate) ? candidate : null;
});

/** Two of the points that a map sends to one, or null. A member is a unit exactly when it is one to one on NΓ. */
export function collision(f: Values, points: readonly number[]): [number, number] | null {
  const sources = new Array<number>(f.length).fill(-1);
  for (const x of points) {
    if (sources[f[x]] >= 0) return [sources[f[x]], x];
    sources[f[x]] = x;
  }
  return null;
}

function isNilpotentMap(zero: number, f: Values): boolean {
  for (let start = 0; start < f.length; start++)
    for (let x = f[start], steps = 0; x !== zero; x = f[x]) if (++steps > f.length) return false;
  return f[zero] === zero;
}

const MOST_STEPS = WALK_LIMIT * 4;
const MOST_IMAGES = 256;
const chainsByImage = perObject<Whole, Map<string, ReturnType<typeof pointsFirst>>>(() => new Map());

/**
 * Whether some x has a∘x∘a = a, which says that x picks a preimage of each value of a. If a permutes its values, a power
 * of a does. Null if the search runs out of steps, which it cannot in a near-ring that can be walked through.
 */
export function isRegularMember(whole: Whole, a: Values): boolean | null {
  const image = imageOf(a);
  if (!collision(a, image)) return true;
  if (image.some((y) => orbit(whole.nearRing, y).elements.every((x) => a[x] !== y))) return false;
  const [known, key] = [chainsByImage(whole), keyOf(image)];
  if (known.size > MOST_IMAGES) known.clear();
  if (!known.has(key)) known.set(key, pointsFirst(whole, image));
  const { chain, points } = known.get(key)!;
  let steps = whole.order <= WALK_LIMIT ? Infinity : MOST_STEPS / GUESSES;
  const picks = (position: number, value: number): boolean => a[value] === points[position];
  return !walk(chain, image.length, picks, () => --steps > 0).next().done || (steps > 0 ? false : null);
}

type MemberTest = (whole: Whole, a: Values) => boolean;

type MemberKind = 'idempotent' | 'nilpotent' | 'distributive' | 'regular' | 'unit' | 'central';

/** The tests for special elements, for a member given as a map. */
export const MEMBER_TESTS: Record<MemberKind, MemberTest> = {
  idempotent: (_, a) => a.every((y) => a[y] === y),
  nilpotent: ({ group }, a) => isNilpotentMap(group.zero, a),
  distributive: ({ nearRing }, a) => elementDistributivityFailure(nearRing, a) === null,
  regular: (whole, a) => isRegularMember(whole, a) === true,
  unit: (whole, a) => identityMember(whole) !== null && !collision(a, reachedPoints(whole.nearRing)),
  // Commuting with the generators is closed under products, and under sums once a is distributive. It has to be, since
  // (b + c)∘a = b∘a + c∘a.
  central: (whole, a) =>
    whole.nearRing.maps.every((e) => sameMap(compose(a, e), compose(e, a))) && MEMBER_TESTS.distributive(whole, a),
};

/** Every member of a near-ring that is small enough to walk through, in one array that keeps changing. */
export function* allMembers({ chain, order }: Whole, progress: Progress): Generator<Values> {
  let done = 0;
  for (const member of walk(chain)) {
    if (++done % 1024 === 0) progress('Walking through the members', done, Number(order));
    yield member;
  }
}

/** Members worth trying first: generators, those with few non-zero values, and random ones with their powers. */
export function* guesses(whole: Whole): Generator<Values> {
  const random = seededRandom(1);
  yield* whole.nearRing.maps;
  const sparse = generatorsOf(whole.chain).reverse();
  yield* sparse.slice(0, GUESSES);
  for (let guess = 0; guess < GUESSES && sparse.length > 0; guess++) {
    const a = randomMember(whole.chain, random);
    yield* [a, compose(a, a), compose(sparse[random(sparse.length)], a), compose(a, sparse[random(sparse.length)])];
  }
}

/** A non-zero member that passes a test, or null if there is none, or 'undecided' if guessing found none among too many. */
export function findMember(
  whole: Whole,
  passes: (a: Values) => boolean,
  progress: Progress = silent,
): Values | null | 'undecided' {
  const among = (members: Iterable<Values>): Values | null => {
    for (const a of members) if (!isZero(whole.group, a) && passes(a)) return a.slice();
    return null;
  };
  return among(guesses(whole)) ?? (whole.order <= WALK_LIMIT ? among(allMembers(whole, progress)) : 'undecided');
}
