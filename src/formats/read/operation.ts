import { limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { BLANK, type UncheckedTable } from '../../language/expression/structure';
import type { Decisions } from './decisions';
import { finder } from './labels';
import { lengthOf, quoted, type Row } from './rows';

export type Role = 'plus' | 'times';

/** A table as a file gives it. Its cells are still text, and its columns are in the order of its rows. */
export interface Square {
  /** The sign or name of the operation, if the file has one. */
  sign: string;
  /** What the sign or name says that it is. */
  role: Role | null;
  /** The text just before and just after it, which may be its title or its caption, or speak of another table. */
  above?: string;
  below?: string;
  place: string;
  /** The labels of its rows, if it has any. */
  labels?: string[];
  rows: Row[];
}

/** A map as a file gives it: its values, and in two-row notation the elements above them. */
export interface Listing {
  values: Row;
  elements?: string[];
}

/** All that a reader finds in a file, before anything is chosen from it. */
export interface Contents {
  squares: Square[];
  maps?: Listing[];
  /** The number of the first element, where the format fixes it. */
  first?: 0 | 1;
  /** Names for elements that the tables give by number. */
  names?: string[];
  /** An expression that says more about the same structure than its tables do. */
  expression?: string;
}

const PLUS = /[+⊕⊞]|(?<![a-z])(?:add(?:ition|itive)?|plus|sum|suma|somm[ae]|adici[oó]n)(?![a-z])|Addition/i;
const TIMES = /[*·×∘⋅∙•⊗⊙∗⋆◦]|(?<![a-z])(?:mul|mult|times|prod(?:u[ck]to?|uit)?)(?![a-z])|multipli[ck]a/i;

export function roleOf(text: string): Role | null {
  const start = text.slice(0, 200);
  const [plus, times] = [PLUS.test(start), TIMES.test(start) || /^[.xo]$/.test(start)];
  return plus === times ? null : plus ? 'plus' : 'times';
}

/** Refuses a row that has not exactly this many cells. Empty cells at its end may be blanks or mere separators. */
export function checkWidth(row: Row, width: number, which: string, skipped = 0): void {
  const length = lengthOf(row) - skipped;
  if (length <= width && row.cells.length - skipped >= width) return;
  const detail =
    length > width
      ? `${quoted(row.cells[skipped + length - 1])} in column ${length} is too many`
      : `the entry for column ${Math.max(length, 0) + 1} is missing, or one before it`;
  throw new Refusal(`${which} (${row.place}) should have ${width} entries but has ${length}: ${detail}.`);
}

const STRANGER_LIMIT = 60_000;

/** The table on these elements, in their order. A cell that is no label and no name is kept as it was written. */
export function tableOf(
  square: Square,
  labels: readonly string[],
  decisions: Decisions,
  names: readonly string[] = [],
): UncheckedTable {
  const size = labels.length;
  const find = finder(labels, decisions);
  const order = (square.labels ?? labels).map((label) => {
    const element = find(label);
    if (element !== undefined) return element;
    throw new Refusal(`The table at ${square.place} has an element ${quoted(label)} that the other table has not.`);
  });
  if (new Set(order).size < size) throw new Refusal(`The table at ${square.place} labels two rows alike.`);
  const entries = new Uint16Array(size * size);
  const named = new Map(names.map((name, x) => [name, x]));
  const strangers = new Map<string, number>();
  let blanks = 0;
  const where = (a: number, b: number): string =>
    `row ${square.labels?.[a] ?? a + 1}, column ${square.labels?.[b] ?? b + 1} (${square.rows[a].place})`;
  square.rows.forEach(({ cells }, a) => {
    for (let b = 0; b < size; b++) {
      const cell = cells[b];
      let entry =
        find(cell) ?? named.get(cell) ?? (cell === '' || cell === '?' || cell === '_' ? BLANK : strangers.get(cell));
      if (entry === BLANK && blanks++ === 0) decisions.note(`The cell in ${where(a, b)} is empty.`);
      if (entry === undefined) {
        if (strangers.size === 0) decisions.note(`${quoted(cell)} in ${where(a, b)} is not one of the elements.`);
        if (strangers.size === STRANGER_LIMIT)
          throw new Refusal(`More entries lie outside the set than the limit of ${limitText(STRANGER_LIMIT)}.`);
        strangers.set(cell, (entry = size + strangers.size));
      }
      entries[order[a] * size + order[b]] = entry;
    }
  });
  return { size, entries, strangers: [...strangers.keys()] };
}

/** Whether no row repeats an entry, as in a group. */
export const isLatin = (rows: readonly Row[]): boolean =>
  rows.every(({ cells }) => new Set(cells).size === cells.length);

/** Mace4's tabular and TeX formats print a relation like an operation, so only its name and its truth values tell. */
export const looksLikeRelation = (name: string, values: string): boolean =>
  /^(?:[<>=~!|≤≥]+|l[et]q?|g[et]q?|less|leq|rel|R)$/.test(name.replaceAll('$', '')) && !/[^01,]|\d\d/.test(values);
