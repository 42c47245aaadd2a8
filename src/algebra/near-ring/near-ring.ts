import { Subgroup, type Ambient } from '../group/closure';
import { Group } from '../group/group';
import type { Values } from '../group/maps';
import type { GroupWithMaps } from '../group/partial-homomorphism';
import { label } from '../labels';
import { lazy, perObject } from '../lazy';
import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../limits';
import type { NGroup } from '../n-group/n-group';
import { lexicographic } from '../numbers';
import { Refusal } from '../refusal';
import { associativityFailure, distributivityFailure } from '../table/laws';
import { row, type Table, type Triple } from '../table/table';
import type { MapNearRing } from '../maps/map-near-ring';
import { memberNames } from '../maps/member-names';
import { growing, isSurelyLarge } from '../maps/size';

/** A right near-ring by its tables: (a + b)·c = a·c + b·c. Nothing says that a·0 = 0. */
export class NearRing {
  /** (N, +), which also holds the names of the elements. */
  readonly group: Group;
  readonly times: Table;
  /** For a near-ring of maps, the map that each element is. */
  readonly elementMaps?: readonly Values[];

  /** Trusts the tables. `nearRingFailure` checks them. */
  constructor(group: Group, times: Table, elementMaps?: readonly Values[]) {
    this.group = group;
    this.times = times;
    this.elementMaps = elementMaps;
  }

  get size(): number {
    return this.group.order;
  }

  multiply(a: number, b: number): number {
    return this.times.entries[a * this.times.size + b];
  }

  /** N as the search for homomorphisms takes it. */
  readonly withProducts = lazy((): GroupWithMaps => ({ group: this.group, maps: [], times: this.times }));

  /** N acting on (N, +) by multiplication. Map i is x ↦ gᵢ·x for the i-th additive generator gᵢ. */
  readonly actingOnItself = lazy((): NGroup => {
    const { group, times } = this;
    return { group, maps: (group.order > 1 ? group.generators() : [group.zero]).map((g) => row(times, g)) };
  });
}

export interface NearRingFailure {
  law: 'right-distributive' | 'associative';
  triple: Triple;
}

/** Which axiom a closed multiplication on a group breaks, or null if it makes a right near-ring. */
export function nearRingFailure(group: Group, times: Table): NearRingFailure | null {
  const unfair = distributivityFailure(group.table, times, group.generators());
  if (unfair) return { law: 'right-distributive', triple: unfair };
  // Both sides of the associative law are now additive in a, so generators are enough for a.
  const { size, entries } = times;
  const associative = (a: number): boolean =>
    entries.every(
      (bc, i) => entries[a * size + bc] === entries[entries[a * size + Math.floor(i / size)] * size + (i % size)],
    );
  return group.generators().every(associative) ? null : { law: 'associative', triple: associativityFailure(times)! };
}

/** A near-ring of maps as tables, its elements in dictionary order of their values. Refuses past the limit. */
export const tabulateMaps = perObject((nearRing: MapNearRing): NearRing => {
  const { group } = nearRing;
  if (isSurelyLarge(nearRing))
    throw new Refusal(
      `This near-ring is too large to tabulate: it has more elements than the limit of ${limitText(ELEMENT_LIMIT)}.`,
    );
  const { chain } = growing(nearRing).prove();
  checkElementLimit(chain.order(), 'This near-ring');
  const maps = chain.list().sort(lexicographic);

  // A member is known by its values at the chain's levels; a trie over those finds its number.
  const points = group.elements().filter((point) => chain.valuesAt(point).length > 1);
  const trie: Int32Array[] = [new Int32Array(group.order)];
  maps.forEach((map, number) => {
    let node = 0;
    for (const [i, point] of points.entries())
      node = trie[node][map[point]] ||= i === points.length - 1 ? number : trie.push(new Int32Array(group.order)) - 1;
  });
  const numberOf = (valueAt: (point: number) => number): number =>
    points.reduce((node, point) => trie[node][valueAt(point)], 0);
  const add = (a: number, b: number): number => numberOf((x) => group.add(maps[a][x], maps[b][x]));
  const multiply = (a: number, b: number): number => numberOf((x) => maps[a][maps[b][x]]);
  const { plus, times } = tablesFromGenerators({ order: maps.length, zero: numberOf(() => group.zero), add }, multiply);
  const additive = new Group(plus);
  label(additive.names, () => memberNames(nearRing, { plus: additive, times, maps }), nearRing);
  return new NearRing(additive, times, maps);
});

/** Calls the operations on the rows of additive generators only. The row of a sum follows from its summands' rows. */
export function tablesFromGenerators(
  additive: Ambient,
  multiply: (a: number, b: number) => number,
): { plus: Table; times: Table } {
  const { order: size, zero } = additive;
  const sums: Triple[] = [];
  const whole = new Subgroup(additive);
  whole.onSum = (sum, a, b) => sums.push([sum, a, b]);
  for (let a = 0; a < size; a++) whole.adjoin(a);
  const [plus, times] = [new Uint16Array(size * size), new Uint16Array(size * size)];
  for (const a of [zero, ...whole.generators])
    for (let c = 0; c < size; c++) {
      plus[a * size + c] = additive.add(a, c);
      times[a * size + c] = multiply(a, c);
    }
  for (const [sum, a, b] of sums)
    for (let c = 0; c < size; c++) plus[sum * size + c] = plus[a * size + plus[b * size + c]];
  for (const [sum, a, b] of sums)
    for (let c = 0; c < size; c++) times[sum * size + c] = plus[times[a * size + c] * size + times[b * size + c]];
  return { plus: { size, entries: plus }, times: { size, entries: times } };
}
