import { tabulate, type Table } from '../../../algebra/table/table';
import { blankCell, cellOutsideSet } from '../../../algebra/table/unchecked';
import { elementNamed, readTable, type Names } from '../../text/elements';
import type { Source } from '../../text/source';
import type { ReadStructure } from '../form';

/** The element of the group for each label: by its name, else by its number from 0 or 1, else by its place. */
function elementsFor(labels: Names, names: Names, source: Source): number[] {
  const byName = labels.map((label) => elementNamed(label, names) ?? NaN);
  const byNumber = [0, 1].map((first) => labels.map((label) => (/^\d+$/.test(label) ? Number(label) - first : NaN)));
  const matched = [byName, ...byNumber].find(
    (elements) => new Set(elements.filter((x) => x >= 0 && x < names.length)).size === names.length,
  );
  const misplaced = labels.find((_, x) => byName[x] >= 0 && byName[x] !== x);
  if (!matched && misplaced !== undefined)
    source.refuse(
      `The table and the group both have an element “${misplaced}”, but in different places, and their other names differ. Label the table with the group’s names.`,
    );
  return matched ?? labels.map((_, x) => x);
}

/** A multiplication on a group with these names: a list of rows, or a structure of one table, which a file reads as. */
export function readMultiplication(source: Source, names: Names, read: ReadStructure): Table {
  if (!/^(?:table|tables|named)\s*\(/i.test(source.text)) return readTable(source, names);
  const structure = read(source);
  if (structure.kind !== 'table')
    return source.refuse('Expected one table, the multiplication. Two tables are a structure by themselves.');
  const { table, names: labels } = structure;
  if (table.size !== names.length)
    source.refuse(`The table has ${table.size} elements, but the group has ${names.length}.`);
  const gap = blankCell(table) ?? cellOutsideSet(table);
  if (gap)
    source.refuse(
      `The cell in row ${labels[gap[0]]}, column ${labels[gap[1]]} ${blankCell(table) ? 'is empty' : 'holds no element'}.`,
    );
  const elements = elementsFor(labels, names, source);
  const rowOf = names.map((_, x) => elements.indexOf(x));
  return tabulate(table.size, (a, b) => elements[table.entries[rowOf[a] * table.size + rowOf[b]]]);
}
