import { labelsOf } from '../../algebra/labels';
import { perObject } from '../../algebra/lazy';
import { checkElementLimit } from '../../algebra/limits';
import { ascending } from '../../algebra/numbers';
import type { Table } from '../../algebra/table/table';
import { plainDigits, readList, readString } from './literals';
import { counted } from '../prose/prose';
import { suggestion, type Source } from './source';

export type Names = readonly string[];

/** A name as a keyboard gives it: r^2s for r²s, and (1,2,3) for (1 2 3). */
const keyboardForm = (name: string): string =>
  plainDigits(name)
    .replaceAll('−', '-')
    .replace(/[\^_*·]/g, '')
    .replace(/[\s,]+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '');

/** From the strictest reading of a name to the loosest. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  keyboardForm,
  (name) => keyboardForm(name).replaceAll(' ', '').toLowerCase(),
];

const AMBIGUOUS = -1;

const spellingIndexes = perObject((names: Names): Map<string, number>[] =>
  SPELLINGS.map((spell) => {
    const index = new Map<string, number>();
    names.forEach((name, x) => index.set(spell(name), index.has(spell(name)) ? AMBIGUOUS : x));
    return index;
  }),
);

/** Disjoint cycles as they are named: each from its least point, and in the order of those. */
function standardCycles(text: string): string {
  const cycles = [...text.matchAll(/\(([\d ]+)\)/g)].map(([, points]) =>
    points.split(points.includes(' ') ? ' ' : '').map(Number),
  );
  const turned = cycles.map((cycle) => {
    const least = cycle.indexOf(Math.min(...cycle));
    return [...cycle.slice(least), ...cycle.slice(0, least)];
  });
  return turned.sort((a, b) => a[0] - b[0]).reduce((name, cycle) => `${name}(${cycle.join(' ')})`, '');
}

/** The element with this name in any unambiguous spelling. It does not read element numbers. */
export function elementNamed(text: string, names: Names): number | undefined {
  const indexes = spellingIndexes(names);
  if (text.length > 400) return indexes[0].get(text);
  for (const [i, spell] of SPELLINGS.entries()) {
    const element = indexes[i].get(spell(text));
    if (element !== undefined) return element === AMBIGUOUS ? undefined : element;
  }
  if (!indexes[0].has('()')) return undefined;
  if (text === 'e' || text === 'id') return indexes[0].get('()');
  return /^(\([\d ]+\))+$/.test(keyboardForm(text)) ? indexes[0].get(standardCycles(keyboardForm(text))) : undefined;
}

/** A label as a keyboard gives it: f1^2 + f2 o f1 for f₁² + f₂∘f₁, and x -> 2x for x ↦ 2x. */
const typedLabel = (text: string): string =>
  plainDigits(text.replace(/[⁰¹²³⁴-⁹]+/g, '^$&'))
    .replace(/[\s_]/g, '')
    .replace(/\|?->/g, '↦')
    .replaceAll('−', '-')
    .replaceAll('o', '∘');

function elementLabelled(text: string, names: Names): number | undefined {
  const [labels, typed] = [labelsOf(names), typedLabel(text)];
  const element = labels === names ? -1 : labels.findIndex((label) => typedLabel(label) === typed);
  return element < 0 ? undefined : element;
}

/** A plain number or `#3` is always an element's number. Anything else is a name or label, in double quotes if need be. */
export function readElement(source: Source, names: Names): number {
  const { text } = source;
  if (/^#?\d+$/.test(text)) {
    const number = Number(text.replace('#', ''));
    if (number < names.length) return number;
    source.refuse(`There is no element ${source.quoted}: the elements are numbered from 0 to ${names.length - 1}.`);
  }
  if (text === '') source.refuse('An element is missing here.');
  const name = text.startsWith('"') ? readString(source) : text;
  const element = elementNamed(name, names) ?? elementLabelled(name, names);
  return element ?? source.refuse(`No element is named ${source.quoted}.${suggestion(text, labelsOf(names))}`);
}

export const readElements = (source: Source, names: Names): number[] =>
  readList(source, 'a list of elements').map((item) => readElement(item, names));

/** The elements listed, ascending and without repeats. */
export const readSubset = (source: Source, names: Names): number[] =>
  [...new Set(readElements(source, names))].sort(ascending);

/** A square list of lists. `readCell` gives each entry, and an error in one is told with its row and column. */
export function readSquare(source: Source, readCell: (cell: Source, size: number) => number): Table {
  const rows = readList(source, 'a table');
  const size = rows.length;
  if (size === 0) source.refuse('This table has no rows.');
  source.blame(() => checkElementLimit(size, 'This table'));
  const entries = new Uint16Array(size * size);
  rows.forEach((row, a) => {
    const cells = readList(row, 'a row');
    if (cells.length !== size)
      row.refuse(
        `A table with ${counted(size, 'row')} needs ${counted(size, 'entry', 'entries')} in each, but row ${a} has ${cells.length}.`,
      );
    cells.forEach((cell, b) => {
      try {
        entries[a * size + b] = readCell(cell, size);
      } catch (error) {
        if (error instanceof Error) error.message = `Row ${a}, column ${b}: ${error.message}`;
        throw error;
      }
    });
  });
  return { size, entries };
}

/** A closed table on the named elements, or on 0 … n − 1 if there are no names. */
export function readTable(source: Source, names?: Names): Table {
  const rows = names && readList(source, 'a table').length;
  if (names && rows !== names.length)
    source.refuse(`Expected a table with ${counted(names.length, 'row')} but this one has ${rows}.`);
  let known = names;
  return readSquare(source, (cell, size) =>
    readElement(cell, (known ??= Array.from({ length: size }, (_, x) => String(x)))),
  );
}
