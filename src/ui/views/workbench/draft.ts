import type { Table } from '../../../algebra/table/table';

/** A table or a pair as its author sees it. A cell holds text: a name, anything else, or nothing. */
export interface Draft {
  names: readonly string[];
  tables: readonly (readonly (readonly string[])[])[];
}

/** A cell of one of the tables. In row or column −1 stand the names. */
export interface Cell {
  table: number;
  row: number;
  column: number;
}

type Source = Table & { strangers?: readonly string[] };

export function draftOf(names: readonly string[], { plus, times }: { plus: Source; times?: Source }): Draft {
  const cells = ({ size, entries, strangers = [] }: Source): string[][] =>
    names.map((_, a) =>
      Array.from(entries.subarray(a * size, (a + 1) * size), (x) => names[x] ?? strangers[x - size] ?? ''),
    );
  return { names, tables: (times ? [plus, times] : [plus]).map(cells) };
}

const emptyTable = (names: readonly string[]): string[][] => names.map(() => names.map(() => ''));

export const emptyDraft = (names: readonly string[], count: number): Draft => ({
  names,
  tables: Array.from({ length: count }, () => emptyTable(names)),
});

/** The tables as an expression writes them: elements by number, `_` for a blank, and other values in quotes. */
function tableTexts({ names, tables }: Draft): string[] {
  const written = new Map([['', '_'], ...names.map((name, x): [string, string] => [name, String(x)])]);
  return tables.map(
    (rows) => `[${rows.map((row) => `[${row.map((text) => written.get(text) ?? JSON.stringify(text))}]`)}]`,
  );
}

function named(expression: string, names: readonly string[]): string {
  if (names.every((name, x) => name === String(x))) return expression;
  return `named(${expression}, [${names.map((name) => (/^\w+$/.test(name) ? name : JSON.stringify(name)))}])`;
}

export function expressionOf(draft: Draft): string {
  const texts = tableTexts(draft);
  return named(`${texts.length === 1 ? 'table' : 'tables'}(${texts.join(', ')})`, draft.names);
}

/** The expression of a pair of tables that has turned out to be a near-ring. */
export function nearRingExpression(draft: Draft, side: 'left' | 'right'): string {
  const [plus, times] = tableTexts(draft);
  return `${side === 'left' ? 'left' : ''}nearring(${named(`group(${plus})`, draft.names)}, ${times})`;
}

export function textAt({ names, tables }: Draft, { table, row, column }: Cell): string {
  return row < 0 || column < 0 ? names[Math.max(row, column)] : tables[table][row][column];
}

/** A name as a keyboard gives it: r2s or r^2s for r²s, and (1,2) or (12) for (1 2). */
const keyboardForm = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/[\s,^_]/g, '')
    .replaceAll('−', '-');

/** The name that a typed text means, or the text itself if it means none or several. */
export function resolved(text: string, names: readonly string[]): string {
  const trimmed = text.trim();
  if (trimmed === '' || names.includes(trimmed)) return trimmed;
  const wanted = keyboardForm(trimmed);
  const alike = names.filter((name) => keyboardForm(name) === wanted);
  return alike.length === 1 ? alike[0] : trimmed;
}

/** Whether a text is a name that no further typing could turn into another. */
export function isWholeName(text: string, names: readonly string[]): boolean {
  const start = keyboardForm(text);
  return (
    names.includes(resolved(text, names)) && names.filter((name) => keyboardForm(name).startsWith(start)).length === 1
  );
}

/** Writes a block of texts with its corner at a cell. */
export function withCells(draft: Draft, { table, row, column }: Cell, block: readonly (readonly string[])[]): Draft {
  const rows = draft.tables[table].map((cells, a) => {
    const texts = block[a - row];
    return texts ? cells.map((old, b) => resolved(texts[b - column] ?? old, draft.names)) : cells;
  });
  return { ...draft, tables: draft.tables.with(table, rows) };
}

/** Why an element cannot take this name, if there is a cause. */
export function namingProblem({ names }: Draft, x: number, name: string): string | undefined {
  if (name === '') return 'An element needs a name.';
  return names.some((other, y) => other === name && y !== x) ? `Another element is named ${name} already.` : undefined;
}

export function renamed({ names, tables }: Draft, x: number, name: string): Draft {
  return {
    names: names.with(x, name),
    tables: tables.map((rows) => rows.map((row) => row.map((text) => (text === names[x] ? name : text)))),
  };
}

/** The first value that lies outside the set, or else the next free number or letter. */
export function nextName({ names, tables }: Draft): string {
  const known = new Set(['', ...names]);
  for (const row of tables.flat()) for (const text of row) if (!known.has(text)) return text;
  if (names.every((name) => /^\d{1,9}$/.test(name))) return String(Math.max(...names.map(Number)) + 1);
  const letter = [...'abcdfghjkmnpqrstuvw'].find((name) => !known.has(name));
  let number = names.length;
  while (known.has(`g${number}`)) number++;
  return letter ?? `g${number}`;
}

export function withElement({ names, tables }: Draft, name: string): Draft {
  const all = [...names, name];
  return { names: all, tables: tables.map((rows) => [...rows.map((row) => [...row, '']), all.map(() => '')]) };
}

/** Cells that held the element keep its name, which now lies outside the set. */
export const withoutElement = ({ names, tables }: Draft, x: number): Draft => ({
  names: names.toSpliced(x, 1),
  tables: tables.map((rows) => rows.toSpliced(x, 1).map((row) => row.toSpliced(x, 1))),
});

export const withSecondTable = (draft: Draft): Draft => ({
  ...draft,
  tables: [draft.tables[0], emptyTable(draft.names)],
});

export const transposed = (draft: Draft, table: number): Draft => ({
  ...draft,
  tables: draft.tables.with(
    table,
    draft.names.map((_, a) => draft.tables[table].map((row) => row[a])),
  ),
});

/** The rows of pasted text. Cells are parted by tabs if there are any, and otherwise by commas or spaces outside brackets. */
export function pastedBlock(text: string): string[][] {
  const lines = text.replace(/(\r?\n)+$/, '').split(/\r?\n/);
  if (text.includes('\t')) return lines.map((line) => line.split('\t'));
  return lines.map((line) => line.match(/(?:\([^()]*\)|\[[^[\]]*\]|[^\s,;])+/g) ?? []);
}
