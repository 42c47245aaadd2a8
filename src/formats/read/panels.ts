import { range } from '../../algebra/numbers';
import { isSign } from './headed';
import { finder } from './labels';
import { allDistinct, integerIn, lengthOf, type Row } from './rows';

const filled = (row: Row): number => row.cells.reduce((count, cell) => count + Number(cell !== ''), 0);

/** What a sentence leaves between or after tables that stand side by side. */
const CONNECTIVE = /^(?:and|und|et|or|with|[,.;])$/;

/** The same number of cells for each of several tables, or null. */
function blocks(cells: readonly string[], count: number): string[][] | null {
  const width = cells.length / count;
  return Number.isInteger(width) ? range(count).map((k) => cells.slice(k * width, (k + 1) * width)) : null;
}

/** The tables whose headers share row i, as in `+ 0 1 · 0 1`, each as its own rows. */
function tablesAbreast(rows: readonly Row[], i: number): Row[][] | null {
  const cellsOf = (row: Row): string[] => row.cells.slice(0, lengthOf(row)).filter((cell) => !CONNECTIVE.test(cell));
  if (i + 1 === rows.length || (integerIn(rows[i].cells[0]) !== null && lengthOf(rows[i + 1]) <= lengthOf(rows[i])))
    return null;
  const top = rows[i].cells
    .slice(0, lengthOf(rows[i]))
    .filter((cell, b) => !CONNECTIVE.test(cell) || (cell === '.' && b < lengthOf(rows[i]) - 1));
  for (const count of [2, 3, 4]) {
    const cornerless = !isSign(top[0] ?? '') && cellsOf(rows[i + 1]).length === top.length + count;
    const headers = blocks(top, count)?.map((cells) => (cornerless ? ['', ...cells] : cells));
    if (!headers || headers[0].length < 2 || !headers.every((cells) => allDistinct(cells.slice(1)))) continue;
    const size = headers[0].length - 1;
    const repeats = headers.every((cells) => String(cells.slice(1)) === String(headers[0].slice(1)));
    const signed = headers.every(([corner]) => isSign(corner));
    if (repeats ? !signed && headers.some(([corner]) => integerIn(corner) !== null) : !signed || size < 2) continue;
    const body = rows.slice(i + 1, i + 1 + size);
    // Longer words of a sentence that runs through the tables are no entries either.
    const own = new Set(top);
    const withoutWords = (cells: string[]): string[] =>
      cells.length > count * (size + 1)
        ? cells.filter((cell) => own.has(cell) || !/^\p{L}{2,}[,.:]?$|^\(\d+(?:\.\d+)*\)$/u.test(cell))
        : cells;
    const cut = body.map((row) => blocks(withoutWords(cellsOf(row)), count));
    const fits =
      body.length === size &&
      headers.every((cells, k) => {
        const find = finder(cells.slice(1));
        return cut.every((parts, a) => parts?.[k].length === size + 1 && find(parts[k][0]) === a);
      });
    // One table whose labels include a sign goes on for more rows.
    const goesOn = allDistinct(top) && top.indexOf(rows[i + 1 + size]?.cells[0]) > 0;
    if (fits && !goesOn && (signed || size > 1))
      return headers.map((cells, k) => [
        { ...rows[i], cells },
        ...body.map((row, a) => ({ ...row, cells: cut[a]![k] })),
      ]);
    // A row is too long or too short. Cutting by the header lets the message name it.
    if (repeats && signed && count === 2 && !headers[0].slice(1).includes(headers[1][0]))
      return [[0, size + 1], [size + 1]].map((ends) =>
        [rows[i], ...body].map((row) => ({ ...row, cells: row.cells.slice(...ends) })),
      );
  }
  return null;
}

function oneUnderAnother(rows: readonly Row[]): Row[] {
  const result: Row[] = [];
  /** The labels of the last header whose rows have yet to come. */
  let awaited = new Set<string>();
  for (let i = 0; i < rows.length; i++) {
    // A header follows no row of its own length, unless that ended other tables.
    const inside =
      i > 0 &&
      result.at(-1) === rows[i - 1] &&
      lengthOf(rows[i - 1]) === lengthOf(rows[i]) &&
      !isSign(rows[i].cells[0]);
    const isLabelled = awaited.delete(rows[i].cells[0]);
    const tables = inside || isLabelled ? null : tablesAbreast(rows, i);
    if (!isLabelled) awaited = new Set(!tables && isSign(rows[i].cells[0]) ? rows[i].cells.slice(1) : []);
    for (const row of tables?.flat() ?? [rows[i]]) result.push(row);
    if (tables) i += tables[0].length - 1;
  }
  return result;
}

/** The ranges of columns between the empty ones. A title, which is a single cell, fills no column. */
function columnRanges(rows: readonly Row[]): [from: number, to: number][] {
  const used: boolean[] = [];
  for (const row of rows) if (filled(row) > 1) row.cells.forEach((cell, i) => cell !== '' && (used[i] = true));
  const ranges: [number, number][] = [];
  used.forEach((_, i) => (used[i - 1] ? ranges[ranges.length - 1][1]++ : ranges.push([i, i + 1])));
  return ranges;
}

/** Mirrors a table whose sign and row labels stand in the last column. */
function labelsFirst(rows: Row[]): Row[] {
  const width = rows.length > 2 ? lengthOf(rows[0]) : 0;
  const header = rows[0]?.cells.slice(0, width) ?? [];
  const mirrored =
    width === rows.length &&
    header.findIndex(isSign) === width - 1 &&
    allDistinct(header) &&
    rows.every((row, a) => lengthOf(row) === width && (a === 0 || !row.cells.includes(header[width - 1])));
  return mirrored ? rows.map((row) => ({ ...row, cells: row.cells.slice(0, width).reverse() })) : rows;
}

/** The rows that are not empty, without their margins, and with tables that stand side by side put one under another. */
export function stacked(all: readonly Row[]): Row[] {
  const rows = oneUnderAnother(labelsFirst(all.filter((row) => lengthOf(row) > 0)));
  let ranges = columnRanges(rows);
  // More gaps than tables could leave are the empty columns of one table.
  if (ranges.length > 8) ranges = [[ranges[0][0], Infinity]];
  if (ranges.length === 0 || (ranges.length === 1 && ranges[0][0] === 0)) return rows;
  return ranges.flatMap(([from, to], i) => {
    const isLast = i === ranges.length - 1;
    const panel = rows.map((row) => {
      const title = i === 0 && filled(row) === 1 && lengthOf(row) <= from;
      return { ...row, cells: title ? [row.cells[lengthOf(row) - 1]] : row.cells.slice(from, isLast ? undefined : to) };
    });
    return panel.filter((row) => lengthOf(row) > 0);
  });
}
