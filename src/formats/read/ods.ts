import { Refusal } from '../../algebra/refusal';
import { scripted } from '../tex/tex';
import { checkCellLimit, padded, quoted, type Row } from './rows';
import { visitXml, type XmlElement } from './xml';

/** A flat file (.fods), which is the XML of an .ods without the archive. */
export const isOpenDocument = (text: string): boolean =>
  /^\s*</.test(text) && text.slice(0, 2000).includes('<office:document');

const times = (count = '1'): number => Math.max(1, Number(count) || 1);

/** The rows of each visible sheet of an OpenDocument file, as they are shown. A date is given by its value. */
export function openDocumentSheets(xml: string): Row[][] {
  const sheets: Row[][] = [];
  const [scripts, hidden] = [new Map<string | undefined, '^' | '_'>(), new Set<string | undefined>()];
  let [rows, cells, column, number, count] = [[] as Row[], [] as string[], 0, 1, 0];
  const sheetOf = (parents: readonly XmlElement[]): XmlElement['attributes'] =>
    parents.findLast(({ name }) => name === 'table')?.attributes ?? {};
  const placeIn = (parents: readonly XmlElement[]): string =>
    `row ${number} of sheet ${quoted(sheetOf(parents)['table:name'] ?? '')}`;

  visitXml(xml, ({ name, attributes, text }, parents) => {
    const parent = parents.at(-1);
    if (!parent) return;
    if (name === 'text-properties') {
      const position = attributes['style:text-position'] ?? '0';
      if (!position.startsWith('0'))
        scripts.set(parent.attributes['style:name'], /^(?:sub|-)/.test(position) ? '_' : '^');
    } else if (name === 'table-properties' && attributes['table:display'] === 'false')
      hidden.add(parent.attributes['style:name']);
    else if (name === 's' || name === 'tab' || name === 'line-break') parent.text += ' ';
    else if (name === 'p' && parent.name === 'table-cell') parent.text += `${text} `;
    else if (name === 'span' || name === 'a') {
      const mark = scripts.get(attributes['text:style-name']);
      parent.text += mark ? scripted(mark, text) : text;
    } else if (name === 'table-cell' || name === 'covered-table-cell') {
      const cell = attributes['office:date-value']?.slice(0, 10) ?? (text.trim() || (attributes['office:value'] ?? ''));
      if (attributes['calcext:value-type'] === 'error' && !hidden.has(sheetOf(parents)['table:style-name']))
        throw new Refusal(`A cell in ${placeIn(parents)} holds the error ${quoted(cell)}.`);
      // Empty cells are repeated to the edge of the sheet, so they are only counted.
      const from = column;
      column += times(attributes['table:number-columns-repeated']);
      if (cell === '') return;
      checkCellLimit((count += column - cells.length));
      while (cells.length < column) cells.push(cells.length < from ? '' : cell);
    } else if (name === 'table-row') {
      const repeats = times(attributes['table:number-rows-repeated']);
      checkCellLimit((count += cells.length > 0 ? (repeats - 1) * Math.max(cells.length, 20) : 0));
      const next = number + repeats;
      for (; cells.length > 0 && number < next; number++)
        rows.push({ cells: [...cells], place: placeIn(parents), under: sheetOf(parents)['table:name'] });
      [cells, column, number] = [[], 0, next];
    } else if (name === 'table') {
      if (!hidden.has(attributes['table:style-name'])) sheets.push(padded(rows));
      [rows, number] = [[], 1];
    }
  });
  if (sheets.length === 0) throw new Refusal('This document holds no table.');
  return sheets;
}
