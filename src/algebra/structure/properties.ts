import { span } from '../group/closure';
import { addMaps, compose, constantMap, keyOf, negateMap, sameMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { Chain } from '../maps/chain';
import { ZERO } from '../maps/term';
import { zeroMover } from '../n-group/left-ideal';
import { orbit, type NGroup } from '../n-group/n-group';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { generatorsOf, includes, isZero, randomMember, valuesAtPoint } from './chains';
import { annihilatorOf } from './ideals';
import { idealLattice } from './lattice';
import {
  allMembers,
  collision,
  findMember,
  guesses,
  identityMember,
  imageOf,
  MEMBER_TESTS,
  reachedPoints,
  twinsOf,
  WALK_LIMIT,
} from './members';
import { inducedSize } from './anatomy';
import { primitivesOf, type Primitive } from './primitive';
import { orbitsOf, type Certainty, type Whole } from './whole';

// The properties of `algebra/near-ring/properties.ts`, for a near-ring of maps without its tables.

/** Γ ⊇ NΓ ⊇ N(NΓ) ⊇ …, as sets, for as long as they shrink. N is nilpotent exactly when they reach {0}. */
export function reachSeries(nGroup: NGroup): (readonly number[])[] {
  const series = [nGroup.group.elements()];
  for (;;) {
    const next = [...new Set(series.at(-1)!.flatMap((gamma) => orbit(nGroup, gamma).elements))];
    if (next.length === series.at(-1)!.length) return series;
    series.push(next);
  }
}

/** The number of values of h(a) − h(b) on the group that the members generate. */
function separations({ group }: Whole, members: readonly Values[], a: number, b: number): number {
  const values = new Set([group.zero]);
  for (const value of values)
    for (const h of members) values.add(group.add(group.add(h[a], value), group.negate(h[b])));
  return values.size;
}

/** For a near-ring with an identity: the subgroup of its non-units, or else two non-units whose sum is a unit. */
export type Locality = { nonUnits: Chain } | { summands: [Values, Values] };

/**
 * The non-units are the union of the subgroups E(a, b) = {h : h(a) = h(b)} for a ≠ b in NΓ. Random non-units grow a
 * subgroup S, until it holds the identity or all those. It holds E(a, b) when that has the same index in N as its
 * part in S has, and both indices are sizes of orbits in Γ.
 */
export const localityOf = perObject((whole: Whole): Locality => {
  const { group, chain, order } = whole;
  const [one, points, random] = [identityMember(whole)!, reachedPoints(whole.nearRing), seededRandom(1)];
  const isUnit = (h: Values): boolean => collision(h, points) === null;
  const complement = (h: Values): Values => addMaps(group, negateMap(group, h), one);
  for (const h of guesses(whole)) if (!isUnit(h) && !isUnit(complement(h))) return { summands: [h, complement(h)] };
  const sums = new Chain(group, group.order);
  const seeds: Values[] = [];
  for (const a of points)
    for (const b of points.filter((b) => b < a)) {
      const index = BigInt(separations(whole, whole.summands, a, b));
      while (index * sums.order() !== BigInt(separations(whole, seeds, a, b)) * order) {
        let h = randomMember(chain, random);
        while (h[a] !== h[b]) h = randomMember(chain, random);
        if (sums.add({ values: h, term: ZERO })) seeds.push(h);
        // A random walk through S then meets a unit, and its last step is the witness.
        for (let sum = h; sums.has(one);) {
          const step = seeds[random(seeds.length)];
          const next = addMaps(group, sum, step);
          if (isUnit(next)) return { summands: [sum, step] };
          sum = next;
        }
      }
    }
  return { nonUnits: sums };
});

/** Non-zero members with a∘b = 0. For each b tried, the annihilator of its values says whether there is an a. */
export function zeroDivisorsOf(whole: Whole, progress?: Progress): [Values, Values] | null | 'undecided' {
  const known = new Map<string, Values | undefined>();
  const annihilating = (b: Values): Values | undefined => {
    const image = imageOf(b);
    if (!known.has(keyOf(image))) known.set(keyOf(image), generatorsOf(annihilatorOf(whole, image).chain).at(-1));
    return known.get(keyOf(image));
  };
  const b = findMember(whole, (b) => annihilating(b) !== undefined, progress);
  return b === null || b === 'undecided' ? b : [annihilating(b)!, b];
}

/** A non-zero member of square zero: a power of any nilpotent one. */
export function squareZeroOf(whole: Whole, progress?: Progress): Values | null | 'undecided' {
  const nilpotent = findMember(whole, (a) => MEMBER_TESTS.nilpotent(whole, a), progress);
  if (nilpotent === null || nilpotent === 'undecided') return nilpotent;
  let a = nilpotent;
  while (!isZero(whole.group, compose(a, a))) a = compose(a, a);
  return a;
}

/**
 * A generator that is not additive on an orbit modulo its derived subgroup, or null. Distributive members are
 * endomorphisms of each orbit, and on that abelian quotient their sums are endomorphisms too.
 */
export function nonAdditiveOnTop(nearRing: NGroup): { map: number; gamma: number; a: number; b: number } | null {
  const { group, maps } = nearRing;
  for (const { subgroup, points } of orbitsOf(nearRing)) {
    const generators = group.generatorsOf(subgroup.elements);
    const derived = span(
      group,
      subgroup.elements.flatMap((a) => generators.map((b) => group.commutator(a, b))),
    );
    for (const [map, e] of maps.entries())
      for (const b of generators)
        for (const a of subgroup.elements)
          if (!derived.has(group.add(group.negate(e[group.add(a, b)]), group.add(e[a], e[b]))))
            return { map, gamma: points[0], a, b };
  }
  return null;
}

/** The subgroup that the distributive members generate, or null if there are too many members to walk through. */
export function distributiveSums(whole: Whole, progress: Progress = silent): Chain | null {
  const sums = new Chain(whole.group, whole.group.order);
  const canWalk = whole.order <= WALK_LIMIT;
  for (const members of [guesses(whole), canWalk ? allMembers(whole, progress) : []])
    for (const a of members) {
      if (sums.order() === whole.order) return sums;
      if (MEMBER_TESTS.distributive(whole, a)) sums.add({ values: a.slice(), term: ZERO });
    }
  return canWalk || sums.order() === whole.order ? sums : null;
}

export type Primeness =
  /** Every ideal but 0 has a constant other than 0, which its products keep. */
  | { kind: 'constants' }
  | { kind: 'primitive'; on: Primitive }
  /** N is zero-symmetric and has no faithful N-group of type 0. */
  | { kind: 'not-primitive' }
  | { kind: 'pair'; ideals: [Chain, Chain]; certainty: Certainty }
  | { kind: 'no-pair'; certainty: Certainty }
  | { kind: 'undecided' };

/** Whether ideals with I·J = 0 have I = 0 or J = 0. That product is zero when I annihilates the values of J. */
export function primenessOf(whole: Whole, progress?: Progress): Primeness {
  const { group, nearRing } = whole;
  if (annihilatorOf(whole, orbit(nearRing, group.zero).elements).chain.order() === 1n) return { kind: 'constants' };
  const on = primitivesOf(nearRing).find((primitive) => inducedSize(whole, primitive) === whole.order);
  if (on) return { kind: 'primitive', on };
  if (zeroMover(nearRing) < 0) return { kind: 'not-primitive' };
  const { ideals, complete, certainty } = idealLattice(whole, progress);
  const minimal: Chain[] = [];
  for (const ideal of ideals.slice(1)) if (!minimal.some((lower) => includes(ideal, lower))) minimal.push(ideal);
  for (const right of minimal) {
    const generators = generatorsOf(right);
    const values = group.elements().flatMap((gamma) => valuesAtPoint(group, generators, gamma).elements);
    const { chain } = annihilatorOf(whole, [...new Set(values)]);
    const left = minimal.find((ideal) => includes(chain, ideal));
    if (left) return { kind: 'pair', ideals: [left, right], certainty };
  }
  return complete ? { kind: 'no-pair', certainty } : { kind: 'undecided' };
}

/** As `PlanarityFailure`, with members as maps. */
export type NonPlanarity = { classes: number } | { a: Values; b: Values; x: Values };

/** Members multiply alike from the right when their values are twins at each point. */
export function nonPlanarityOf(whole: Whole, progress: Progress = silent): NonPlanarity | null | 'undecided' {
  const { group, nearRing } = whole;
  const firstTwin = twinsOf(nearRing);
  const classes = new Map<string, Values>();
  const meet = (members: Iterable<Values>): void => {
    for (const a of members)
      if (!classes.has(keyOf(compose(firstTwin, a)))) classes.set(keyOf(compose(firstTwin, a)), a.slice());
  };
  const clash = (members: Iterable<Values>): NonPlanarity | null => {
    for (const x of members) {
      const reachedBy = new Map<string, Values>();
      for (const b of isZero(group, x) ? [] : classes.values()) {
        const key = keyOf(compose(x, b));
        if (reachedBy.has(key)) return { a: reachedBy.get(key)!, b, x: x.slice() };
        reachedBy.set(key, b);
      }
    }
    return null;
  };
  meet([constantMap(group.order, group.zero), ...guesses(whole)]);
  if (new Set(reachedPoints(nearRing).map((x) => firstTwin[x])).size === 1) return { classes: 1 };
  const guessed = clash([...generatorsOf(whole.chain).reverse(), ...nearRing.maps]);
  if (guessed || whole.order > WALK_LIMIT) return guessed ?? 'undecided';
  meet(allMembers(whole, progress));
  return classes.size < 3 ? { classes: classes.size } : clash(allMembers(whole, progress));
}

/** Two generators that do not commute. If there are none and N is distributive, N is commutative. */
export function nonCommutingGenerators({ maps }: NGroup): [number, number] | null {
  for (const [i, e] of maps.entries()) {
    const j = maps.findIndex((f, j) => j > i && !sameMap(compose(e, f), compose(f, e)));
    if (j >= 0) return [i, j];
  }
  return null;
}
