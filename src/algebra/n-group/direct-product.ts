import { close, type Subgroup } from '../group/closure';
import { homomorphisms } from '../group/homomorphisms';
import { additivityFailure, mapOf, type Values } from '../group/maps';
import { subgroupSection } from '../group/subgroups';
import { members } from '../lattice/enumerate';
import { limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { inducedMaps, type NGroup } from './n-group';
import { nNormalSubgroups } from './n-normal';

const SEARCH_LIMIT = 3000;
/** The most values that the combinations of homomorphisms may have between them. */
const WORK_LIMIT = 2 ** 23;

/** Two proper N-normal subgroups whose direct sum is Γ, as equal in order as can be found, or null if there are none. */
export function directFactors(nGroup: NGroup): [Subgroup, Subgroup] | null {
  const system = nNormalSubgroups(nGroup);
  const { group, rules } = system;
  const found: Subgroup[] = [];
  for (const member of members(system)) if (found.push(member) > SEARCH_LIMIT) break;
  const exhaustive = found.length <= SEARCH_LIMIT;
  if (!exhaustive) found.push(...group.elements().map((x) => close(group, rules, [x])));

  const small = found.filter(({ order }) => order > 1 && order ** 2 <= group.order).sort((a, b) => b.order - a.order);
  for (const first of small) {
    const complements = (other: Subgroup): boolean =>
      first.order * other.order === group.order && first.elements.every((x) => x === group.zero || !other.has(x));
    const second = found.find(complements);
    if (second) return [first, second];
  }
  if (exhaustive) return null;
  throw new Refusal(`No direct factors were found within the limit of ${limitText(SEARCH_LIMIT)} N-normal subgroups.`);
}

/** α₁ + α₂ is not an N-homomorphism: it breaks a sum, or does not commute with a generator. */
export type Misfit = { parts: [Values, Values]; values: Values } & (
  { kind: 'sum'; a: number; b: number } | { kind: 'generator'; map: number; x: number }
);

/** The N-homomorphisms from Γ = H₁ ⊕ H₂ into one factor. */
export interface FactorRow {
  /** How many there are from H₁, and from H₂. */
  counts: [number, number];
  /** How many pairs of those add up to one from Γ. */
  fitting: number;
  misfit: Misfit | null;
}

/**
 * Proposition 9.2 for a zero-symmetric N. An N-endomorphism is a 2 × 2 matrix of N-homomorphisms between the factors.
 * Not every matrix gives one, but its two rows are independent, so each pair in a row is checked.
 */
export function factorRows(nGroup: NGroup, factors: [Subgroup, Subgroup]): FactorRow[] {
  const { group, maps } = nGroup;
  const sections = factors.map((factor) => subgroupSection(group, factor));
  const parts = sections.map((section) => ({ group: section.group, maps: inducedMaps(maps, section) }));
  const projections = sections.map(() => new Uint16Array(group.order));
  for (const [i, a] of sections[0].lift.entries())
    for (const [j, b] of sections[1].lift.entries())
      [projections[0][group.add(a, b)], projections[1][group.add(a, b)]] = [i, j];

  function fromFactor(from: number, to: number, most: number): Values[] {
    const list: Values[] = [];
    for (const alpha of homomorphisms(parts[from], parts[to]))
      if (list.push(mapOf(group.order, (x) => sections[to].lift[alpha[projections[from][x]]])) > most)
        throw new Refusal(
          `Checking each combination of homomorphisms between the factors is past the limit of ${limitText(WORK_LIMIT)} values.`,
        );
    return list;
  }

  const values = new Uint16Array(group.order);
  function flaw(first: Values, second: Values) {
    for (let x = 0; x < group.order; x++) values[x] = group.add(first[x], second[x]);
    const pair = group.isAbelian() ? null : additivityFailure(group, values);
    if (pair) return { kind: 'sum', a: pair[0], b: pair[1] } as const;
    for (let map = 0; map < maps.length; map++)
      for (let x = 0, e = maps[map]; x < group.order; x++)
        if (values[e[x]] !== e[values[x]]) return { kind: 'generator', map, x } as const;
    return null;
  }

  return range(2).map((to) => {
    const firsts = fromFactor(0, to, WORK_LIMIT / group.order);
    const seconds = fromFactor(1, to, WORK_LIMIT / group.order / firsts.length);
    const row: FactorRow = { counts: [firsts.length, seconds.length], fitting: 0, misfit: null };
    for (const first of firsts)
      for (const second of seconds) {
        const found = flaw(first, second);
        if (found) row.misfit ??= { ...found, parts: [first, second], values: values.slice() };
        else row.fitting++;
      }
    return row;
  });
}
