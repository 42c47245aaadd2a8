import { checkElementLimit } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { words } from './aligned';
import { bareTables } from './bare';
import type { Decisions } from './decisions';
import { listedIn, withElementList } from './element-list';
import { roleOf, type Contents } from './operation';
import { checkCellLimit, LineCounter, linesOf, occurrences, wordCount, type Row } from './rows';

interface Matrix {
  name: string;
  rows: Row[];
}

const R_COLUMNS = /^\s*\[,(\d+)\]/;
const R_ROW = /^\s*\[\d+,\]/;
/** MATLAB and Octave print a wide matrix in blocks. */
const BLOCK = /^\s*Columns? (\d+)(?: (?:through|and|to) \d+)?:?\s*$/;
const R_CALL = /matrix\(\s*(?:data\s*=\s*)?c\(([^()]*)\)([^()]{0,200})/g;

export const isMatrix = (text: string): boolean =>
  /^[ \t]*(?:\[,1\]|Columns 1 through \d+:?[ \t]*$)|matrix\(\s*(?:data\s*=\s*)?c\(/m.test(text.slice(0, 100_000));

const nameIn = (text: string): string => /(\w{1,40})\W*$/.exec(text.slice(-80))?.[1] ?? '';

/** Matrices that are printed in blocks of columns, each block under the numbers of its columns. */
function printed(text: string): Matrix[] {
  checkCellLimit(wordCount(text) / 1.2);
  const matrices: Matrix[] = [];
  let [name, next, isR] = ['', -1, false];
  linesOf(text).forEach((line, i) => {
    const column = Number((R_COLUMNS.exec(line) ?? BLOCK.exec(line))?.[1]);
    const { rows = [] } = matrices.at(-1) ?? {};
    if (column === 1) matrices.push({ name, rows: [] });
    else if (column > 1 && rows[0]?.cells.length !== column - 1)
      throw new Refusal(`The columns in line ${i + 1} do not continue those before them.`);
    if (column > 0) [next, isR] = [0, R_COLUMNS.test(line)];
    else if (next >= 0 && (isR ? R_ROW.test(line) : /^\s*-?\d[-\d.\s]*$/.test(line))) {
      const cells = words(line.replace(R_ROW, '')).map((cell) => (cell === 'NA' || cell === 'NaN' ? '' : cell));
      const row = (rows[next++] ??= { cells: [], place: `line ${i + 1}` });
      checkElementLimit(row.cells.length + cells.length, `The row in line ${i + 1}`);
      row.cells.push(...cells);
    } else if (line.trim() !== '') [name, next] = [nameIn(line), -1];
  });
  return matrices.filter(({ rows }) => rows.length > 0);
}

/** R's `matrix(c(…))`, which fills the columns first unless it says `byrow`. */
function constructed(text: string): Matrix[] {
  checkCellLimit(occurrences(text, ','));
  const lines = new LineCounter(text);
  return Array.from(text.matchAll(R_CALL), ({ 1: values, 2: options, index }) => {
    const cells = values
      .replace(/^\+ /gm, '')
      .split(',')
      .map((cell) => cell.trim().replace(/^(["'])(.*)\1$|^(\d+)L$/, '$2$3'));
    const [size, place] = [Math.sqrt(cells.length), lines.at(index)];
    if (!Number.isInteger(size) || Number(/\d+/.exec(options)?.[0] ?? size) !== size)
      throw new Refusal(`The matrix in ${place} is not square.`);
    const byRow = /byrow\s*=\s*T|,\s*T(?:RUE)?\s*$/.test(options);
    const rows = range(size).map((a) => ({
      place,
      cells: range(size).map((b) => cells[byRow ? a * size + b : b * size + a]),
    }));
    return { name: nameIn(text.slice(Math.max(0, index - 80), index)), rows };
  });
}

export function matrixContents(text: string, decisions: Decisions): Contents {
  const shown = printed(text);
  const matrices = shown.length > 0 ? shown : constructed(text);
  if (matrices.length === 0) throw new Refusal('No matrix was found.');
  const squares = matrices.flatMap(({ name, rows }) =>
    bareTables(rows, 'none').map((table) => ({ ...table, sign: name, role: roleOf(name), place: rows[0].place })),
  );
  const lists = text
    .split('\n', 50)
    .map((line) => listedIn({ cells: [line.replace(/<-\s*c\((.*)\)/, '= $1')], place: '' }));
  return withElementList(
    { squares },
    lists.find((list) => list?.length === squares[0].rows.length) ?? undefined,
    decisions,
  );
}
