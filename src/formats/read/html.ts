import { Parser } from 'htmlparser2';
import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { fromTex, scripted } from '../tex/tex';
import { checkCellLimit, LineCounter, occurrences, type Row } from './rows';

export const isHtml = (text: string): boolean =>
  /^\s*<(?:!doctype html|html)/i.test(text) ||
  (/<(?:m?table|tr)[\s>]/i.test(text) && /<(?:mtd|td|th)[\s>]/i.test(text));

type Attributes = Record<string, string | undefined>;

/** An element that is open, with the text that it shows so far. */
interface Open {
  name: string;
  attributes: Attributes;
  /** The text of each child, which MathML's scripts and fractions need apart. */
  parts: string[];
  isHidden: boolean;
}

interface Grid {
  rows: Row[];
  /** For each column, the number of the first row that no cell from above reaches into. */
  freeFrom: number[];
  holdsTables: boolean;
}

const BLOCKS = /^(?:p|div|h[1-6]|li|caption|figcaption|pre|body)$/;
const UNSEEN = /^(?:script|style|title|annotation|annotation-xml|mphantom|template)$/;

/** Pages set a formula twice, as MathML and as a picture or styled letters. The MathML is read. */
const isHidden = (
  name: string,
  { style = '', class: classes = '', hidden, 'aria-hidden': unspoken }: Attributes,
): boolean =>
  UNSEEN.test(name) ||
  unspoken === 'true' ||
  hidden !== undefined ||
  /\b(?:reference|sortkey|MathJax_Preview)\b/.test(classes) ||
  (/display:\s*none|visibility:\s*hidden/.test(style) && !classes.includes('mathml'));

function textOf({ name, attributes: { style = '', alt = '', open = '(', close = ')' }, parts }: Open): string {
  const text = parts.join('');
  if (name === 'sup' || /vertical-align:\s*super/.test(style)) return scripted('^', text);
  if (name === 'sub' || /vertical-align:\s*sub/.test(style)) return scripted('_', text);
  if (/text-decoration[^;]{0,20}overline/.test(style)) return text.replace(/\S/gu, '$&\u0304');
  if (name === 'img') return fromTex(alt);
  if (name === 'br' || name === 'mspace') return ' ';
  if (name[0] !== 'm' || name === 'mark' || name === 'main') return text;
  const children = parts.filter((part) => part.trim() !== '');
  const [base = '', first = '', second = ''] = children;
  if (name === 'msup') return base + scripted('^', first);
  if (name === 'msub' || name === 'msubsup') return base + scripted('_', first) + scripted('^', second);
  if (name === 'mfrac') return `${base}/${first}`;
  if (name === 'mover') return base + (/[¯‾―_]/.test(first) ? '\u0304' : first);
  if (name === 'mfenced') return open + children.join() + close;
  if (name === 'mtd' || name === 'mtr') return `${text}${name === 'mtd' ? ' ' : ';'}`;
  // The lines and indents between the children of a formula show nothing.
  return parts.filter((part) => !/^\s*\n/.test(part) || part.trim() !== '').join('');
}

function tidied(text: string): string {
  const plain = text
    .replace(/[\u200b\u2061-\u2064]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  return /^\$.+\$$|\\\(.+\\\)/.test(plain.slice(0, 400)) ? fromTex(plain) : plain;
}

const spanOf = (value = ''): number => Math.min(Math.max(parseInt(value) || 1, 1), 2100);

/** The rows of each table, and the text between the tables as rows of one cell. */
export function htmlRows(page: string): Row[] {
  // Rows may have been copied without their table.
  const html = /<tr[\s>]/i.test(page) && !/<table[\s>]/i.test(page) ? `<table>${page}` : page;
  checkCellLimit(occurrences(html, '<td') + occurrences(html, '<TD'));
  const rows: Row[] = [];
  const open: Open[] = [{ name: 'body', attributes: {}, parts: [], isHidden: false }];
  const grids: Grid[] = [];
  const lines = new LineCounter(html);
  const hasTables = /<table[\s>]/i.test(html);
  const [TABLE, ROW, CELL] = hasTables ? ['table', 'tr', /^t[dh]$/] : ['mtable', 'mtr', /^mtd$/];
  let [count, cells, source] = [0, 0, ''];
  const place = (): string => lines.at(parser.startIndex);

  function addProse(element: Open): void {
    const text = tidied(element.parts.splice(0).join(''));
    if (text !== '') checkCellLimit(20 * rows.push({ cells: [text], place: place() }));
  }

  function addCell(grid: Grid, { attributes }: Open, text: string): void {
    if (grid.rows.length === 0) grid.rows.push({ cells: [], place: place() });
    const { cells } = grid.rows[grid.rows.length - 1];
    const [before, across, down] = [cells.length, spanOf(attributes.colspan), spanOf(attributes.rowspan)];
    while (grid.freeFrom[cells.length] > grid.rows.length) cells.push('');
    for (let i = 0; i < across; i++) {
      grid.freeFrom[cells.length] = grid.rows.length + down;
      // A cell beside several rows says what they are, and is no entry.
      cells.push(i === 0 && down === 1 ? text : '');
    }
    checkCellLimit((count += cells.length - before));
  }

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const parent = open[open.length - 1];
        if (name === TABLE) {
          for (const element of open) addProse(element);
          if (grids.length > 0) grids[grids.length - 1].holdsTables = true;
          grids.push({ rows: [], freeFrom: [], holdsTables: false });
        } else if (name === ROW) checkCellLimit(20 * (grids.at(-1)?.rows.push({ cells: [], place: place() }) ?? 0));
        else if (CELL.test(name)) [cells, source] = [cells + 1, ''];
        // What stands in for a formula that is hidden altogether.
        if (name === 'img') source ||= attributes.alt ?? '';
        if (
          open.push({ name, attributes, parts: [], isHidden: parent.isHidden || isHidden(name, attributes) }) >
          NESTING_LIMIT
        )
          throw new Refusal(`This HTML is nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
      },
      ontext(text) {
        const element = open[open.length - 1];
        if (element.attributes.type?.startsWith('math/tex')) source += text;
        if (!element.isHidden) element.parts.push(text);
      },
      onclosetag(name) {
        if (open.length === 1) return;
        const [element, grid] = [open.pop()!, grids.at(-1)];
        if (CELL.test(name)) {
          cells--;
          if (grid && !element.isHidden) addCell(grid, element, tidied(element.parts.join('')) || fromTex(source));
        } else if (name === TABLE && grid) {
          grids.pop();
          // A table that holds others only lays out the page.
          if (!grid.holdsTables) for (const row of grid.rows) rows.push({ ...row, table: parser.startIndex });
        } else if (element.isHidden || name === ROW) return;
        else if (BLOCKS.test(name) && (cells === 0 || name === 'caption')) addProse(element);
        else open[open.length - 1].parts.push(textOf(element) + (BLOCKS.test(name) ? ' ' : ''));
      },
    },
    { recognizeSelfClosing: true },
  );
  // The parser closes an open cell at a row's start, but not at a footer's.
  parser.end(html.replace(/<\/?t(?:head|body|foot)\b[^<>]*>/gi, (tag) => tag.replace(/./g, ' ')));
  addProse(open[0]);
  return rows;
}

/** The text that a piece of HTML shows. */
export const fromHtml = (html: string): string =>
  htmlRows(html)
    .flatMap(({ cells }) => cells)
    .join(' ');
