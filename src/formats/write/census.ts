import type { Table } from '../../algebra/table/table';
import { comment, csvCell } from '../text/escape';
import { LIBRARY_NAME } from './gap/library-number';
import { gapString } from './gap/literals';

export interface CensusGroup {
  title: string;
  expression: string;
  names: readonly string[];
  plus: Table;
}

export interface CensusRow {
  /** Its place among the groups. */
  group: number;
  label: string | null;
  expression: string;
  times: Table;
  /** One for each column, or null where it is not known. */
  values: (number | boolean | null)[];
}

/** Classes of near-rings as a table shows them. */
export interface CensusSheet {
  link: string;
  /** Whether these are all the classes that pass the filters. */
  complete: boolean;
  groups: CensusGroup[];
  columns: string[];
  rows: Iterable<CensusRow>;
}

const nested = ({ size }: Table, cell: (a: number, b: number) => number): string => {
  let text = '';
  for (let a = 0; a < size; a++) {
    text += a === 0 ? '[[' : '],[';
    for (let b = 0; b < size; b++) text += b === 0 ? cell(a, b) : `,${cell(a, b)}`;
  }
  return `${text}]]`;
};

const jsonTable = (table: Table): string => nested(table, (a, b) => table.entries[a * table.size + b]);

function* csv({ groups, columns, rows }: CensusSheet): Generator<string> {
  yield `\ufeff${['near-ring', 'order', 'group', ...columns].map(csvCell).join()}\r\n`;
  for (const { group, label, expression, times, values } of rows)
    yield `${[csvCell(label ?? expression), times.size, csvCell(groups[group].title), ...values].join()}\r\n`;
}

function* json({ link, complete, groups, columns, rows }: CensusSheet): Generator<string> {
  const head = JSON.stringify({ format: 'nearring-explorer/census', version: 1, link, complete }).slice(0, -1);
  const groupTexts = groups.map(
    ({ expression, names, plus }) =>
      `${JSON.stringify({ expression, elements: names }).slice(0, -1)},"plus":${jsonTable(plus)}}`,
  );
  yield `${head},\n"groups":[\n${groupTexts.join(',\n')}\n],\n"classes":[`;
  let comma = '';
  for (const { group, label, times, values } of rows) {
    const facts = Object.fromEntries(columns.map((name, i) => [name, values[i]]));
    yield `${comma}\n${JSON.stringify({ label, group, values: facts }).slice(0, -1)},"times":${jsonTable(times)}}`;
    comma = ',';
  }
  yield '\n]}\n';
}

const BUILD = `function(class)
  local elements, product;
  elements := List(TransposedMat(groups[class.group]), PermList);
  product := {x, y} -> elements[class.product[Position(elements, x)][Position(elements, y)]];
  return ExplicitMultiplicationNearRingNC(Group(elements), product);
end`;

function* gap({ link, complete, groups, columns, rows }: CensusSheet): Generator<string> {
  const remarks = [
    `${complete ? 'Classes' : 'An incomplete list of classes'} of near-rings, from Nearring Explorer`,
    `Link: ${link}`,
    "Tables count from 1. SONATA has left near-rings, so each product is the transpose of the right near-ring's.",
    `nearRingOf(classes[1]) builds the first. If it has a label, ${LIBRARY_NAME.name}(nearRingOf(classes[1])) finds its number in SONATA.`,
  ];
  const tables = groups.map(({ plus }) => nested(plus, (a, b) => plus.entries[a * plus.size + b] + 1));
  yield (
    `${remarks.map((text) => comment('#', text)).join('')}LoadPackage("sonata", false);;\n\n` +
    `groups := [\n${tables.join(',\n')} ];;\ncolumns := [${columns.map(gapString).join(', ')}];;\n` +
    `nearRingOf := ${BUILD};;\n${LIBRARY_NAME.name} := ${LIBRARY_NAME.code};;\n\nclasses := [];;\n`
  );
  for (const { group, label, times, values } of rows) {
    const product = nested(times, (a, b) => times.entries[b * times.size + a] + 1);
    const facts = values.map((value) => value ?? 'fail').join();
    yield `Add(classes, rec(label := ${label ? gapString(label) : 'fail'}, group := ${group + 1}, values := [${facts}], product := ${product}));\n`;
  }
}

/** Each gives its file in pieces, a class to a piece. */
export const CENSUS_FORMATS = {
  CSV: { extension: 'csv', pieces: csv },
  JSON: { extension: 'json', pieces: json },
  GAP: { extension: 'g', pieces: gap },
};
