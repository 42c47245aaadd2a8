import { ELEMENT_LIMIT } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import { alignedRows, unruled, words } from './aligned';
import { distinctCells } from './bare';
import { Decisions } from './decisions';
import { gridContents } from './grid';
import { isSign } from './headed';
import { finder } from './labels';
import type { Contents } from './operation';
import { checkCellLimit, integerIn, lengthOf, LineCounter, occurrences, wordCount, type Row } from './rows';

const byLines = (text: string, cut: (line: string) => string[]): Row[] =>
  unruled(text).map((line, i) => ({ cells: cut(line), place: `line ${i + 1}` }));

/** Labels with single spaces in them, set apart by wider gaps or by bars. */
const byGaps = (text: string): Row[] =>
  byLines(text, (line) =>
    line
      .split(/\s\s+|[\t|¦│┃║]/)
      .map((cell) => cell.trim())
      .filter((cell) => cell !== ''),
  );

/** A PDF gives `1 + K` and `a 2`, for a², with the same spaces as those between cells. */
const bySums = (text: string): Row[] =>
  byLines(text, (line) => words(line.replace(/(?<=[\p{L}\p{N})]) ([-+−]) (?=[\p{L}\p{N}(])/gu, '$1')));
const byScripts = (text: string): Row[] => byLines(text, (line) => words(line.replace(/(?<=\p{L}) (?=[-−]?\d)/gu, '')));

/** The tables in a run of cells that has lost its rows. The header ends where its first label comes again. */
function regrouped(cells: readonly string[], placeOf: (i: number) => string): Row[] {
  const rows: Row[] = [];
  const last = new Map<string, number>();
  // The cells from `distinctFrom` up to the current one are all different.
  for (let [i, distinctFrom] = [0, 0]; i < cells.length; i++) {
    const start = last.get(cells[i]) ?? -1;
    last.set(cells[i], i);
    if (start < distinctFrom) continue;
    distinctFrom = start + 1;
    const size = i - start;
    if (size < 2 || size > ELEMENT_LIMIT || i + size * (size + 1) > cells.length) continue;
    let labelled = 1;
    while (labelled < size && cells[i + labelled * (size + 1)] === cells[start + labelled]) labelled++;
    if (labelled < size) continue;
    const corner = cells[start - 1] ?? '';
    rows.push({ cells: [isSign(corner) ? corner : '', ...cells.slice(start, i)], place: placeOf(start) });
    for (const from of range(size).map((a) => i + a * (size + 1)))
      rows.push({ cells: cells.slice(from, from + size + 1), place: placeOf(from) });
    distinctFrom = i + size * (size + 1);
    i = distinctFrom - 1;
    // An entry that is left over shows that the rows were not as long as they seemed.
    if (cells.slice(start, start + size).includes(cells[distinctFrom]) && cells.length - distinctFrom < size) return [];
  }
  return rows;
}

/** Some viewers of PDF copy each cell to a line of its own. */
function byCellsInLines(text: string): Row[] {
  checkCellLimit(2 * occurrences(text, '\n'));
  const lines = Array.from(text.matchAll(/\S.*/g), ({ 0: line, index }) => ({ cell: line.trimEnd(), index }));
  const [cells, counter] = [lines.map(({ cell }) => cell), new LineCounter(text)];
  const placeOf = (i: number): string => counter.at(lines[i].index);
  const headed = regrouped(cells, placeOf);
  const size = Math.sqrt(cells.length);
  const isBare =
    headed.length === 0 &&
    size > 2 &&
    Number.isInteger(size) &&
    new Set(cells).size <= size &&
    cells.every((cell) => integerIn(cell) !== null);
  return isBare
    ? range(size).map((a) => ({ cells: cells.slice(a * size, (a + 1) * size), place: placeOf(a * size) }))
    : headed;
}

/** Others copy a whole table as running text. */
function byRunningText(text: string): Row[] {
  const rows = alignedRows(text).filter(({ cells }) => cells.length > 0);
  const places = rows.flatMap(({ cells, place }) => cells.map(() => place));
  const tables = regrouped(
    rows.flatMap(({ cells }) => cells),
    (i) => places[i],
  );
  // With a line for each row, a row of the wrong length is a mistake, and no matter of wrapping.
  return 1.5 * new Set(tables.map(({ place }) => place)).size <= tables.length ? tables : [];
}

const RUN_TOGETHER = 'The cells did not come in rows. They were taken to follow one another row by row.';

/** Other ways to cut a text, each with what the user is told of it. */
const CUTS: [cut: (text: string) => Row[], note?: string][] = [
  [byGaps],
  [bySums],
  [byScripts, 'A number after a letter was read as part of its label.'],
  [byRunningText, RUN_TOGETHER],
];

function isClosed({ squares }: Contents, needsHeaders: boolean): boolean {
  return (
    squares.length > 0 &&
    squares.every(({ labels, rows }) => {
      if (!labels) return !needsHeaders;
      const find = finder(labels);
      return (
        labels.length > 1 &&
        distinctCells(rows).every((cell) => cell === '?' || cell === '_' || find(cell) !== undefined)
      );
    })
  );
}

/** Text is cut at its spaces. Another cut is taken only if that gives no closed table and the other does. */
export function textContents(text: string, decisions: Decisions): Contents {
  const onTrial = (rows: Row[], needsHeaders: boolean): boolean =>
    unlessRefused(() => isClosed(gridContents([rows], new Decisions(decisions.choices)), needsHeaders)) ?? false;
  // With a cell to a line, a table has more lines than the other cuts allow.
  const lined = 4 * occurrences(text, '\n') > wordCount(text) ? byCellsInLines(text) : [];
  const inLines = !/\S[ \t]+\S/.test(text);
  if (lined.length > 0 && (inLines || onTrial(lined, true))) {
    decisions.note(RUN_TOGETHER);
    return gridContents([lined], decisions);
  }
  const rows = alignedRows(text);
  const lengths = rows.map(lengthOf).filter((length) => length > 0);
  if (inLines && lengths.length > 5 && lengths.every((length) => length === 1))
    throw new Refusal(
      'Each line holds one cell, but they do not make up a table with a header and labelled rows. A cell may be missing.',
    );
  if (!onTrial(rows, false))
    for (const [cut, note] of CUTS) {
      const other = cut(text);
      if (!onTrial(other, true)) continue;
      if (note) decisions.note(note);
      return gridContents([other], decisions);
    }
  return gridContents([rows], decisions);
}
