import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { xmlText } from '../text/escape';

const columnName = (i) => (i >= 26 ? columnName(Math.floor(i / 26) - 1) : '') + String.fromCharCode(65 + (i % 26));

/** The cells of a sheet as XML: numbers as numbers, text inline, and nothing for an empty cell. */
export function sheetXml(rows) {
  const cell = (value, r) =>
    typeof value === 'number'
      ? `<c r="${r}"><v>${value}</v></c>`
      : value && `<c r="${r}" t="inlineStr"><is><t>${xmlText(value)}</t></is></c>`;
  const lines = rows.map(
    (row, a) => `<row r="${a + 1}">${row.map((value, b) => cell(value, columnName(b) + (a + 1))).join('')}</row>`,
  );
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

/** An .xlsx file from the names of its sheets and their rows or XML. */
export function workbook(sheets, level = 6) {
  const entries = Object.entries(sheets);
  const tabs = entries.map(([name], i) => `<sheet name="${name}" r:id="r${i}"/>`);
  const links = entries.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/sheet${i}.xml"/>`);
  const parts = [
    ['workbook.xml', `<workbook><sheets>${tabs.join('')}</sheets></workbook>`],
    ['_rels/workbook.xml.rels', `<Relationships>${links.join('')}</Relationships>`],
    ...entries.map(([, rows], i) => [`worksheets/sheet${i}.xml`, typeof rows === 'string' ? rows : sheetXml(rows)]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [`xl/${path}`, strToU8(xml)])), { level });
}

/** A small file whose sheet unpacks to this many megabytes. It is written as a stream, so no size comes before it. */
export function swollenWorkbook(megabytes) {
  const pieces = [];
  const sheet = new ZipDeflate('xl/worksheets/sheet1.xml', { level: 1 });
  const archive = new Zip((_, piece) => pieces.push(piece));
  archive.add(sheet);
  const spaces = new Uint8Array(2 ** 20).fill(32);
  for (let i = 1; i <= megabytes; i++) sheet.push(spaces, i === megabytes);
  archive.end();
  return Buffer.concat(pieces);
}
