import { close, type Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import {
  addMaps,
  constantMap,
  innerAutomorphism,
  isEndomorphism,
  keyOf,
  mapOf,
  sameMap,
  type Values,
} from '../group/maps';
import { zeroPart, zeroSymmetricSubgroups } from '../n-group/left-ideal';
import { orbit, type NGroup } from '../n-group/n-group';
import { nNormalityFailure, type Demand } from '../n-group/n-normal';
import type { Progress } from '../progress';
import { row } from '../table/table';
import type { MapNearRing } from '../maps/map-near-ring';
import { exclusion } from '../maps/membership';
import type { NearRing } from './near-ring';
import { growing } from '../maps/size';

// Kinds of N-groups, decided from generators of N.

/** A γ with Nγ = Γ, or null. */
export const monogenicGenerator = (nGroup: NGroup): number | null =>
  nGroup.group.elements().find((gamma) => orbit(nGroup, gamma).order === nGroup.group.order) ?? null;

/** A γ for which Nγ is neither 0 nor Γ, or null. */
export const partialGenerator = (nGroup: NGroup): number | null =>
  nGroup.group.elements().find((gamma) => ![1, nGroup.group.order].includes(orbit(nGroup, gamma).order)) ?? null;

/** An N₀-subgroup that is not N-normal, or null if Γ is tame. Sums of N-normal subgroups are N-normal. */
export function tamenessFailure(nGroup: NGroup): { subgroup: Subgroup; demand: Demand } | null {
  const { group, rules } = zeroSymmetricSubgroups(nGroup);
  const passed: Subgroup[] = [];
  for (const x of group.elements()) {
    const subgroup = close(group, rules, [x]);
    if (passed.some((known) => known.order === subgroup.order && known.has(x))) continue;
    const demand = nNormalityFailure(nGroup, subgroup);
    if (demand) return { subgroup, demand };
    passed.push(subgroup);
  }
  return null;
}

/** What the test for compatibility needs of the maps by which N acts. */
export interface Action {
  has(f: Values): boolean;
  /** Lists of members to try in turn. The last generates (N, +). */
  summands(): Iterable<readonly Values[]>;
}

export function actionOfTable(nearRing: NearRing): Action {
  const keys = new Set(nearRing.group.elements().map((a) => keyOf(row(nearRing.times, a))));
  return { has: (f) => keys.has(keyOf(f)), summands: () => [nearRing.actingOnItself().maps] };
}

/** The generators usually show a failure before the stabiliser chain is needed. */
export const actionOfMaps = (nearRing: MapNearRing, progress: Progress): Action => ({
  has: (f) => exclusion(nearRing, f, progress) === null,
  *summands() {
    yield nearRing.maps;
    yield growing(nearRing)
      .settle(progress)
      .chain.inputs.map(({ values }) => values);
  },
});

/** δ ↦ n(γ + δ) − n(γ) */
function shiftOf(group: Group, n: Values, gamma: number): Values {
  const back = group.negate(n[gamma]);
  return mapOf(group.order, (delta) => group.add(n[group.add(gamma, delta)], back));
}

/**
 * Whether the generators alone show that Γ is compatible. If Γ is abelian or N holds its conjugations, the n whose
 * shifts are all members are closed under sums and composites. A constant plus an endomorphism φ shifts to conjugates of φ.
 */
export function isCompatibleByGenerators(nearRing: MapNearRing, progress: Progress): boolean {
  const { group, maps } = nearRing;
  const has = (f: Values): boolean => maps.some((e) => sameMap(e, f)) || exclusion(nearRing, f, progress) === null;
  if (!group.isAbelian() && !group.generators().every((g) => has(innerAutomorphism(group, g)))) return false;
  return maps.every(
    (e) =>
      isEndomorphism(group, zeroPart(group, e)) || group.elements().every((gamma) => has(shiftOf(group, e, gamma))),
  );
}

/**
 * A member n and a γ for which D(n): δ ↦ n(γ + δ) − n(γ) is no member, or null if Γ is compatible. Generators of Γ are
 * enough for γ, since shifting by a sum is shifting twice. And D(m + n) = D(m) + m(γ) + D(n) − m(γ), so the D(n)
 * generate the least subgroup that holds those of the additive generators and is kept by conjugation with Nγ.
 */
export function compatibilityFailure(
  group: Group,
  action: Action,
  shifts = group.generators(),
): { gamma: number; member: Values; shifted: Values } | null {
  for (const summands of action.summands())
    for (const gamma of shifts) {
      // Conjugating D(n) by m(γ) gives −D(m) + D(m + n), so one member for each value m(γ) is enough.
      const before = new Map([[group.zero, constantMap(group.order, group.zero)]]);
      for (const m of before.values())
        for (const n of summands) {
          const member = addMaps(group, m, n);
          const shifted = shiftOf(group, member, gamma);
          if (!action.has(shifted)) return { gamma, member, shifted };
          if (!group.isAbelian() && !before.has(member[gamma])) before.set(member[gamma], member);
        }
    }
  return null;
}
