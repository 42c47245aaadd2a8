import { close, Subgroup } from '../group/closure';
import { cosets } from '../group/subgroups';
import type { ClosureSystem } from '../lattice/enumerate';
import { sortMembers } from '../lattice/lattice';
import { perObject } from '../lazy';
import { principal } from './ideals';

// For left ideals, right ideals and ideals: members are normal subgroups, and a sum of members is a member.

const sumWith = (system: ClosureSystem, member: Subgroup, x: number): Subgroup =>
  close(system.group, {}, principal(system, x).generators, member);

/** A member that covers the given one. Any element in the difference generates it over the given one. */
function cover(system: ClosureSystem, lower: Subgroup): Subgroup {
  let upper: Subgroup | undefined;
  for (const [x] of cosets(system.group, lower)) {
    if (lower.has(x) || upper?.has(x) === false) continue;
    const candidate = sumWith(system, lower, x);
    if (!upper || candidate.order < upper.order) upper = candidate;
  }
  return upper!;
}

/** A chain of covers from zero up to the whole group. */
export const chiefSeriesOf = perObject((system: ClosureSystem): Subgroup[] => {
  const series = [new Subgroup(system.group)];
  while (series.at(-1)!.order < system.group.order) series.push(cover(system, series.at(-1)!));
  return series;
});

/**
 * The maximal members, without listing the others. Take a chain 0 = B₀ < B₁ < … < N of covers. A maximal member M
 * holds some Bᵢ but not Bᵢ₊₁, and is then a complement of A = Bᵢ₊₁/Bᵢ in N/Bᵢ. Its part in each later Bⱼ₊₁ is its part in
 * Bⱼ together with one element of g + A, for a fixed g in Bⱼ₊₁ ∖ Bⱼ. So the complements grow one cover at a time.
 */
export const maximalMembers = perObject((system: ClosureSystem): Subgroup[] => {
  const { group } = system;
  const series = chiefSeriesOf(system);
  const maximal = series.slice(1).flatMap((upper, i) => {
    const factor = cosets(group, series[i]).flatMap(([a]) => (upper.has(a) ? [a] : []));
    let complements = [series[i]];
    for (let j = i + 2; j < series.length; j++) {
      const g = series[j].elements[series[j - 1].order];
      complements = complements
        .flatMap((part) => factor.map((a) => sumWith(system, part, group.add(g, a))))
        .filter((part) => part.order * factor.length === series[j].order);
    }
    return complements;
  });
  return sortMembers(maximal);
});
