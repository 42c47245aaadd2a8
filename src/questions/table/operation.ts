import { Refusal } from '../../algebra/refusal';
import { opposite, type Pair, type Table } from '../../algebra/table/table';
import { BLANK, blankCell } from '../../algebra/table/unchecked';
import type { Names } from '../../language/text/elements';
import { literal, type Prose } from '../../language/prose/prose';
import { asNearRing, type Structure, type UncheckedTable } from '../../language/expression/structure';
import { Wording } from '../../language/prose/wording';
import type { Subject } from '../question';

export type Sign = '+' | '·';

/** A cell that a witness reads. Where the witness compares two computations, `side` says in which. */
export interface WitnessCell {
  sign: Sign;
  row: number;
  column: number;
  side: 0 | 1;
}

/** A table with the means to write about it. Products are written as the table has them, in either convention. */
export class Operation {
  readonly table: Table | UncheckedTable;
  readonly sign: Sign;
  readonly names: Names;
  readonly say: Wording;

  constructor(table: Table | UncheckedTable, names: Names, sign: Sign) {
    this.table = table;
    this.sign = sign;
    this.names = names;
    this.say = new Wording(names, 'right');
  }

  at(a: number, b: number): number {
    return this.table.entries[a * this.table.size + b];
  }

  /** What a cell holds, which may lie outside the set. */
  entry(x: number): Prose {
    if (x === BLANK) return '?';
    const { table } = this;
    return x < table.size ? this.say.element(x) : literal((table as UncheckedTable).strangers[x - table.size]);
  }

  /** The operation applied to elements, or to terms that are written already. */
  term(...operands: (number | Prose)[]): Prose {
    const written = operands.map((x) => (typeof x === 'number' ? this.say.operand(x) : x));
    return written.join(this.sign === '+' ? ' + ' : '·');
  }

  /** a·b = c */
  equation(a: number, b: number): Prose {
    return `${this.term(a, b)} = ${this.entry(this.at(a, b))}`;
  }

  cells(side: 0 | 1, ...pairs: Pair[]): WitnessCell[] {
    return pairs.map(([row, column]) => ({ sign: this.sign, row, column, side }));
  }

  /** This operation, or a refusal that names an empty cell. */
  filled(): this {
    const blank = blankCell(this.table);
    if (blank) {
      const [row, column] = blank.map((x) => this.say.names[x]);
      throw new Refusal(`The cell in row ${row}, column ${column} is empty.`, { witness: blank });
    }
    return this;
  }
}

export interface Operations {
  plus: Operation;
  times: Operation;
}

export const pairOfOperations = (plus: Table, times: Table, names: Names): Operations => ({
  plus: new Operation(plus, names, '+'),
  times: new Operation(times, names, '·'),
});

/** A group's addition, a single table, or the multiplication of a pair of tables. */
export function operationOf(structure: Structure): Operation {
  if (structure.kind === 'group') return new Operation(structure.group.table, structure.group.names, '+');
  return structure.kind === 'table'
    ? new Operation(structure.table, structure.names, '·')
    : operationsOf(structure).times;
}

export function operationsOf(structure: Structure): Operations {
  if (structure.kind === 'tables') return pairOfOperations(structure.plus, structure.times, structure.names);
  const { group, times } = asNearRing(structure);
  return pairOfOperations(group.table, times, group.names);
}

/** The pair with its multiplication transposed, as the left convention shows a near-ring. */
export const mirrored = ({ plus, times }: Operations): Operations =>
  pairOfOperations(plus.table, opposite(times.table), plus.names);

export const oneTable: Subject<Operation> = {
  name: 'a table',
  kinds: ['group', 'table'],
  view: (structure) => operationOf(structure).filled(),
  names: ({ names }) => names,
};

export const oneTableOrMultiplication: Subject<Operation> = {
  ...oneTable,
  name: 'a table, or the multiplication of a pair',
  kinds: ['group', 'table', 'tables'],
};

export const twoTables: Subject<Operations> = {
  name: 'a pair of tables',
  kinds: ['tables'],
  view(structure) {
    const { plus, times } = operationsOf(structure);
    return { plus: plus.filled(), times: times.filled() };
  },
  names: ({ plus }) => plus.names,
};

export const twoTablesOrNearRing: Subject<Operations> = {
  ...twoTables,
  name: 'a pair of tables, or a near-ring small enough to tabulate',
  kinds: ['tables', 'near-ring', 'maps'],
};
