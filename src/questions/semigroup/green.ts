import { Group } from '../../algebra/group/group';
import { typeName } from '../../algebra/group/recognise';
import { layOut } from '../../algebra/lattice/layout';
import { range } from '../../algebra/numbers';
import { irregularElement, powersOf, weakInverse, zeroOf } from '../../algebra/semigroup/elements';
import type { Semigroup } from '../../algebra/semigroup/families';
import * as green from '../../algebra/semigroup/green';
import { semigroupType } from '../../algebra/semigroup/recognise';
import { identityOf } from '../../algebra/table/laws';
import { tabulate, type Table } from '../../algebra/table/table';
import { readElement } from '../../language/text/elements';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { question, type Answer } from '../question';
import { aSemigroup } from './subject';

export interface EggBox {
  /** Rows are R-classes, columns are L-classes and cells are H-classes. */
  grid: number[][][];
  /** The type of the H-classes that hold an idempotent. Null if the class has none, and so is not regular. */
  group: string | null;
  height: number;
  /** Orders the boxes of one height from left to right. */
  place: number;
}

function groupType({ size, entries }: Table, members: readonly number[]): string {
  const position = new Map(members.map((x, i) => [x, i]));
  const table = tabulate(members.length, (a, b) => position.get(entries[members[a] * size + members[b]])!);
  return typeName(new Group(table)) ?? `a group of order ${members.length}`;
}

/** Past this many covers, the boxes of one height are left in the order of their elements. */
const LAYOUT_LIMIT = 400;

function eggBoxes({ table }: Semigroup) {
  const { covers, heights } = green.dOrder(table);
  const idempotents = green.idempotents(table);
  const isIdempotent = new Set(idempotents);
  const points = covers.length <= LAYOUT_LIMIT ? layOut(heights.length, covers) : undefined;
  const boxes = green.dClasses(table).classes.map((members, d): EggBox => {
    const grid = green.eggBox(table, members);
    const subgroup = grid.flat().find((cell) => cell.some((x) => isIdempotent.has(x)));
    return { grid, group: subgroup ? groupType(table, subgroup) : null, height: heights[d], place: points?.[d].x ?? d };
  });
  const isGroup = boxes.length === 1 && idempotents.length === 1;
  const type = isGroup ? 'a group' : semigroupType(table);
  return { boxes, covers, idempotents, type, identity: identityOf(table), zero: zeroOf(table) };
}

function indexAndPeriod(table: Table, a: number, say: Wording): Answer<number[]> & { powers: number[] } {
  const { powers, index, period } = powersOf(table, a);
  const power = (k: number): Prose => (k === 1 ? 'x' : `x^{${k}}`);
  const reason = `For $x = ${say.element(a)}$, the first power to come back is $${power(index + period)} = ${power(index)}$.`;
  return { value: [index, period], powers, lit: powers, reason };
}

const classQuestion = (summary: string, relation: (table: Table) => green.Partition) =>
  question({ of: aSemigroup, summary, answer: ({ table }) => ({ value: relation(table).classes }) });

export const greenQuestions = {
  size: question({ of: aSemigroup, summary: 'The number of elements', answer: ({ table }) => ({ value: table.size }) }),
  'r-classes': classQuestion('Green’s R-classes, of elements with the same right ideal aS¹', green.rClasses),
  'l-classes': classQuestion('Green’s L-classes, of elements with the same left ideal S¹a', green.lClasses),
  'h-classes': classQuestion('Green’s H-classes, in which an R-class meets an L-class', green.hClasses),
  'd-classes': classQuestion('Green’s D-classes, which in a finite semigroup are the J-classes', green.dClasses),
  idempotents: question({
    of: aSemigroup,
    summary: 'The elements with a·a = a',
    answer: ({ table }) => ({ value: green.idempotents(table), lit: green.idempotents(table) }),
  }),
  'is-regular': question({
    of: aSemigroup,
    summary: 'Whether each a has an x with a·x·a = a',
    answer({ table }, { say }): Answer<boolean> {
      const a = irregularElement(table);
      if (a === null) return { value: true, reason: 'Each $a$ has an $x$ with $a·x·a = a$.' };
      const reason = `No $x$ has $${say.operand(a)}·x·${say.operand(a)} = ${say.element(a)}$.`;
      return { value: false, witness: a, lit: [a], reason };
    },
  }),
  'index-and-period': question({
    of: aSemigroup,
    takes: 'a',
    summary: 'The least m and r with aᵐ⁺ʳ = aᵐ. The field `powers` lists a, a², … until they repeat',
    answer: ({ table, names }, { args, say }) => indexAndPeriod(table, readElement(args[0], names), say),
  }),
  'egg-boxes': question({
    of: aSemigroup,
    internal: true,
    summary: 'The D-classes as grids, and their order',
    answer: (semigroup) => ({ value: eggBoxes(semigroup) }),
  }),
  'about-semigroup-element': question({
    of: aSemigroup,
    takes: 'a',
    internal: true,
    summary: 'The powers and principal ideals of an element',
    answer({ table, names }, { args, say }) {
      const a = readElement(args[0], names);
      const [rightIdeal, leftIdeal] = [table, green.dual(table)].map((side) =>
        range(table.size).filter((x) => green.rightIdeals(side)[a][x]),
      );
      return {
        value: { cycle: indexAndPeriod(table, a, say), rightIdeal, leftIdeal, weakInverse: weakInverse(table, a) },
      };
    },
  }),
};
