import { subsets } from '../construction/interpolation';
import type { Group } from '../group/group';
import { constantMap, type Values } from '../group/maps';
import { limitText } from '../limits';
import { Chain } from '../maps/chain';
import { polynomialNearRing } from '../maps/map-near-ring';
import { ZERO } from '../maps/term';
import { compatibilityFailure } from '../near-ring/n-group-kinds';
import { silent, type Progress } from '../progress';
import { Refusal } from '../refusal';
import { closeNormally, generatorsOf, restricted } from './chains';
import { zeroSymmetricMembers } from './ideals';
import { wholeOf, type Whole } from './whole';

const SUBSET_LIMIT = 200_000;

/** No member of N₀ agrees with δ ↦ n(γ + δ) − n(γ) at all the points. */
export interface TamenessFailure {
  member: Values;
  gamma: number;
  points: number[];
}

/**
 * Whether Γ is k-tame. The shifted maps generate a subgroup over N₀, and so do the maps that N₀ matches on some given
 * points, so generators of the first are enough. If N₀ holds them all, Γ is k-tame for every k.
 */
export function kTamenessFailure(whole: Whole, k: number, progress: Progress = silent): TamenessFailure | null {
  const { group } = whole;
  const summands = generatorsOf(zeroSymmetricMembers(whole).chain);
  const shifts = new Chain(group, group.order);
  const add = (chain: Chain, values: Values): boolean => chain.add({ values, term: ZERO }, progress);
  for (const n of summands) add(shifts, n);
  const strangers: { member: Values; gamma: number; shifted: Values }[] = [];
  const action = { has: (f: Values) => shifts.has(f), summands: () => [summands] };
  for (const gamma of group.elements())
    for (let found; (found = compatibilityFailure(group, action, [gamma])); add(shifts, found.shifted))
      strangers.push(found);
  if (strangers.length === 0) return null;

  const nonZero = group.elements().toSpliced(group.zero, 1);
  let done = 0;
  for (const places of subsets(nonZero.length, Math.min(k, nonZero.length))) {
    if (++done > SUBSET_LIMIT)
      throw new Refusal(
        `Undecided: no failure was found within the limit of ${limitText(SUBSET_LIMIT)} sets of points.`,
      );
    progress('Sets of points tried', done);
    const points = places.map((place) => nonZero[place]);
    const matched = new Chain(group, points.length);
    for (const n of summands) add(matched, restricted(n, points));
    const stranger = strangers.find(({ shifted }) => !matched.has(restricted(shifted, points)));
    if (stranger) return { member: stranger.member, gamma: stranger.gamma, points };
  }
  return null;
}

/**
 * The least k > 0 that is the exponent sum of x in a polynomial that vanishes on the group. Modulo the normal closure of
 * the constants a polynomial is that multiple of x, so k is the index of that closure in P(Γ).
 */
export function scottLength(group: Group, progress: Progress = silent): number {
  const { order, summands } = wholeOf(polynomialNearRing(group), progress);
  const constants = group.generators().map((c) => constantMap(group.order, c));
  return Number(order / closeNormally(new Chain(group, group.order), constants, summands, [], order).order());
}
