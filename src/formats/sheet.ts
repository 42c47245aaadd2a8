import type { Table } from '../algebra/table/table';
import type { Names } from '../language/text/elements';
import { BLANK, type Content, type UncheckedTable } from '../language/expression/structure';

/** A structure as any file holds it: one table, an addition and a multiplication, or a group's table with maps. */
export interface Sheet {
  names: Names;
  tables: UncheckedTable[];
  maps: ArrayLike<number>[];
}

const closed = ({ size, entries }: Table): UncheckedTable => ({ size, entries, strangers: [] });

export function sheetOf(content: Content): Sheet {
  if (content.kind === 'table') return { names: content.names, tables: [content.table], maps: [] };
  if (content.kind === 'tables') return { names: content.names, tables: [content.plus, content.times], maps: [] };
  const { names, table } = content.kind === 'group' ? content.group : content.nearRing.group;
  return {
    names,
    tables: [table, ...(content.kind === 'near-ring' ? [content.nearRing.times] : [])].map(closed),
    maps: content.kind === 'maps' ? [...content.nearRing.maps] : [],
  };
}

/** Each row as text: `spell` writes an element, `outside` a value outside the set, and `blank` stands in an empty cell. */
export function spelledRows(
  { size, entries, strangers }: UncheckedTable,
  spell: (element: number) => string,
  outside: (stranger: string) => string,
  blank: string,
): string[][] {
  const words = [
    ...Array.from({ length: size }, (_, x) => spell(x)),
    ...strangers.map((stranger) => outside(stranger)),
  ];
  return Array.from({ length: size }, (_, a) => {
    const row = new Array<string>(size);
    for (let b = 0; b < size; b++) row[b] = entries[a * size + b] === BLANK ? blank : words[entries[a * size + b]];
    return row;
  });
}

export const tableText = (table: UncheckedTable): string =>
  `[${spelledRows(table, String, JSON.stringify, '_')
    .map((row) => `[${row.join()}]`)
    .join()}]`;

export const isNumbered = (names: Names): boolean => names.every((name, x) => name === String(x));

/** The expression with these names for its elements, unless they are just the elements' numbers. */
export const withNames = (expression: string, names: Names): string =>
  isNumbered(names) ? expression : `named(${expression}, ${JSON.stringify(names)})`;

export const generatedText = (group: string, maps: Sheet['maps']): string =>
  `generated(${group}, ${maps.map((map) => `[${Array.from(map).join()}]`).join(', ')})`;

/** The expression that says just what the sheet does. Without maps it claims nothing of the tables. */
export function expressionOf({ names, tables, maps }: Sheet): string {
  const unchecked = withNames(`${tables.length > 1 ? 'tables' : 'table'}(${tables.map(tableText).join(', ')})`, names);
  return maps.length > 0 ? generatedText(`group(${unchecked})`, maps) : unchecked;
}
