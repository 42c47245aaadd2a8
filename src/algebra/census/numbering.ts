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
import { classesOfKind } from './kinds';
import { LAST_LABELLED, type Label, type LabelScope } from './label';
import { columnsOf, leastTables, type Columns, type Key, type LeastTables } from './least-table';

/** The numbers of the keys in dictionary order, by a counting sort on three cells at a time, from the last. */
function sortedKeys(keys: Uint8Array, count: number, length: number, values: number): Int32Array {
  let [sorted, spare] = [new Int32Array(count), new Int32Array(count)];
  const digits = new Int32Array(count);
  for (let i = 0; i < count; i++) sorted[i] = i;
  for (let end = length; end > 0; end -= 3) {
    const starts = new Int32Array(values ** 3 + 1);
    for (let i = 0; i < count; i++) {
      let digit = 0;
      for (let cell = Math.max(0, end - 3); cell < end; cell++) digit = digit * values + keys[i * length + cell];
      digits[i] = digit;
      starts[digit + 1]++;
    }
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < count; i++) spare[starts[digits[sorted[i]]]++] = sorted[i];
    [sorted, spare] = [spare, sorted];
  }
  return sorted;
}

/** Visits a multiplication of each class. Without an identity there are too many to write out a table for each. */
function searchClasses(group: Group, scope: LabelScope, visit: (columns: Columns) => void): void {
  if (scope === 'unital') {
    for (const found of classesOfKind(group, scope)) visit(columnsOf(found.times()));
    return;
  }
  const { order, values } = endomorphismMonoid(group);
  const columns = { values, starts: new Int32Array(order) };
  for (const { pi } of nearRingClasses(group)) {
    for (let b = 0; b < order; b++) columns.starts[b] = pi[b] * order;
    visit(columns);
  }
}

/** The classes on a group in the order of their least tables. Places count from 1. */
export class Numbering {
  readonly group: Group;
  readonly count: number;
  private readonly least: LeastTables;
  /** In the order of the search. `sorted` leads into them. */
  private readonly keys: Uint8Array;
  private readonly sorted: Int32Array;

  constructor(group: Group, scope: LabelScope) {
    this.group = group;
    this.least = leastTables(group);
    const { keyLength } = this.least;
    const key = new Uint8Array(keyLength);
    let keys = new Uint8Array(64 * keyLength);
    let [count, best] = [0, 0];
    searchClasses(group, scope, (columns) => {
      if (++count * keyLength > keys.length) {
        const larger = new Uint8Array(2 * keys.length);
        larger.set(keys);
        keys = larger;
      }
      // Neighbours in the search are alike, so the same automorphism often serves both.
      best = this.least.minimise(columns, key, best);
      keys.set(key, (count - 1) * keyLength);
    });
    this.keys = keys;
    this.count = count;
    this.sorted = sortedKeys(keys, this.count, keyLength, group.order);
  }

  nearRingAt(place: number): NearRing {
    return new NearRing(this.group, this.least.tableOf(this.keyAt(place)));
  }

  /** The place of a multiplication that is among the classes, with an isomorphism from the table at that place. */
  find(times: Table): { place: number; from: Values } {
    const key = new Uint8Array(this.least.keyLength);
    const from = this.least.automorphism(this.least.minimise(columnsOf(times), key));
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
