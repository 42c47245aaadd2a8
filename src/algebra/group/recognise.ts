import { perObject } from '../lazy';
import { range } from '../numbers';
import { CATALOGUE_LIMIT, catalogueOfOrder, smallGroup, typesetName, type CatalogueEntry } from './catalogue';
import type { Subgroup } from './closure';
import { cyclicGroup, dicyclicGroup, dihedralGroup, directProduct } from './families';
import { linearGroup } from './linear';
import type { Group } from './group';
import { isomorphism } from './homomorphisms';
import { fingerprint, invariantFactors } from './invariants';
import { alternatingGroup, symmetricGroup } from './permutations';
import { subgroupSection } from './subgroups';

/** The catalogue's entry for a group of order at most 32. */
export const identify = perObject((group: Group): CatalogueEntry | undefined =>
  catalogueOfOrder(group.order).find(({ id }) => fingerprint(smallGroup(...id)) === fingerprint(group)),
);

function abelianName(elementOrders: readonly number[]): string {
  const factors = invariantFactors(elementOrders);
  const powers = [...new Set(factors)].map((n) => {
    const count = factors.filter((factor) => factor === n).length;
    return count > 1 ? `Z${n}^${count}` : `Z${n}`;
  });
  return typesetName(powers.join(' x ') || 'Z1');
}

const NAMED: [name: string, order: number, build: () => Group][] = [
  ['A₄', 12, () => alternatingGroup(4)],
  ['S₄', 24, () => symmetricGroup(4)],
  ['GL(2,3)', 48, () => linearGroup('GL', 2, 3)],
  ['A₅', 60, () => alternatingGroup(5)],
  ['S₅', 120, () => symmetricGroup(5)],
  ['SL(2,5)', 120, () => linearGroup('SL', 2, 5)],
  ['SL(2,7)', 336, () => linearGroup('SL', 2, 7)],
  ['A₆', 360, () => alternatingGroup(6)],
  ['S₆', 720, () => symmetricGroup(6)],
];

const candidateLists = new Map<number, [string, Group][]>();

/** The well-known groups of an order past the catalogue. */
function candidates(order: number): [name: string, group: Group][] {
  if (candidateLists.has(order)) return candidateLists.get(order)!;
  const list: [string, Group][] = [];
  if (order % 2 === 0) list.push([typesetName(`D${order / 2}`), dihedralGroup(order / 2)]);
  if (order % 4 === 0) list.push([typesetName(`Dic${order / 4}`), dicyclicGroup(order / 4)]);
  for (const [name, size, build] of NAMED)
    for (const k of range(6).filter((k) => k * size === order))
      list.push(k === 1 ? [name, build()] : [typesetName(`${name} x Z${k}`), directProduct([build(), cyclicGroup(k)])]);
  candidateLists.set(order, list);
  return list;
}

/** A name for the isomorphism type, or null for a large group that has no familiar one. */
export const typeName = perObject((group: Group): string | null => {
  if (group.isAbelian()) return abelianName(group.elementOrders());
  if (group.order <= CATALOGUE_LIMIT) return identify(group)!.name;
  return candidates(group.order).find(([, known]) => isomorphism(known, group))?.[0] ?? null;
});

export function subgroupTypeName(group: Group, subgroup: Subgroup): string | null {
  if (subgroup.order === group.order) return typeName(group);
  if (group.nonCommutingPair(subgroup.generators)) return typeName(subgroupSection(group, subgroup).group);
  const orders = group.elementOrders();
  return abelianName(subgroup.elements.map((x) => orders[x]));
}
