import { smallGroup, type GroupId } from '../group/catalogue';
import type { Group } from '../group/group';
import { isomorphism } from '../group/homomorphisms';
import { compose, identityMap, invertMap, sameMap, type Values } from '../group/maps';
import { identify } from '../group/recognise';
import { lazy, perObject } from '../lazy';
import { NearRing } from '../near-ring/near-ring';
import { lexicographic } from '../numbers';
import { identityOf } from '../table/laws';
import type { Table } from '../table/table';
import { renumbered } from './canonical-form';
import { nearRingClasses } from './census';
import { endomorphismMonoid } from './endomorphism-monoid';
import { LAST_LABELLED, type Label, type LabelScope } from './label';
import { leastTables, type Key, type LeastTables } from './least-table';

/** The numbers of the keys in dictionary order, by a counting sort on each cell from the last. */
function sortedKeys(keys: Uint8Array, count: number, length: number, values: number): Int32Array {
  let sorted = new Int32Array(count).map((_, i) => i);
  let spare = new Int32Array(count);
  for (let cell = length - 1; cell >= 0; cell--) {
    const starts = new Int32Array(values + 1);
    for (let i = 0; i < count; i++) starts[keys[i * length + cell] + 1]++;
    for (let value = 1; value < values; value++) starts[value] += starts[value - 1];
    for (let i = 0; i < count; i++) spare[starts[keys[sorted[i] * length + cell]]++] = sorted[i];
    [sorted, spare] = [spare, sorted];
  }
  return sorted;
}

/** The classes on a group in the order of their least tables. Places count from 1. */
export class Numbering {
  readonly group: Group;
  readonly count: number;
  private readonly least: LeastTables;
  /** These two are in the order of the search, and `sorted` leads into them. */
  private readonly keys: Uint8Array;
  private readonly automorphismCounts: number[] = [];
  private readonly sorted: Int32Array;

  constructor(group: Group, scope: LabelScope) {
    this.group = group;
    this.least = leastTables(group);
    const { keyLength } = this.least;
    const key = new Uint8Array(keyLength);
    const [{ order }, { values }] = [group, endomorphismMonoid(group)];
    // One table serves all classes, since making one for each would take longer than the search.
    const times = { size: order, entries: new Uint16Array(order * order) };
    let keys = new Uint8Array(64 * keyLength);
    for (const { pi, automorphisms } of nearRingClasses(group, { scope })) {
      const end = this.automorphismCounts.push(automorphisms) * keyLength;
      if (end > keys.length) {
        const larger = new Uint8Array(2 * keys.length);
        larger.set(keys);
        keys = larger;
      }
      for (let b = 0; b < order; b++)
        for (let a = 0; a < order; a++) times.entries[a * order + b] = values[pi[b] * order + a];
      this.least.minimise(times, key);
      keys.set(key, end - keyLength);
    }
    this.keys = keys;
    this.count = this.automorphismCounts.length;
    this.sorted = sortedKeys(keys, this.count, keyLength, group.order);
  }

  nearRingAt(place: number): NearRing {
    return new NearRing(this.group, this.least.tableOf(this.keyAt(place)));
  }

  automorphismsAt(place: number): number {
    return this.automorphismCounts[this.sorted[place - 1]];
  }

  /** The place of a multiplication that is among the classes, with an isomorphism from the table at that place. */
  find(times: Table): { place: number; from: Values } {
    const key = new Uint8Array(this.least.keyLength);
    const from = this.least.automorphism(this.least.minimise(times, key));
    let [low, high] = [1, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lexicographic(this.keyAt(middle), key) < 0) low = middle + 1;
      else high = middle;
    }
    return { place: low, from };
  }

  private keyAt(place: number): Key {
    const { keyLength } = this.least;
    const start = this.sorted[place - 1] * keyLength;
    return this.keys.subarray(start, start + keyLength);
  }
}

const numberings = perObject((group: Group) => ({
  all: lazy(() => new Numbering(group, 'all')),
  unital: lazy(() => new Numbering(group, 'unital')),
}));

export const numberingOf = (id: GroupId, scope: LabelScope): Numbering => numberings(smallGroup(...id))[scope]();

/** For each element of the group's copy in the catalogue, the element of the group. */
const fromCatalogue = perObject((group: Group): Values => isomorphism(smallGroup(...identify(group)!.id), group)!);

export interface Labelled extends Label {
  /** The number of classes that it is among. */
  among: number;
  /** For each element of the near-ring, the element of the labelled table. */
  isomorphism: Values;
}

/** The near-ring's place in one numbering, or null if that numbering does not hold it. */
export function labelAmong(scope: LabelScope, { group, times, size }: NearRing): Labelled | null {
  if (size > LAST_LABELLED[scope] || (scope === 'unital' && identityOf(times) === null)) return null;
  const { id } = identify(group)!;
  const [numbering, elements] = [numberingOf(id, scope), fromCatalogue(group)];
  const { place, from } = numbering.find(renumbered(times, elements));
  return { scope, id: [...id, place], among: numbering.count, isomorphism: invertMap(compose(elements, from)) };
}

/** Whether the group's elements are numbered as in the labelled tables. */
export const isNumberedAsLabels = (group: Group): boolean =>
  sameMap(group.table.entries, smallGroup(...identify(group)!.id).table.entries);

/** For multiplications on one group: the place of each in a numbering, and the labelled table carried to that group. */
export function placing(group: Group, scope: LabelScope): (times: Table) => { place: number; times: Table } {
  const numbering = numberingOf(identify(group)!.id, scope);
  const isOwn = isNumberedAsLabels(group);
  const elements = isOwn ? identityMap(group.order) : fromCatalogue(group);
  const back = invertMap(elements);
  return (times) => {
    const { place } = numbering.find(isOwn ? times : renumbered(times, elements));
    const labelled = numbering.nearRingAt(place).times;
    return { place, times: isOwn ? labelled : renumbered(labelled, back) };
  };
}

/** Its label among all near-rings where there is one, else among those with identity, else null. */
export const labelOf = (nearRing: NearRing): Labelled | null =>
  labelAmong('all', nearRing) ?? labelAmong('unital', nearRing);
