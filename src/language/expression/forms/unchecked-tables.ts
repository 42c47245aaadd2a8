import { Group } from '../../../algebra/group/group';
import { limitText } from '../../../algebra/limits';
import { NearRing } from '../../../algebra/near-ring/near-ring';
import { range } from '../../../algebra/numbers';
import { tabulate, type Table } from '../../../algebra/table/table';
import { written, type Exact } from '../../formula/arithmetic';
import { readSquare, type Names } from '../../text/elements';
import type { Form } from '../form';
import { readList, readString } from '../../text/literals';
import { readNumbers } from '../../formula/number-set';
import type { Source } from '../../text/source';
import { BLANK, type UncheckedTable } from '../structure';
import { readFormula } from '../../formula/table-formula';

const STRANGER_LIMIT = 60_000;

/** Numbers the values outside a set as they come up. */
class Strangers {
  private readonly numbers = new Map<string, number>();

  entry(label: string, size: number, source: Source): number {
    if (!this.numbers.has(label)) this.numbers.set(label, size + this.numbers.size);
    if (this.numbers.size > STRANGER_LIMIT)
      source.refuse(`More entries lie outside the set than the limit of ${limitText(STRANGER_LIMIT)}.`);
    return this.numbers.get(label)!;
  }

  of(table: Table): UncheckedTable {
    return { ...table, strangers: [...this.numbers.keys()] };
  }
}

/** A cell is an element's number, `_` for a blank, or anything else for a value outside the set. */
function readUncheckedTable(source: Source): UncheckedTable {
  const strangers = new Strangers();
  const table = readSquare(source, (cell, size) => {
    const { text } = cell;
    if (/^\d+$/.test(text) && Number(text) < size) return Number(text);
    if (text === '' || text === '_' || text === 'null') return BLANK;
    if (!/^(-?\d+$|")/.test(text))
      cell.refuse(`Expected a number, _ or text in double quotes but found ${cell.quoted}.`);
    return strangers.entry(text.startsWith('"') ? readString(cell) : text, size, cell);
  });
  return strangers.of(table);
}

function formulaTable(set: readonly Exact[], source: Source): UncheckedTable {
  const formula = readFormula(source, set);
  const elements = new Map(set.map((x, element) => [written(x), element]));
  const strangers = new Strangers();
  const table = tabulate(set.length, (a, b) => {
    const label = written(formula(set[a], set[b]));
    return elements.get(label) ?? strangers.entry(label, set.length, source);
  });
  return strangers.of(table);
}

/** The table with each value outside the set that is one of these names read as that element. */
function withNames(table: UncheckedTable, names: Names): UncheckedTable {
  const numbers = new Map(names.map((name, x) => [name, x]));
  const elements = table.strangers.map((label) => numbers.get(label));
  if (elements.every((x) => x === undefined)) return table;
  return { ...table, entries: table.entries.map((entry) => elements[entry - table.size] ?? entry) };
}

const numbered = (size: number): Names => range(size).map(String);

function readNames(source: Source, count: number): Names {
  const items = readList(source, 'a list of names');
  const names = items.map((item) => (item.text.startsWith('"') ? readString(item) : item.text));
  if (names.length !== count) source.refuse(`Expected ${count} names but found ${names.length}.`);
  names.forEach((name, i) => {
    if (name.trim() === '') items[i].refuse('A name cannot be empty.');
    if (names.indexOf(name) < i) items[i].refuse(`Two elements are named ${items[i].quoted}.`);
  });
  return names;
}

function formulaTitle(set: Source, formulas: readonly Source[], fallback: string): string {
  const title = `${set.text} with ${formulas.map(({ text }) => text.replace(/\s*\*\s*/g, '·')).join(' and ')}`;
  return title.length <= 60 ? title : fallback;
}

export const uncheckedTableForms: Form[] = [
  {
    name: 'table',
    takes: 'TABLE',
    summary: 'Any table. A cell may be blank (`_`) or hold a value outside the set',
    example: 'table([[0,1],[1,1]])',
    build([source]) {
      const table = readUncheckedTable(source);
      return { kind: 'table', table, names: numbered(table.size), title: 'This table' };
    },
  },
  {
    name: 'tables',
    takes: 'PLUS, TIMES',
    summary: 'Any two tables on one set',
    example: 'tables([[0,1],[1,0]], [[0,0],[0,1]])',
    build(args) {
      const [plus, times] = args.map(readUncheckedTable);
      if (plus.size !== times.size)
        args[1].refuse(`The first table has ${plus.size} rows but this one has ${times.size}.`);
      return { kind: 'tables', plus, times, names: numbered(plus.size), title: 'This pair of tables' };
    },
  },
  {
    name: 'operation',
    takes: 'SET, FORMULA',
    summary:
      'The table of a formula in a and b on a set of numbers, which need not be closed. Numbers may be fractions or ' +
      'hold i, and `{0..7}` is a range. A formula may use + − * / ^, mod, gcd, lcm, min, max, abs and xor',
    example: 'operation({1,3,5,7}, a*b mod 8)',
    build([source, formula]) {
      const set = readNumbers(source);
      const title = formulaTitle(source, [formula], 'This table');
      return { kind: 'table', table: formulaTable(set, formula), names: set.map(written), title };
    },
  },
  {
    name: 'operations',
    takes: 'SET, PLUS, TIMES',
    summary: 'The tables of two formulas on one set of numbers',
    example: 'operations({0,2,4,6,8}, a+b mod 10, a*b mod 10)',
    build([source, ...formulas]) {
      const set = readNumbers(source);
      const [plus, times] = formulas.map((formula) => formulaTable(set, formula));
      const title = formulaTitle(source, formulas, 'This pair of tables');
      return { kind: 'tables', plus, times, names: set.map(written), title };
    },
  },
  {
    name: 'named',
    takes: 'STRUCTURE, NAMES',
    summary: 'A group, near-ring or table with these names for its elements',
    example: 'named(Z2, ["even", "odd"])',
    build([source, list], read) {
      const structure = read(source);
      const renamed = ({ table }: Group): Group => new Group(table, readNames(list, table.size));
      switch (structure.kind) {
        case 'group':
          return { ...structure, group: renamed(structure.group) };
        case 'near-ring':
          return { ...structure, nearRing: new NearRing(renamed(structure.nearRing.group), structure.nearRing.times) };
        case 'maps':
          return { ...structure, nearRing: { ...structure.nearRing, group: renamed(structure.nearRing.group) } };
      }
      const names = readNames(list, structure.names.length);
      return structure.kind === 'table'
        ? { ...structure, names, table: withNames(structure.table, names) }
        : { ...structure, names, plus: withNames(structure.plus, names), times: withNames(structure.times, names) };
    },
  },
];
