import type { Group } from '../group/group';
import { addMaps, constantMap, type Values } from '../group/maps';
import type { Chain } from '../maps/chain';
import { basePoints, multipleOf, type Operator } from './chains';
import { levelOf } from './kernel';
import { zeros, type Matrix, type Row } from './modules';

/** A member of one level, with the basis vectors that it is the sum of, modulo the bottom. */
interface Entry {
  member: Values;
  summands: number[];
}

/** An elementary abelian factor of two subgroups of N, as a vector space over the field of p elements. */
export class Layer {
  /** The vectors for each of the given subgroups come before those for the next. */
  readonly basis: Values[] = [];
  private readonly group: Group;
  private readonly p: number;
  private readonly levels: { point: number; entries: (Entry | undefined)[] }[];

  /** `above` ascends from the subgroup after `bottom` to the top. */
  constructor(p: number, bottom: Chain, above: readonly Chain[]) {
    const { group } = bottom;
    this.group = group;
    this.p = p;
    this.levels = basePoints(above.at(-1)!).map((point) => {
      const entries = new Array<Entry | undefined>(group.order).fill(undefined);
      for (const [value, member] of levelOf(bottom, point)) entries[value] = { member, summands: [] };
      return { point, entries };
    });
    for (const chain of above)
      for (const { point, entries } of this.levels)
        for (const { values } of chain.generatorsAt(point)) {
          if (entries[values[point]]) continue;
          const place = this.basis.push(values) - 1;
          for (let { member, summands } of entries.filter((entry) => entry !== undefined))
            for (let k = 1; k < p; k++) {
              [member, summands] = [addMaps(group, member, values), [...summands, place]];
              entries[member[point]] = { member, summands };
            }
        }
  }

  /** The coordinates of a member of the top. It is changed on the way. */
  private coordinates(x: Values): Row {
    const { zero, negatives, table } = this.group;
    const row = zeros(this.basis.length);
    for (const { point, entries } of this.levels) {
      const entry = x[point] === zero ? undefined : entries[x[point]];
      if (!entry) continue;
      for (let i = point; i < x.length; i++) x[i] = table.entries[negatives[entry.member[i]] * table.size + x[i]];
      for (const place of entry.summands) row[place] = (row[place] + 1) % this.p;
    }
    return row;
  }

  /** The matrices of some operators, without repeats or multiples of the identity, which keep every subspace. */
  matrices(operators: readonly Operator[]): Matrix[] {
    const all = operators.map((operator) => this.basis.map((x) => this.coordinates(operator(x))));
    const isScalar = (matrix: Matrix): boolean =>
      matrix.every((row, i) => row.every((entry, j) => entry === (i === j ? matrix[0][0] : 0)));
    return [...new Map(all.filter((matrix) => !isScalar(matrix)).map((matrix) => [matrix.join(), matrix])).values()];
  }

  member(row: Row): Values {
    const { group } = this;
    return this.basis.reduce(
      (sum, x, i) => (row[i] === 0 ? sum : addMaps(group, sum, multipleOf(group, row[i], x))),
      constantMap(group.order, group.zero),
    );
  }
}
