import { checkElementLimit } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import type { Decisions, Guess } from './decisions';
import { distinctLabels, finder } from './labels';
import { checkWidth, type Square } from './operation';
import { allDistinct, integerIn, lengthOf, type Row } from './rows';

export const HEADERS = [
  ['both', 'above and to the left'],
  ['top', 'above only'],
  ['left', 'to the left only'],
  ['none', 'none'],
] as const;

export type Headers = (typeof HEADERS)[number][0];

/** The length that most of the rows have. */
export function usualLength(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const length of rows.map(lengthOf)) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].reduce((best, next) =>
    next[1] > best[1] || (next[1] === best[1] && next[0] > best[0]) ? next : best,
  )[0];
}

function holdsOnly(labels: readonly string[], rows: readonly Row[]): boolean {
  const find = finder(labels);
  return (
    allDistinct(labels) && rows.every(({ cells }) => cells.every((cell) => cell === '' || find(cell) !== undefined))
  );
}

/** One row or column too many is a header only if it lists the entries. Otherwise the table has lost one. */
export function headersByShape(rows: readonly Row[]): Headers | null {
  const width = usualLength(rows);
  if (rows.length % width === 0) return 'none';
  if (rows.length === width + 1 && holdsOnly(rows[0].cells.slice(0, width), rows)) return 'top';
  return rows.length === width - 1 &&
    holdsOnly(
      rows.map((row) => row.cells[0]),
      rows,
    )
    ? 'left'
    : null;
}

/** The tables in a run of rows with at most one header. Several tables without headers may follow one another. */
export function bareTables(run: readonly Row[], headers: Headers): Pick<Square, 'labels' | 'rows'>[] {
  const skipped = headers === 'left' ? 1 : 0;
  const body = headers === 'top' ? run.slice(1) : run;
  const size = usualLength(run) - skipped;
  checkElementLimit(Math.max(size, body.length / 2), `The table at ${run[0].place}`);
  body.forEach((row, a) => checkWidth(row, size, `Row ${a + 1}`, skipped));
  if (body.length === 0 || (headers === 'none' ? body.length % size !== 0 : body.length !== size))
    throw new Refusal(
      `A table is square, but the one at ${run[0].place} has ${body.length} rows and ${size} columns. A row or column may be missing.`,
    );
  const labels = headers === 'top' ? run[0].cells.slice(0, size) : skipped ? run.map((row) => row.cells[0]) : undefined;
  if (labels && !allDistinct(labels))
    throw new Refusal(`The labels of the table at ${run[0].place} are not all different.`);
  const rows = body.map((row) =>
    row.cells.length === size ? row : { ...row, cells: row.cells.slice(skipped, skipped + size) },
  );
  return range(rows.length / size).map((k) => ({ labels, rows: rows.slice(k * size, (k + 1) * size) }));
}

export function distinctCells(rows: readonly Row[]): string[] {
  const cells = new Set<string>();
  for (const row of rows) for (const cell of row.cells) cells.add(cell);
  cells.delete('');
  return [...cells];
}

/** Whether numbers up to `size` count from 0 or from 1, where only one of the two fits them. */
export function firstNumber(cells: readonly string[], size: number): Guess<'0' | '1'> {
  const numbers = new Set(cells.map(integerIn));
  if (numbers.has(0) || numbers.has(size)) return numbers.has(0) ? '0' : '1';
  return {
    ask: `Neither 0 nor ${size} occurs, so the elements could be numbered from 0 or from 1. Choose the numbering.`,
  };
}

export const NUMBERINGS = [
  ['0', 'numbered from 0'],
  ['1', 'numbered from 1'],
] as const;

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** The elements of tables that have no headers, in the order of their rows. */
export function bareLabels(squares: readonly Square[], first: 0 | 1 | undefined, decisions: Decisions): string[] {
  const { rows } = squares[0];
  const size = rows.length;
  const cells = distinctLabels(distinctCells(squares.flatMap((square) => square.rows)));
  const firstRow = rows[0].cells;
  const numbers = cells.map(integerIn).filter((number) => number !== null);
  const fits = (from: number): boolean => numbers.every((number) => number >= from && number < from + size);
  const numeric = numbers.length >= cells.length / 2;
  const sorted =
    cells.length !== size
      ? []
      : cells.toSorted(numbers.length === size ? (a, b) => integerIn(a)! - integerIn(b)! : COLLATOR.compare);
  /** Whether some element is an identity if the rows are in this order. */
  const hasIdentity = (labels: readonly string[], candidates: readonly number[]): boolean => {
    const find = finder(labels);
    return candidates.some((u) => rows.every((row, a) => find(row.cells[u]) === a && find(rows[u].cells[a]) === a));
  };
  const identityFirst = allDistinct(firstRow) && hasIdentity(firstRow, [0]);
  const identitySorted = cells.length === size && hasIdentity(sorted, range(size));
  // Any row of an abelian group could be the identity's. Numbers are likely to ascend, unless 0 or 1 comes first.
  const ascends = numeric && identitySorted && !/^[01]$/.test(firstRow[0]) && String(sorted) !== String(firstRow);
  // GAP prints the table of a subloop with the numbers that its elements have in the whole loop.
  const isSubset = first === 1 && cells.length === size && numbers.length === size && !fits(1);

  const options = [
    ...NUMBERINGS,
    ...(allDistinct(firstRow) ? [['first-row', 'as in the first row'] as const] : []),
    ...(cells.length === size ? [['sorted', 'in alphabetical order'] as const] : []),
  ];
  let guess: Guess<(typeof options)[number][0]>;
  if (first !== undefined && (numeric || first === 0) && !isSubset) guess = first ? '1' : '0';
  else if (numeric && (fits(0) || fits(1))) guess = firstNumber(cells, size);
  else if (identityFirst && !ascends) guess = 'first-row';
  else if (identitySorted || isSubset) guess = 'sorted';
  else if (numeric && numbers.filter((number) => number >= 0 && number < size).length === size) guess = '0';
  else if (numeric && numbers.filter((number) => number > 0 && number <= size).length === size) guess = '1';
  else
    guess = {
      ask: 'The table has no headers, so nothing says which element each row belongs to. Add headers, or choose the order of the elements.',
    };

  const order = decisions.decide('elements', 'Elements', options, guess);
  if (order === 'sorted') {
    decisions.note('The table has no headers. Its rows were taken to be in the ascending order of the elements.');
    return sorted;
  }
  if (order !== 'first-row') return range(size).map((x) => String(x + Number(order)));
  decisions.note(
    'The table has no headers. Its first row was taken to be that of an identity, which lists the elements.',
  );
  return firstRow;
}
