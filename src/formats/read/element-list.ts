import { distinctCells, usualLength } from './bare';
import type { Decisions } from './decisions';
import { finder } from './labels';
import type { Contents } from './operation';
import { allDistinct, integerIn, lengthOf, rejoin, type Row } from './rows';

/** What people call the list of the elements. */
export const ELEMENTS =
  /(?<![a-z])(?:el(?:ement[eos]{0,2}|e?ms?|ts|s)|labels|names|symbols|carrier|universe|domain|as(?:s?sorted)?(?:list|set))(?![a-z])/i;

/** The labels in a line such as `Elements: e, a, b` or `G = {e, a, b}`. */
export function listedIn(row: Row): string[] | null {
  if (row.cells.length > 2100 || row.cells.some((cell) => cell.length > 20_000)) return null;
  const text = row.cells.slice(0, lengthOf(row)).join(' ');
  const start = text.slice(0, 80);
  const word = ELEMENTS.exec(start);
  const inBraces = (word ?? /=\s*\{/.test(start)) ? /^[^{]{0,80}\{(.*)\}[^{}]*$/.exec(text)?.[1] : undefined;
  const rest = word && text.slice(word.index + word[0].length).replace(/^[^:=]{0,30}[:=]+|^ (?:are|is) /, '');
  const list =
    inBraces ??
    rest
      ?.trim()
      .replace(/[.;]$/, '')
      .replace(/^\[(?=[^\]]*\]$)(.*)\]$/, '$1');
  const labels = rejoin(list?.match(/[^\s,;]+/g) ?? [], ',').map((label) => label.replace(/^(["'])(.+)\1$/, '$2'));
  return labels.length > 1 && allDistinct(labels) ? labels : null;
}

/** Takes out the line that lists the elements of a table without headers. */
export function withoutElementList(rows: Row[]): { rows: Row[]; list?: string[] } {
  const width = usualLength(rows);
  const line = rows.find((row) => listedIn(row)?.length === width);
  return line && rows.length > width ? { rows: rows.filter((row) => row !== line), list: listedIn(line)! } : { rows };
}

const ENTRIES = [
  ['names', 'the listed elements'],
  ['positions', 'positions in the list of elements'],
] as const;

/** The tables that have no headers, with their rows in the order of a list that stands beside them. */
export function withElementList(contents: Contents, list: string[] | undefined, decisions: Decisions): Contents {
  const { squares } = contents;
  if (!list || squares.length === 0 || squares.some(({ labels, rows }) => labels || rows.length !== list.length))
    return contents;
  const cells = distinctCells(squares.flatMap(({ rows }) => rows));
  const find = finder(list);
  const listed = cells.filter((cell) => find(cell) !== undefined).length;
  const numbers = cells.map((cell) => integerIn(cell) ?? NaN);
  const counts = [0, 1].map((first) => numbers.filter((x) => x >= first && x < first + list.length).length);
  const positions = Math.max(...counts);
  if (Math.max(listed, positions) <= cells.length / 2) return contents;
  const inOrder = list.every((label, x) => integerIn(label) === x + counts.indexOf(positions));
  const isOpen = listed > 0 && positions > 0 && !inOrder;
  const guess = listed >= positions ? 'names' : 'positions';
  const entries = isOpen ? decisions.decide('entries', 'The entries are', ENTRIES, guess) : guess;
  if (isOpen && listed === positions && !decisions.choices.entries)
    decisions.note('The entries were read as the listed elements, not as positions in their list.');
  return entries === 'names'
    ? { ...contents, squares: squares.map((square) => ({ ...square, labels: list })) }
    : { ...contents, names: list };
}
