import { close, span, type Subgroup } from '../group/closure';
import { directProduct } from '../group/families';
import { Group } from '../group/group';
import { addMaps, compose, constantMap, keyOf, mapOf, type Values } from '../group/maps';
import { wholeGroup } from '../group/subgroups';
import { ELEMENT_LIMIT } from '../limits';
import type { Chain } from '../maps/chain';
import type { NGroup } from '../n-group/n-group';
import { nNormalRules } from '../n-group/n-normal';
import { NearRing, tablesFromGenerators } from '../near-ring/near-ring';
import { lexicographic } from '../numbers';
import { generatorsBeyond, generatorsOf } from './chains';
import { cosetRepresentative, kernel } from './kernel';
import { annihilating, factorOf, primitivesOf, type Factor } from './primitive';
import { orbitsOf, type Whole } from './whole';

/** The cosets of a normal subgroup of small index, in dictionary order of their least members. */
function cosetsOf({ group, chain }: Whole, normal: Chain) {
  const least = cosetRepresentative(normal);
  const zero = least(constantMap(group.order, group.zero));
  const found = new Map([[keyOf(zero), zero]]);
  const generators = generatorsBeyond(chain, normal);
  for (const member of found.values())
    for (const g of generators) {
      const next = least(addMaps(group, member, g));
      if (!found.has(keyOf(next))) found.set(keyOf(next), next);
    }
  const members = [...found.values()].sort(lexicographic);
  const numbers = new Map(members.map((member, number) => [keyOf(member), number]));
  const numberOf = (h: Values): number => numbers.get(keyOf(least(h)))!;
  const add = (a: number, b: number): number => numberOf(addMaps(group, members[a], members[b]));
  return { members, numberOf, additive: { order: members.length, zero: numberOf(zero), add } };
}

/** N/I by its tables. The caller has checked that the index is small enough. */
export function tabulatedQuotient(whole: Whole, ideal: Chain): NearRing {
  const { members, numberOf, additive } = cosetsOf(whole, ideal);
  const { plus, times } = tablesFromGenerators(additive, (a, b) => numberOf(compose(members[a], members[b])));
  return new NearRing(new Group(plus), times);
}

/** N/L as an N-group, for a left ideal of small index. */
export function actionOnCosets(whole: Whole, leftIdeal: Chain): NGroup {
  const { members, numberOf, additive } = cosetsOf(whole, leftIdeal);
  const group = new Group(tablesFromGenerators(additive, () => additive.zero).plus);
  return { group, maps: whole.nearRing.maps.map((e) => mapOf(group.order, (a) => numberOf(compose(e, members[a])))) };
}

/** The N-group in which N acts on each component of a tuple. Tuples are numbered in dictionary order. */
function productOf(factors: readonly NGroup[]): NGroup {
  const maps = factors[0].maps.map((_, e) =>
    factors
      .map(({ maps }) => maps[e])
      .reduce((f, g) => mapOf(f.length * g.length, (x) => f[Math.floor(x / g.length)] * g.length + g[x % g.length])),
  );
  return { group: directProduct(factors.map(({ group }) => group)), maps };
}

/**
 * An N-group on which N/I is faithful: a product of sections of Γ that I annihilates, if there is one within the limit.
 * The sections tried are the largest such quotients of Γ and of the orbits, and the N-groups of type 0.
 */
export function faithfulAction(whole: Whole, ideal: Chain): NGroup | null {
  const { group, nearRing } = whole;
  const generators = generatorsOf(ideal);
  const largestQuotient = (top: Subgroup): Factor => {
    const values = span(
      group,
      generators.flatMap((x) => top.elements.map((gamma) => x[gamma])),
    );
    return factorOf(nearRing, top, close(group, nNormalRules(nearRing, top), values.generators));
  };
  const isAnnihilated = (factor: Factor): boolean =>
    annihilating(factor).every((read) => generators.every((x) => read(x) === factor.nGroup.group.zero));
  const sections = [
    ...[wholeGroup(group), ...orbitsOf(nearRing).map(({ subgroup }) => subgroup)].map(largestQuotient),
    ...primitivesOf(nearRing).filter(isAnnihilated),
  ];
  const chosen: NGroup[] = [];
  for (let [rest, room] = [whole.chain, ELEMENT_LIMIT]; rest.order() > ideal.order();) {
    const options = sections
      .filter(({ nGroup }) => nGroup.group.order <= room)
      .map((factor) => ({ nGroup: factor.nGroup, left: kernel(rest, annihilating(factor)) }))
      .filter(({ left }) => left.order() < rest.order());
    if (options.length === 0) return null;
    const best = options.reduce((a, b) => (b.left.order() < a.left.order() ? b : a));
    chosen.push(best.nGroup);
    [rest, room] = [best.left, room / best.nGroup.group.order];
  }
  return chosen.length > 0 ? productOf(chosen) : null;
}
