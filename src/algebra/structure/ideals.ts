import { close, span, type Subgroup } from '../group/closure';
import { constantMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { Chain } from '../maps/chain';
import { orbit } from '../n-group/n-group';
import { nNormalRules } from '../n-group/n-normal';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { chainOf, closeNormally, commutatorOf, generatorsOf, randomMember, valuesAtPoint } from './chains';
import { commutatorDemands, demanded, leftDemands, linearOperators, rightDemand, type Demand } from './demands';
import { findEscape } from './escape';
import { kernel, valueIn } from './kernel';
import { orbitsOf, weakest, type Part, type Whole } from './whole';

/** Random members that have to add nothing, in a row, before the full test begins. */
const QUIET_ROUNDS = 12;

/**
 * Whether a subgroup is all that its values allow. With W(γ) the N-normal closure in Nγ of its values at γ, the n with
 * n(γ) ∈ W(γ) for all γ form a left ideal. They form an ideal if W(γ) takes in the values at the points of Nγ as well.
 */
export function isCutOutByValues(whole: Whole, chain: Chain, twoSided: boolean): boolean {
  const { group, nearRing } = whole;
  const generators = generatorsOf(chain);
  const values = group.elements().map((gamma) => valuesAtPoint(group, generators, gamma).generators);
  const readings = orbitsOf(nearRing).flatMap(({ subgroup, points }) => {
    const rules = nNormalRules(nearRing, subgroup);
    const least = close(group, rules, twoSided ? subgroup.elements.flatMap((delta) => values[delta]) : []);
    return points.flatMap((gamma) => {
      const isWithin = values[gamma].every((value) => least.has(value));
      const allowed = isWithin ? least : close(group, rules, values[gamma], least);
      return allowed.order < subgroup.order ? [valueIn(allowed, gamma)] : [];
    });
  });
  return (readings.length === 0 ? whole.order : kernel(whole.chain, readings).order()) === chain.order();
}

/** The least left ideal that holds the seeds and meets the demands. `settled` may know that a subgroup is that one. */
function leftClosure(
  whole: Whole,
  seeds: readonly Values[],
  demands: readonly Demand[],
  progress: Progress,
  settled: (chain: Chain) => boolean,
): Part {
  const { group, order, summands } = whole;
  const [chain, operators, random] = [new Chain(group, group.order), linearOperators(whole), seededRandom(1)];
  const absorb = (members: readonly Values[]): Chain => closeNormally(chain, members, summands, operators, order);
  const pick = (list: readonly Values[]): Values => list[random(list.length)] ?? constantMap(group.order, group.zero);
  for (absorb(seeds); ;) {
    for (let quiet = 0; quiet < QUIET_ROUNDS && chain.order() < order; quiet++) {
      progress('Growing the ideal');
      const h = randomMember(whole.chain, random);
      const missing = [...demands, ...leftDemands(whole, [randomMember(chain, random)])]
        .map((demand) => demanded(demand, demand.lists.map(pick), h))
        .filter((member) => !chain.has(member));
      if (missing.length > 0) quiet = -1;
      absorb(missing);
    }
    const all = [...demands, ...leftDemands(whole, generatorsOf(chain))];
    const outcome = all.length === 0 || settled(chain) ? 'proved' : findEscape(whole, chain, all, random, progress);
    if (typeof outcome === 'string') return { chain, certainty: weakest(whole.certainty, outcome) };
    absorb([outcome.missing]);
  }
}

/** The left ideal that some members generate. */
export const generatedLeftIdeal = (whole: Whole, members: readonly Values[], progress: Progress = silent): Part =>
  leftClosure(whole, members, [], progress, (chain) => isCutOutByValues(whole, chain, false));

/** The ideal that X generates is the left ideal of X ∪ X∘N, since composing on the right only selects positions. */
export const generatedIdeal = (whole: Whole, members: readonly Values[], progress: Progress = silent): Part =>
  leftClosure(whole, members, [rightDemand(members)], progress, (chain) => isCutOutByValues(whole, chain, true));

/** The commutator of two ideals, as `idealCommutator` defines it. What generates it is closed under ∘N already. */
export function commutatorOfIdeals(whole: Whole, first: Part, second: Part, progress: Progress = silent): Part {
  const [as, bs] = [generatorsOf(first.chain), generatorsOf(second.chain)];
  const seeds = as.flatMap((a) => bs.map((b) => commutatorOf(whole.group, a, b)));
  const isAllOfOne = (chain: Chain): boolean => [first, second].some((ideal) => ideal.chain.order() === chain.order());
  const { chain, certainty } = leftClosure(whole, seeds, commutatorDemands(whole, as, bs), progress, isAllOfOne);
  return { chain, certainty: weakest(certainty, first.certainty, second.certainty) };
}

/** The Noetherian quotient (A : B), the members that send the points B into the subgroup A of Γ. */
export function sendingInto(whole: Whole, target: Subgroup, points: readonly number[], progress?: Progress): Part {
  const readings = points.map((gamma) => valueIn(target, gamma));
  return { chain: kernel(whole.chain, readings, progress), certainty: whole.certainty };
}

export const annihilatorOf = (whole: Whole, points: readonly number[], progress?: Progress): Part =>
  sendingInto(whole, span(whole.group, []), points, progress);

/** N₀ = (0 : 0) */
export const zeroSymmetricMembers = perObject((whole: Whole): Part => annihilatorOf(whole, [whole.group.zero]));

/** N_c, the constants with a value in the orbit of zero. */
export const constantMembers = perObject(({ group, nearRing, certainty }: Whole): Part => {
  const constants = orbit(nearRing, group.zero).generators.map((c) => constantMap(group.order, c));
  return { chain: chainOf(group, group.order, constants), certainty };
});
