import { checkElementLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import type { Decisions, Guess } from './decisions';
import { finder } from './labels';
import { checkWidth, isLatin } from './operation';
import { allDistinct, integerIn, lengthOf, quoted, type Row } from './rows';

/** A row that may be the header of a table, with the rows under it. */
export interface Header {
  /** Null where the header starts with its first label, one place further left than the columns. */
  corner: string | null;
  labels: string[];
  place: string;
  /** As many rows as there are labels, or fewer where the file ends or another table starts. */
  below: Row[];
}

/** A corner such as +, ∘, (mod 4)·, a·b or "times", which no bare table would have as an entry. */
export const isSign = (cell: string): boolean =>
  /^(?:[^\p{L}\p{N}\s()[\]{}?_]{1,2}|[+×·∗*⊕⊗⊙] ?(?:[₀-₉]+|_\d+|\(?mod ?\d+\)?)|\(?mod ?\d+\)? ?[+×·∗*]|[×·∗*⊕⊗⊙]\d+|a[+·]b|plus|times|add|mult?|op)$/iu.test(
    cell,
  );

const fitsSet = (cells: readonly string[], find: (cell: string) => number | undefined): number =>
  cells.filter((cell) => find(cell) !== undefined).length;

/** The header in row i, if most of its labels come again at the start of the rows under it. */
export function headerAt(rows: readonly Row[], i: number): Header | null {
  const cells = rows[i].cells.slice(0, lengthOf(rows[i]));
  const next = rows.at(i + 1);
  if (!next) return null;
  const cornerless = cells[0] !== '' && !isSign(cells[0]) && lengthOf(next) === cells.length + 1;
  const labels = cornerless ? cells : cells.slice(1);
  const find = finder(labels);
  const candidates = rows.slice(i + 1, i + 1 + labels.length);
  const end = candidates.findIndex(
    ({ cells: [first] }) => find(first) === undefined && (first === '' || isSign(first)),
  );
  const below = end < 0 ? candidates : candidates.slice(0, end);
  const matched = fitsSet([...new Set(below.map((row) => row.cells[0]))], find);
  if (matched <= labels.length / 2 || (find(next.cells[0]) === undefined && cells[0] !== '' && !isSign(cells[0])))
    return null;
  return { corner: cornerless ? null : cells[0], labels, place: rows[i].place, below };
}

/**
 * Whether such a row really is a header. In a group's table without headers, too, the first row and the first column
 * hold the same elements, so it depends on the corner.
 */
export function isHeader({ corner, labels, below, place }: Header): Guess<'both' | 'none'> {
  // The corner +3 over three labels means addition modulo 3.
  if (corner !== null && (isSign(corner) || corner === `+${labels.length}`)) return 'both';
  const body = below.map((row) => ({ ...row, cells: row.cells.slice(1, labels.length + 1) }));
  const find = finder(labels);
  const strangers = new Set(
    body.flatMap(({ cells }) => cells.filter((cell) => cell !== '' && find(cell) === undefined)),
  );
  const ask = (other: string): Guess<never> => ({
    ask: `The row in ${place} could be a header with ${corner ? quoted(corner) : 'nothing'} in its corner, or ${other}. Say whether the table has headers.`,
  });
  if (corner === null)
    return strangers.size === 0 || below.every((row, a) => find(row.cells[0]) === a) ? 'both' : 'none';
  // A Latin square whose first cell is empty or mistyped has its lost entry once in each of the other rows.
  const lacksOneEntry =
    strangers.size === 1 &&
    !strangers.has(corner) &&
    labels.length > 2 &&
    below.every((row) => find(row.cells[0]) !== undefined) &&
    body.every(({ cells }) => cells.some((cell) => strangers.has(cell)));
  if (lacksOneEntry && isLatin(body) && integerIn(corner) === null)
    return ask('the first row of a table without headers, with a wrong first cell');
  if (corner === '') return 'both';
  const withIdentity = ask('the row of an identity in a table without headers');
  if (integerIn(corner) === null || integerIn(labels[0]) === null) {
    if (strangers.has(corner)) return 'none';
    return /^(?:e|id|1|0)$/i.test(corner) && find(corner) === undefined ? withIdentity : 'both';
  }
  const asGroup =
    labels.length > 1 && below.length === labels.length && strangers.size === 0 && allDistinct(labels) && isLatin(body);
  return asGroup ? withIdentity : 'none';
}

/** The positions of the columns in the order of the rows, or a refusal that says which label does not pair up. */
function pairUp({ labels, place }: Header, rows: readonly Row[], decisions: Decisions): number[] {
  const find = finder(labels, decisions);
  const columns = rows.map(({ cells: [label], place: here }) => {
    const column = find(label);
    if (column === undefined)
      throw new Refusal(`Row ${quoted(label)} (${here}) has no column in the header (${place}).`);
    return column;
  });
  const again = columns.findIndex((column, a) => columns.indexOf(column) < a);
  if (again >= 0)
    throw new Refusal(`Two rows are labelled ${quoted(rows[again].cells[0])}; the second is in ${rows[again].place}.`);
  labels.forEach((label, column) => {
    if (columns.includes(column)) return;
    const entries = rows.map((row) => row.cells[column + 1] ?? '');
    const isElement =
      fitsSet(entries, find) >= rows.length / 2 || (label !== '' && rows.some((row) => row.cells.includes(label)));
    if (isElement) throw new Refusal(`Column ${quoted(label)} of the header (${place}) has no row.`);
    decisions.note(`The column ${quoted(label)} has no row and holds no elements, so it was left out.`);
  });
  return columns;
}

/** The labels and the rows of the table under a header. */
export function headedTable(header: Header, decisions: Decisions): { labels: string[]; rows: Row[] } {
  const { labels, place, below } = header;
  checkElementLimit(Math.min(labels.length, below.length), `The table at ${place}`);
  const repeated = labels.find((label, i) => label !== '' && labels.indexOf(label) < i);
  if (repeated) throw new Refusal(`The header (${place}) has two columns labelled ${quoted(repeated)}.`);
  // Text under a table that has a column of remarks is not one of its rows.
  const find = finder(labels);
  const isRow = (row: Row): boolean => fitsSet(row.cells, find) > lengthOf(row) / 2 || find(row.cells[0]) !== undefined;
  const rows = below.slice(0, below.findLastIndex(isRow) + 1);
  const columns = pairUp(header, rows, decisions);
  const width = Math.max(...columns) + 1;
  return {
    labels: rows.map((row) => row.cells[0]),
    rows: rows.map((row) => {
      const withoutRemarks = width < labels.length ? { ...row, cells: row.cells.slice(0, width + 1) } : row;
      checkWidth(withoutRemarks, width, `Row ${quoted(row.cells[0])}`, 1);
      return { ...row, cells: columns.map((column) => row.cells[column + 1]) };
    }),
  };
}
