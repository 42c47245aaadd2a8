import { close, type Ambient, type ClosureRules, type Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { isEndomorphism, keyOf, mapOf, type Values } from '../group/maps';
import type { GroupWithMaps } from '../group/partial-homomorphism';
import type { Section } from '../group/subgroups';
import type { ClosureSystem } from '../lattice/enumerate';
import { perObject } from '../lazy';
import { grow, type GrowthWatcher, type Space } from './grow';

/** A group Γ with the maps by which a set E of generators of N acts on it. Nothing here ever lists N. */
export type NGroup = GroupWithMaps;

/**
 * A subgroup of the space is an N-subgroup once the generators keep it (Binder–Mayr, Proposition 3.2). An endomorphism
 * keeps it once it keeps its generators; any other map has to see every element.
 */
function nSubgroupRules({ group, maps }: NGroup, { apply }: Space): ClosureRules {
  const keptBy = (some: readonly Values[]): ClosureRules['forElement'] =>
    some.length === 0 ? undefined : (x, subgroup) => some.forEach((map) => subgroup.adjoin(apply(map, x)));
  const endomorphisms = maps.filter((map) => isEndomorphism(group, map));
  return {
    forGenerator: keptBy(endomorphisms),
    forElement: keptBy(maps.filter((map) => !endomorphisms.includes(map))),
  };
}

export const nSubgroups = perObject((nGroup: NGroup): ClosureSystem => ({
  group: nGroup.group,
  rules: nSubgroupRules(nGroup, pointsOf(nGroup.group)),
}));

/** An element of the subgroup that a generator sends outside it, or null if it is an N-subgroup. */
export function invarianceFailure(
  { maps }: NGroup,
  subgroup: Subgroup,
): { map: number; eta: number; value: number } | null {
  for (const eta of subgroup.elements) {
    const map = maps.findIndex((e) => !subgroup.has(e[eta]));
    if (map >= 0) return { map, eta, value: maps[map][eta] };
  }
  return null;
}

/** Whether each generator is some x ↦ kx, so that every endomorphism of the group commutes with N. */
export const actsByMultiples = ({ group, maps }: NGroup): boolean =>
  maps.every((e) => group.elements().some((k) => e.every((value, x) => value === group.multiple(k, x))));

/** ⟨F⟩_N, the N-subgroup that the subset generates. */
export const nClosure = ({ group, maps }: NGroup, subset: readonly number[], watch?: GrowthWatcher): Subgroup =>
  grow(pointsOf(group), subset, maps, watch);

/** Nγ, the N-subgroup that the e(γ) generate. It need not contain γ. */
export function growOrbit(nGroup: NGroup, gamma: number, watch?: GrowthWatcher): Subgroup {
  const values = nGroup.maps.map((map) => map[gamma]);
  return nClosure(nGroup, values, watch);
}

const knownOrbits = perObject((): Subgroup[] => []) as (nGroup: NGroup) => Subgroup[];

/** Nγ, grown only once. */
export const orbit = (nGroup: NGroup, gamma: number): Subgroup =>
  (knownOrbits(nGroup)[gamma] ??= growOrbit(nGroup, gamma));

const valueAt: Space['apply'] = (map, x) => map[x];

export const pointsOf = (group: Group): Space => ({ ambient: group, apply: valueAt });

/** Γ × Γ, with (a, b) numbered a·|Γ| + b. */
class Square implements Ambient {
  readonly order: number;
  readonly zero: number;
  private readonly group: Group;

  constructor(group: Group) {
    this.group = group;
    this.order = group.order ** 2;
    this.zero = group.zero * (group.order + 1);
  }

  add(p: number, q: number): number {
    const { group } = this;
    const n = group.order;
    const a = (p / n) | 0;
    const b = (q / n) | 0;
    return group.add(a, b) * n + group.add(p - a * n, q - b * n);
  }
}

/** Γ × Γ as an N-group: its sums, and how a map on Γ acts on it. */
export const pairsOf = (group: Group): Space => ({
  ambient: new Square(group),
  apply(map, pair) {
    const a = (pair / group.order) | 0;
    return map[a] * group.order + map[pair - a * group.order];
  },
});

const pairRules = perObject((nGroup: NGroup) => nSubgroupRules(nGroup, pairsOf(nGroup.group)));

/** N(a, b), with (u, v) numbered u·|Γ| + v. */
export function pairOrbit(nGroup: NGroup, a: number, b: number): Subgroup {
  const { group, maps } = nGroup;
  const { ambient, apply } = pairsOf(group);
  const seeds = maps.map((map) => apply(map, a * group.order + b));
  return close(ambient, pairRules(nGroup), seeds, undefined, orbit(nGroup, a).order * orbit(nGroup, b).order);
}

/** Each Nγ once, with the first γ that has it. `orbitOf` may give the orbits of a part of N instead. */
export function distinctOrbits(nGroup: NGroup, orbitOf = orbit): { gamma: number; orbit: Subgroup }[] {
  const found = new Map<string, { gamma: number; orbit: Subgroup }>();
  for (const gamma of nGroup.group.elements()) {
    const key = keyOf(orbitOf(nGroup, gamma).sorted());
    if (!found.has(key)) found.set(key, { gamma, orbit: orbitOf(nGroup, gamma) });
  }
  return [...found.values()];
}

/** The maps that the generators induce on an N-subgroup, or on the quotient by an N-normal subgroup. */
export const inducedMaps = (maps: readonly Values[], { group, lift, project }: Section): Values[] =>
  maps.map((map) => mapOf(group.order, (x) => project[map[lift[x]]]));
