import { ELEMENT_LIMIT, limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';

/** One line of a text or row of a sheet, cut into trimmed cells. */
export interface Row {
  cells: string[];
  /** Where a person finds it, such as "line 4". */
  place: string;
  /** The name of its sheet or list, which may say which operation it belongs to. */
  under?: string;
  /** Which table of the document it is in, where the format marks them. */
  table?: number;
}

/** Room for two tables at the limit, with their headers, titles and empty margins. */
const CELL_LIMIT = 2.1 * (ELEMENT_LIMIT + 1) ** 2;
const LINE_LIMIT = 100_000;

export function checkCellLimit(count: number): void {
  if (count > CELL_LIMIT)
    throw new Refusal(`This file has more cells than two tables at the limit of ${limitText(ELEMENT_LIMIT)} elements.`);
}

/** How often the character occurs, counting no further than just past `most`. */
export function occurrences(text: string, character: string, most = CELL_LIMIT): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function checkLineLimit(text: string): void {
  if (occurrences(text, '\n', LINE_LIMIT) > LINE_LIMIT)
    throw new Refusal(
      `This file has more lines than the limit of ${limitText(LINE_LIMIT)}. A table has at most ${limitText(ELEMENT_LIMIT)} elements.`,
    );
}

export function linesOf(text: string): string[] {
  checkLineLimit(text);
  return text.split('\n');
}

export const lineAt = (text: string, offset: number): string =>
  `line ${occurrences(text.slice(0, offset), '\n', Infinity) + 1}`;

/** The number of cells up to the last that is not empty. */
export const lengthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

export const allDistinct = (cells: readonly string[]): boolean =>
  !cells.includes('') && new Set(cells).size === cells.length;

/** A user's text for a message, cut short if it is long. */
export const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** The integer that a cell holds, however it is spelled: 3, 03, 3.0, 3,0, 3.000e+00 or ３. Otherwise null. */
export function integerIn(cell: string): number | null {
  if (/^\d{1,9}$/.test(cell)) return Number(cell);
  if (cell.length > 30) return null;
  const plain = cell.replace(/[０-９]/g, (digit) => digit.normalize('NFKC')).replace('−', '-');
  if (!/^[+-]?\d+(?:,0{1,2}|(?:\.\d*)?(?:e[+-]?\d+)?)$/i.test(plain)) return null;
  const value = Number(plain.replace(',', '.'));
  return Number.isSafeInteger(value) ? value + 0 : null;
}

/** How much the character deepens the nesting of brackets. */
export const nesting = (c: string): number =>
  c === '(' || c === '[' || c === '{' || c === '⟨' ? 1 : c === ')' || c === ']' || c === '}' || c === '⟩' ? -1 : 0;

/** Joins pieces again that were cut inside brackets, as in (1, 2). If the brackets do not pair up they are just text. */
export function rejoin(pieces: string[], glue: string): string[] {
  const cells: string[] = [];
  let depth = 0;
  for (const piece of pieces) {
    if (depth > 0) cells[cells.length - 1] += glue + piece;
    else cells.push(piece);
    for (const c of piece) if ((depth += nesting(c)) < 0) return pieces;
  }
  return depth === 0 ? cells : pieces;
}

/** Names the lines of ascending offsets, in one pass over the text. */
export class LineCounter {
  private readonly text: string;
  private line = 1;
  private nextEnd: number;

  constructor(text: string) {
    this.text = text;
    this.nextEnd = text.indexOf('\n');
  }

  at(offset: number): string {
    for (; this.nextEnd >= 0 && this.nextEnd < offset; this.line++)
      this.nextEnd = this.text.indexOf('\n', this.nextEnd + 1);
    return `line ${this.line}`;
  }
}

/** Makes the rows equally long, since a sheet leaves out the empty cells at the end of a row. */
export function padded(rows: Row[]): Row[] {
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  checkCellLimit(width * rows.length);
  for (const row of rows) while (row.cells.length < width) row.cells.push('');
  return rows;
}

/** Counting is much quicker than cutting, so a text past the limit is refused at once. */
export function wordCount(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 32 && !(text.charCodeAt(i - 1) > 32)) count++;
  return count;
}

export const isEllipsis = (cell: string): boolean => cell === '...' || cell === '…' || cell === '⋮' || cell === '⋯';

export const shortened = (place: string): Refusal =>
  new Refusal(`The table is shortened with dots in ${place}. Print or write it in full.`);
