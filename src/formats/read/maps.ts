import { catalogueOfOrder } from '../../algebra/group/catalogue';
import { checkElementLimit } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { elementNamed, type Names } from '../../language/text/elements';
import { evaluate } from '../../language/expression/evaluate';
import { asGroup } from '../../language/expression/structure';
import { distinctCells, firstNumber, NUMBERINGS, usualLength } from './bare';
import type { Decisions, Guess } from './decisions';
import { finder } from './labels';
import { checkWidth, type Listing } from './operation';
import { allDistinct, integerIn, lengthOf, quoted, type Row } from './rows';

/** Such as f₁(x). */
export const isMapName = (cell: string): boolean => /^\p{L}[\w₀-₉]*\(\p{L}\)$/u.test(cell);

/** Whether the rows are maps. Rows that are nearly a square are more likely a table that has lost some. */
export function holdsMaps(rows: readonly Row[], isTable: boolean, decisions: Decisions): boolean {
  const named = rows.some((row) => isMapName(row.cells[0]));
  const few = rows.length <= 2 || rows.length <= usualLength(rows) / 2;
  const options = [
    ['tables', 'tables'],
    ['maps', 'maps on a group'],
  ] as const;
  return decisions.decide('holds', 'The rows are', options, named || (few && !isTable) ? 'maps' : 'tables') === 'maps';
}

/** A row without the name in front of it, such as `f(x)`, `f:` or `f =`. */
function unnamed(row: Row): Row {
  const [first, second] = row.cells;
  const assigned = /^(?::?=|:|↦|->)$/.test(second);
  const named =
    isMapName(first) ||
    /^\p{L}[\w₀-₉]*:$/u.test(first) ||
    (integerIn(first) === null &&
      integerIn(second) !== null &&
      row.cells.slice(1, lengthOf(row)).every((cell) => integerIn(cell) !== null));
  return { ...row, cells: row.cells.slice(assigned ? 2 : named ? 1 : 0, lengthOf(row)) };
}

const NOTATIONS = [
  ['lists', 'each row lists the values of a map'],
  ['two-row', 'the first row lists the elements'],
] as const;

/** Rows as value lists or in two-row notation, in which the row of elements may be repeated above each map. */
export function listingsOf(named: readonly Row[], decisions: Decisions): Listing[] {
  const headed = named.length > 1 && /^[xγ]$/.test(named[0].cells[0]) && isMapName(named[1].cells[0]);
  const rows = named.map((row) => (headed ? { ...row, cells: row.cells.slice(1, lengthOf(row)) } : unnamed(row)));
  const top = rows[0].cells;
  const isMapToo = rows[0].cells.length < lengthOf(named[0]) && !/^[xγ]:?$/.test(named[0].cells[0]);
  if (rows.length === 1 || !allDistinct(top) || isMapToo) return rows.map((values) => ({ values }));
  const counting = top.every((cell, i) => integerIn(cell) === i + integerIn(top[0])!);
  const guess =
    headed || counting
      ? 'two-row'
      : {
          ask: 'The first row could list the elements, as in two-row notation, or the values of a map. Choose the notation.',
        };
  if (decisions.decide('notation', 'Notation', NOTATIONS, guess) === 'lists') return rows.map((values) => ({ values }));
  const paired = rows.length % 2 === 0 && rows.every((row, i) => i % 2 === 1 || String(row.cells) === String(top));
  return rows.filter((_, i) => (paired ? i % 2 === 1 : i > 0)).map((values) => ({ values, elements: top }));
}

/** The group that the maps act on, which a list of values does not say. `current` is the one on the screen. */
export function groupFor(listings: readonly Listing[], current: string | undefined, decisions: Decisions): string {
  const order = listings[0].elements?.length ?? usualLength(listings.map(({ values }) => values));
  checkElementLimit(order, `The map at ${listings[0].values.place}`);
  const known =
    order <= 32 && order > 0 ? catalogueOfOrder(order).map(({ id, name }) => [`SmallGroup(${id})`, name] as const) : [];
  const options = new Map<string, string>([[`Z${order}`, `The residues modulo ${order}`], ...known]);
  const fits = current !== undefined && asGroup(evaluate(current)).order === order;
  if (fits) options.set(current, 'The group on the screen');
  const { group } = decisions.choices;
  if (group !== undefined && !options.has(group)) options.set(group, group);
  const rows = listings.length === 1 ? 'This is one row' : `These are ${listings.length} rows`;
  const ask = `${rows} of ${order} entries, so not a square table. To read maps, choose the group of order ${order} that they act on.`;
  return decisions.decide('group', 'Group', [...options], fits ? current : { ask });
}

function numbering(
  listings: readonly Listing[],
  names: Names,
  first: 0 | 1 | undefined,
  decisions: Decisions,
): (cell: string) => number | undefined {
  const cells = distinctCells(
    listings.flatMap(({ values, elements = [] }) => [values, { ...values, cells: elements }]),
  );
  const find = finder(names);
  const byName = (cell: string): number | undefined => find(cell) ?? elementNamed(cell, names);
  if (cells.some((cell) => integerIn(cell) === null)) return byName;
  const ownNumbers = names.some((name, x) => name !== String(x)) && cells.every((cell) => find(cell) !== undefined);
  const guess: Guess<string> =
    first !== undefined ? String(first) : ownNumbers ? 'names' : firstNumber(cells, names.length);
  const options = [...NUMBERINGS, ...(ownNumbers ? [['names', 'by their names'] as const] : [])];
  const from = decisions.decide<string>('elements', 'Elements', options, guess);
  if (from === 'names') return byName;
  if (from === '1')
    decisions.note(
      `Position 1 was read as ${quoted(names[0])}, and so on in this app's order of the elements, which may differ from GAP's.`,
    );
  return (cell) => {
    const element = integerIn(cell)! - Number(from);
    return element >= 0 && element < names.length ? element : undefined;
  };
}

/** The values of each map as element numbers. `own` says that the names come from the same file as the maps. */
export function mapsOf(
  listings: readonly Listing[],
  names: Names,
  first: 0 | 1 | undefined,
  own: boolean,
  decisions: Decisions,
): number[][] {
  const element = own ? finder(names) : numbering(listings, names, first, decisions);
  return listings.map(({ values, elements }, i) => {
    checkWidth(values, names.length, `Map ${i + 1}`);
    const read = (cells: readonly string[]): number[] =>
      range(names.length).map((column) => {
        const found = cells[column] ? element(cells[column]) : undefined;
        if (found !== undefined) return found;
        throw new Refusal(
          `Map ${i + 1} (${values.place}), column ${column + 1}: ${cells[column] ? `${quoted(cells[column])} is not an element of the group` : 'the entry is missing'}.`,
        );
      });
    const images = read(values.cells);
    if (!elements) return images;
    const points = read(elements);
    if (new Set(points).size < elements.length)
      throw new Refusal(`The row above map ${i + 1} (${values.place}) does not list each element once.`);
    return range(names.length).map((x) => images[points.indexOf(x)]);
  });
}
