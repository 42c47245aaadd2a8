import { rows } from '../../algebra/table/table';
import { closedTable } from '../../language/expression/structure';
import { comment, xmlText } from '../text/escape';
import { GENERATORS_MARK, NAMES_COMMENT, STRUCTURE_FORMAT } from '../marks';
import { isNumbered, spelledRows, type Sheet } from '../sheet';
import type { Signs } from './grids';

/** The operations of a universal algebra, which has no place for a blank cell or a value outside the set. */
function operationsOf(
  { names, tables, maps }: Sheet,
  signs: Signs,
): { name: string; arity: number; rows: number[][] }[] {
  return [
    ...tables.map((table, i) => ({
      name: signs[i].replace('·', '*'),
      arity: 2,
      rows: rows(closedTable(table, names)),
    })),
    ...maps.map((map, i) => ({ name: `f${i + 1}`, arity: 1, rows: [Array.from(map)] })),
  ];
}

/** With a near-ring's generators as unary operations, the congruences that UACalc finds are the N-normal subgroups. */
export function uacalcText(sheet: Sheet, signs: Signs, title: string): string {
  const { names, maps } = sheet;
  const operations = operationsOf(sheet, signs).flatMap(({ name, arity, rows }) => [
    '      <op>',
    `        <opSymbol><opName>${name}</opName><arity>${arity}</arity></opSymbol>`,
    '        <opTable><intArray>',
    ...rows.map((row, a) => `          <row${arity === 2 ? ` r="[${a}]"` : ''}>${row.join()}</row>`),
    '        </intArray></opTable>',
    '      </op>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<algebra>',
    '  <basicAlgebra>',
    `    <algName>${xmlText(title)}</algName>`,
    ...(maps.length > 0 ? [`    <desc>${GENERATORS_MARK}</desc>`] : []),
    `    <cardinality>${names.length}</cardinality>`,
    ...(isNumbered(names)
      ? []
      : ['    <universe>', ...names.map((name) => `      <elem>${xmlText(name)}</elem>`), '    </universe>']),
    '    <operations>',
    ...operations,
    '    </operations>',
    '  </basicAlgebra>',
    '</algebra>\n',
  ].join('\n');
}

/** JSON in ASCII, with nothing in it that would open a block comment or that a reader of text would drop. */
const asciiJson = (data: unknown): string =>
  JSON.stringify(data).replace(/[^ -$&-~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function mace4Text(sheet: Sheet, signs: Signs): string {
  const { names, maps } = sheet;
  const functions = operationsOf(sheet, signs).map(
    ({ name, arity, rows }) =>
      `  function(${name}(${arity === 2 ? '_,_' : '_'}), [\n${rows.map((row) => `    ${row.join(', ')}`).join(',\n')} ])`,
  );
  return (
    (isNumbered(names) ? '' : `${NAMES_COMMENT}${asciiJson(names)}\n`) +
    (maps.length > 0 ? comment('%', GENERATORS_MARK) : '') +
    `interpretation( ${names.length}, [number=1, seconds=0], [\n${functions.join(',\n')}\n]).\n`
  );
}

/** One row to a line. The tables say everything; the expression adds what the structure is called. */
export function jsonText({ names, tables, maps }: Sheet, expression: string | undefined): string {
  const block = (rows: readonly unknown[][]): string =>
    `[\n${rows.map((row) => `    [${row.join()}]`).join(',\n')}\n  ]`;
  const keys = tables.length > 1 || maps.length > 0 ? ['plus', 'times'] : ['table'];
  const fields = [
    ['format', `"${STRUCTURE_FORMAT}"`],
    ['version', '1'],
    ...(expression ? [['expression', JSON.stringify(expression)]] : []),
    ['elements', JSON.stringify(names)],
    ...tables.map((table, i) => [keys[i], block(spelledRows(table, String, JSON.stringify, 'null'))]),
    ...(maps.length > 0 ? [['generators', block(maps.map((map) => Array.from(map)))]] : []),
  ];
  return `{\n${fields.map(([key, value]) => `  "${key}": ${value}`).join(',\n')}\n}\n`;
}
