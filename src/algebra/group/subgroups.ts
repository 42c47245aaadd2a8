import { derivedNames, labelsOf } from '../labels';
import { ascending } from '../numbers';
import { Refusal } from '../refusal';
import { tabulate } from '../table/table';
import { close, span, type ClosureRules, type Subgroup } from './closure';
import { Group } from './group';

/** The rules for subgroups that conjugation by the given elements keeps. By default: for normal subgroups. */
export function normalRules(group: Group, conjugators: readonly number[] = group.generators()): ClosureRules {
  if (group.isAbelian()) return {};
  return {
    forGenerator(h, subgroup) {
      for (const g of conjugators) subgroup.adjoin(group.conjugate(h, g));
    },
  };
}

/** The subgroup with exactly these elements, or a refusal that shows why there is none. */
export function checkedSubgroup(group: Group, elements: readonly number[]): Subgroup {
  const set = new Set(elements);
  if (set.size === 0) throw new Refusal('The empty set is not a subgroup.');
  const subgroup = span(group, elements);
  if (subgroup.order > set.size)
    for (const a of set)
      for (const b of set)
        if (!set.has(group.add(a, b))) {
          const names = labelsOf(group.names);
          const sum = `${names[a]} + ${names[b]} = ${names[group.add(a, b)]}`;
          throw new Refusal(`This subset is not a subgroup: ${sum} lies outside it.`, { witness: [a, b] });
        }
  return subgroup;
}

/** An element h of the subgroup and a g with −g + h + g outside it, or null if it is normal. */
export function normalityFailure(group: Group, subgroup: Subgroup): { h: number; g: number } | null {
  for (const h of subgroup.generators)
    for (const g of group.generators()) if (!subgroup.has(group.conjugate(h, g))) return { h, g };
  return null;
}

/** The cosets g + H (left) or H + g (right), each ascending, in the order of their least elements. */
export function cosets(group: Group, subgroup: Subgroup, side: 'left' | 'right' = 'left'): number[][] {
  const placed = new Uint8Array(group.order);
  const result: number[][] = [];
  for (const g of group.elements()) {
    if (placed[g]) continue;
    const coset = subgroup.elements.map((h) => (side === 'left' ? group.add(g, h) : group.add(h, g)));
    for (const x of coset) placed[x] = 1;
    result.push(coset.sort(ascending));
  }
  return result;
}

/** A group made from another, with the ways between the two numberings. */
export interface Section {
  group: Group;
  /** For each new element, an old one that stands for it. */
  lift: readonly number[];
  /** For each old element, its new number, or −1 if it has none. */
  project: Int32Array;
}

function section(parent: Group, classes: readonly (readonly number[])[], names: readonly string[]): Section {
  const project = new Int32Array(parent.order).fill(-1);
  classes.forEach((members, index) => members.forEach((x) => (project[x] = index)));
  const lift = classes.map((members) => members[0]);
  const table = tabulate(lift.length, (a, b) => project[parent.add(lift[a], lift[b])]);
  return { group: new Group(table, names), lift, project };
}

/** A subgroup as a group of its own, in ascending order and under the same names. */
export function subgroupSection(group: Group, subgroup: Subgroup): Section {
  const elements = subgroup.sorted();
  return section(
    group,
    elements.map((x) => [x]),
    derivedNames([group.names], (names) => elements.map((x) => names[x])),
  );
}

/** The quotient by a normal subgroup. The coset whose least element is g is named [g]; its label has the shortest. */
export function quotientSection(group: Group, normal: Subgroup): Section {
  const classes = cosets(group, normal);
  return section(
    group,
    classes,
    derivedNames(
      [group.names],
      (names) => classes.map(([g]) => `[${names[g]}]`),
      (labels) =>
        classes.map((coset) => `[${labels[coset.reduce((g, h) => (labels[h].length < labels[g].length ? h : g))]}]`),
    ),
  );
}

/** The commutator [X, Y] of two normal subgroups. */
export function groupCommutator(group: Group, x: Subgroup, y: Subgroup): Subgroup {
  const seeds = x.generators.flatMap((a) => y.generators.map((b) => group.commutator(a, b)));
  return close(group, normalRules(group), seeds);
}

export const wholeGroup = (group: Group): Subgroup => span(group, group.generators());

export function centre(group: Group): Subgroup {
  const isCentral = (z: number): boolean => group.generators().every((g) => group.add(z, g) === group.add(g, z));
  return span(group, group.elements().filter(isCentral));
}

/** `first`, `next(first)`, … for as long as the subgroups shrink. */
export function descendingSeries(first: Subgroup, next: (term: Subgroup) => Subgroup): Subgroup[] {
  const series = [first];
  for (let term = next(first); term.order < series[series.length - 1].order; term = next(term)) series.push(term);
  return series;
}

export function lowerCentralSeries(group: Group): Subgroup[] {
  const whole = wholeGroup(group);
  return descendingSeries(whole, (term) => groupCommutator(group, term, whole));
}

/** The number of steps in which a descending series reaches zero, or null if it stops short. */
export const seriesLength = (series: readonly Subgroup[]): number | null =>
  series[series.length - 1].order === 1 ? series.length - 1 : null;
