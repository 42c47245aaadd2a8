import { Refusal } from '../../algebra/refusal';
import { scripted } from '../tex/tex';
import { checkCellLimit, padded, quoted, type Row } from './rows';
import { visitXml, type XmlElement } from './xml';
import { unpack } from './zip';

/** Where Excel puts the parts that hold cells. */
const USUAL_PARTS = /^xl\/(?:workbook|sharedstrings|styles|worksheets\/[^/]+)\.xml$/;

const OTHER_DOCUMENTS: [main: RegExp, message: string][] = [
  [/^word\//, 'This is a Word document. Copy the table out of it and paste it.'],
  [/^ppt\//, 'This is a PowerPoint file. Copy the table out of it and paste it.'],
  [/\.bin$/, 'This is a binary workbook (.xlsb). Save it as .xlsx or CSV.'],
];

interface Relationship {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  kind: string;
  path: string;
}

/** The parts that the part at this path refers to. The archive itself has the empty path. */
function relationships(lists: ReadonlyMap<string, string>, from: string): Relationship[] {
  const folder = from.slice(0, from.lastIndexOf('/') + 1);
  const found: Relationship[] = [];
  visitXml(lists.get(`${folder}_rels/${from.slice(folder.length)}.rels`) ?? '<none/>', ({ attributes }) => {
    const { Id: id = '', Type = '', Target } = attributes;
    if (Target === undefined) return;
    const steps: string[] = [];
    for (const step of (Target.startsWith('/') ? Target : folder + Target).toLowerCase().split(/[/\\]/))
      if (step === '..') steps.pop();
      else if (step !== '' && step !== '.') steps.push(step);
    const path = steps.join('/');
    // A space in a path may or may not be escaped in the archive.
    found.push({ id, kind: Type.slice(Type.lastIndexOf('/') + 1), path: path.replaceAll('%20', ' ') });
  });
  return found;
}

/** Puts a string together from its runs, which may be raised or lowered. */
class RichText {
  private text = '';
  private position: string | undefined;

  visit({ name, attributes, text }: XmlElement, parents: readonly XmlElement[]): void {
    if (name === 'vertAlign') this.position = attributes.val;
    else if (name === 'r') this.position = undefined;
    else if (name === 't' && parents.at(-1)?.name !== 'rPh') {
      const plain = unescaped(text);
      this.text +=
        this.position === 'superscript'
          ? scripted('^', plain)
          : this.position === 'subscript'
            ? scripted('_', plain)
            : plain;
    }
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

/** A character that XML cannot hold is written by its code, as in `_x000D_`. A line break in a cell is a space. */
const unescaped = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[\r\n]+/g, ' ');

/** A spreadsheet shows 15 digits, and stores 1.1 as 1.1000000000000001. */
const shownNumber = (stored: string): string =>
  /[.e]/i.test(stored) && Number.isFinite(Number(stored)) ? String(Number(Number(stored).toPrecision(15))) : stored;

function sharedStrings(xml = ''): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  if (xml)
    visitXml(xml, (element, parents) =>
      element.name === 'si' ? strings.push(rich.take()) : rich.visit(element, parents),
    );
  return strings;
}

/** For each cell style, whether it shows a number as a date. Excel turns a label such as 1/2 into one. */
function dateStyles(xml = ''): boolean[] {
  const dates = new Set(['14', '15', '16', '17', '22']);
  const styles: boolean[] = [];
  if (xml)
    visitXml(xml, ({ name, attributes: { numFmtId = '', formatCode = '' } }, parents) => {
      if (name === 'numFmt' && /[dy]/i.test(formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')))
        dates.add(numFmtId);
      if (name === 'xf' && parents.at(-1)?.name === 'cellXfs') styles.push(dates.has(numFmtId));
    });
  return styles;
}

const columnOf = (reference: string): number =>
  [.../^[A-Z]{0,3}/.exec(reference)![0]].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

/** The rows of each visible sheet, in the order of the tabs. A formula counts as the value that was saved with it. */
export function workbookSheets(bytes: Uint8Array, lists: ReadonlyMap<string, string>): Row[][] {
  const main = relationships(lists, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const other = OTHER_DOCUMENTS.find(([path]) => path.test(main));
  if (other) throw new Refusal(other[1]);
  const related = relationships(lists, main).filter(({ kind }) => /^(?:worksheet|sharedStrings|styles|)$/.test(kind));
  const wanted = new Set([main, ...related.map(({ path }) => path)]);
  const parts = unpack(bytes, (path) => wanted.has(path) || USUAL_PARTS.test(path));
  if (!parts.has(main))
    throw new Refusal('This archive is not an .xlsx or .ods workbook. Unpack it, or save the table as .xlsx or CSV.');
  const part = (kind: string): string | undefined =>
    parts.get(related.find((other) => other.kind === kind)?.path ?? `xl/${kind.toLowerCase()}.xml`);
  const strings = sharedStrings(part('sharedStrings'));
  const isDate = dateStyles(part('styles'));
  const from1904 = /date1904=["'](?:1|true)/.test(parts.get(main)!);
  const rich = new RichText();
  let count = 0;

  function rowsOf(xml: string, sheet: string): Row[] {
    const rows: Row[] = [];
    let [cells, column, value] = [[] as string[], -1, null as string | null];
    visitXml(xml, (element, parents) => {
      const { name, text } = element;
      const { r, t = 'n', s } = element.attributes;
      if (name === 'v') value = text;
      else if (name === 'c') {
        column = r ? columnOf(r) : column + 1;
        const cell = (
          t === 's'
            ? (strings[Number(value ?? NaN)] ?? '')
            : rich.take() || (t === 'str' ? unescaped(value ?? '') : (value ?? ''))
        ).trim();
        const where = `Cell ${r?.slice(0, 12)} of sheet ${quoted(sheet)}`;
        if (cell && t === 'e') throw new Refusal(`${where} holds the error ${quoted(cell)}.`);
        if (cell && column >= 0) {
          checkCellLimit((count += Math.max(1, column + 1 - cells.length)));
          while (cells.length < column) cells.push('');
          if (t === 'n') cells[column] = isDate[Number(s)] ? dateOf(cell, from1904) : shownNumber(cell);
          else cells[column] = t === 'b' ? String(cell === '1') : t === 'd' ? cell.slice(0, 10) : cell;
        }
        value = null;
      } else if (name === 'row') {
        if (cells.length > 0)
          rows.push({ cells, place: `row ${r ?? rows.length + 1} of sheet ${quoted(sheet)}`, under: sheet });
        [cells, column] = [[], -1];
      } else rich.visit(element, parents);
    });
    return padded(rows);
  }

  const paths = new Map<string | undefined, string>(related.map(({ id, path }) => [id, path]));
  const sheets: Row[][] = [];
  visitXml(parts.get(main)!, ({ name, attributes }) => {
    if (name !== 'sheet' || attributes.state?.toLowerCase().includes('hidden')) return;
    const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
    if (parts.has(path)) sheets.push(rowsOf(parts.get(path)!, attributes.name ?? ''));
    parts.delete(path);
  });
  return sheets;
}

/** Excel counts days from the end of 1899, with a 29 February 1900 that never was, or else from 1904. */
function dateOf(serial: string, from1904: boolean): string {
  const days = Number(serial) + (from1904 ? 1462 : Number(Number(serial) < 60));
  return new Date(Date.UTC(1899, 11, 30 + days)).toJSON()?.slice(0, 10) ?? serial;
}
