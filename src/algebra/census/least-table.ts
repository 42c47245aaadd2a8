import { span } from '../group/closure';
import type { Group } from '../group/group';
import { automorphismsFixing, orbitWithPaths, withoutMaps } from '../group/homomorphisms';
import { identityMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { opposite, type Table, type Triple } from '../table/table';

/** The groups here are small enough for an element to fit in a byte. */
export type Key = Uint8Array;

/** A multiplication that need not be written out: a·b is `values[starts[b] + a]`. */
export interface Columns {
  values: Uint16Array;
  starts: Int32Array;
}

export const columnsOf = (table: Table): Columns => ({
  values: opposite(table).entries,
  starts: new Int32Array(table.size).map((_, b) => b * table.size),
});

/**
 * Finds the least of the tables that the automorphisms of a group make from a multiplication, comparing row by row.
 *
 * The row of a sum is the sum of the rows. So two tables first differ in a leading row: that of an element outside the
 * span of the elements before it. Those rows, one after another, are the table's key.
 */
export class LeastTables {
  readonly keyLength: number;
  private readonly group: Group;
  /** The elements with leading rows. */
  private readonly leaders: number[] = [];
  /** Every other element but zero as [sum, a, b], after a and b. */
  private readonly sums: Triple[] = [];
  /** For each x, how many leaders it takes to span the elements up to x. */
  private readonly depths: Uint8Array;
  /** The automorphisms that agree on the first d leaders stand together, in runs of `runs[d]`. */
  private readonly runs: number[] = [1];
  /** For each automorphism, the first leader at which it differs from the one before, counted from 1. */
  private readonly changes: Uint8Array;
  /** At `alpha * runs.length + d`, the end of that automorphism's run. */
  private readonly runEnds: Int32Array;
  private readonly forward: Uint8Array;
  private readonly backward: Uint8Array;
  /** Where each cell of a key stands in the table. */
  private readonly cellRows: Uint8Array;
  private readonly cellColumns: Uint8Array;
  /** How many leaders' images settle a comparison with the best key up to each cell, and where each is first needed. */
  private readonly needs: Uint8Array;
  private readonly firstNeeding: Int32Array;

  constructor(group: Group) {
    const { order } = group;
    const { leaders, sums, runs } = this;
    this.group = group;
    this.depths = new Uint8Array(order);
    const spanned = span(group, []);
    spanned.onSum = (sum, a, b) => sums.push([sum, a, b]);
    for (const x of group.elements()) {
      if (!spanned.has(x)) leaders.push(x);
      spanned.adjoin(x);
      this.depths[x] = leaders.length;
    }
    this.keyLength = leaders.length * order;
    this.needs = new Uint8Array(this.keyLength);
    this.firstNeeding = new Int32Array(leaders.length + 1);
    this.cellRows = this.needs.map((_, cell) => leaders[Math.floor(cell / order)]);
    this.cellColumns = this.needs.map((_, cell) => cell % order);

    let maps = Uint8Array.from(identityMap(order));
    for (let depth = leaders.length - 1; depth >= 0; depth--) {
      const { generators } = automorphismsFixing(withoutMaps(group), leaders.slice(0, depth));
      const paths = [...orbitWithPaths(leaders[depth], generators, order).values()];
      const more = new Uint8Array(paths.length * maps.length);
      for (const [i, path] of paths.entries())
        for (let at = 0; at < maps.length; at++) more[i * maps.length + at] = path[maps[at]];
      maps = more;
      runs.unshift(maps.length / order);
    }
    this.changes = new Uint8Array(runs[0]);
    this.runEnds = new Int32Array(runs[0] * runs.length);
    for (let alpha = 0; alpha < runs[0]; alpha++)
      for (let depth = leaders.length; depth >= 0; depth--) {
        const passed = alpha % runs[depth];
        if (passed === 0) this.changes[alpha] = depth;
        this.runEnds[alpha * runs.length + depth] = alpha - passed + runs[depth];
      }
    this.forward = maps;
    this.backward = new Uint8Array(maps.length);
    for (let start = 0; start < maps.length; start += order)
      for (let x = 0; x < order; x++) this.backward[start + maps[start + x]] = x;
  }

  /** Writes the least key, and returns the number of an automorphism that gives it. A good guess at that saves time. */
  minimise(columns: Columns, key: Key, guess = 0): number {
    const { forward, backward, changes, runEnds, keyLength, cellRows, cellColumns, needs, firstNeeding } = this;
    const { values, starts } = columns;
    const levels = this.runs.length;
    const { order } = this.group;
    let best = guess;
    this.take(columns, guess, 0, key);
    for (let alpha = 0; alpha < changes.length;) {
      // The cells that need only the images before the changed one agree with the key, as they did just now.
      let cell = firstNeeding[changes[alpha]];
      let difference = 0;
      for (const start = alpha * order; cell < keyLength; cell++) {
        const product = values[starts[forward[start + cellColumns[cell]]] + forward[start + cellRows[cell]]];
        difference = backward[start + product] - key[cell];
        if (difference !== 0) break;
      }
      if (difference < 0) this.take(columns, (best = alpha), cell, key);
      // All automorphisms with the same images of the leaders that this cell needs lose together.
      alpha = difference > 0 ? runEnds[alpha * levels + needs[cell]] : alpha + 1;
    }
    return best;
  }

  /** Makes the key that of an automorphism, from one cell on. */
  private take({ values, starts }: Columns, alpha: number, from: number, key: Key): void {
    const { forward, backward, depths, keyLength, cellRows, cellColumns, needs, firstNeeding } = this;
    const { order } = this.group;
    const start = alpha * order;
    for (let cell = from, need = from > 0 ? needs[from - 1] : 0; cell < keyLength; cell++) {
      const a = cellRows[cell];
      const b = cellColumns[cell];
      key[cell] = backward[start + values[starts[forward[start + b]] + forward[start + a]]];
      const most = Math.max(depths[a], depths[b], depths[key[cell]]);
      while (need < most) firstNeeding[++need] = cell;
      needs[cell] = need;
    }
  }

  /** For each element of the least table, the element of the given table that it stands for. */
  automorphism(number: number): Values {
    const { order } = this.group;
    return Uint16Array.from(this.forward.subarray(number * order, (number + 1) * order));
  }

  tableOf(key: Key): Table {
    const { order, zero, table } = this.group;
    const entries = new Uint16Array(order * order).fill(zero);
    this.leaders.forEach((a, i) => entries.set(key.subarray(i * order, (i + 1) * order), a * order));
    for (const [sum, a, b] of this.sums)
      for (let c = 0; c < order; c++)
        entries[sum * order + c] = table.entries[entries[a * order + c] * order + entries[b * order + c]];
    return { size: order, entries };
  }
}

export const leastTables = perObject((group: Group): LeastTables => new LeastTables(group));
