import { Refusal } from '../../algebra/refusal';
import { pastArgument, pastOptions } from '../tex/markup';
import { fromTex } from '../tex/tex';
import { checkCellLimit, checkLineLimit, lineAt, occurrences, type Row } from './rows';

const MATRIX = String.raw`[a-zA-Z]{0,10}[mM]atrix\*?`;
const TABLE = String.raw`[a-zA-Z]{0,6}(?:[aA]rray|[tT]abular[xyX]?)\*?|(?:long)?tabu|longtable|(?:long|tall)?tblr`;
const ENVIRONMENT = new RegExp(
  String.raw`\\begin\s*\{(?!eqn)(${MATRIX}|${TABLE})\}|\\(?:[pk]|k?border)?matrix\s*(?=\{)|\\halign\s*(?=\{)`,
  'g',
);
const SMALL_MATRIX = new RegExp(String.raw`\\begin\s*\{${MATRIX}\}([^]{0,100}?)\\end\s*\{${MATRIX}\}`, 'g');
const MACRO = /\\(?:(?:re)?newcommand\*?|def)\s*\{?(\\[a-zA-Z]+)\}?\s*(\[1\]|#1)?\s*(?=\{)/g;

export function isLatex(text: string): boolean {
  const start = text.slice(0, 100_000);
  return (
    /^[^"\n\\]*(?:\\[^"\n]{0,200})?\\begin\s*\{|\\\\[ \t]*(?:\\hline)?[ \t]*$|&[^"\n]{0,200}(?:\\cr\b|\\\\ ?\\hline)/m.test(
      start,
    ) &&
    (text.search(ENVIRONMENT) >= 0 || / & |^[^,;\t"&\n]*&[^,;\t"&\n]*&/m.test(start))
  );
}

/** The offset past the options, width and column specification that follow `\begin{array}`. */
function pastArguments(text: string, from: number, environment: string): number {
  if (/matrix/i.test(environment)) return /\*|Nice/.test(environment) ? pastOptions(text, from) : from;
  let at = from + (/^\s*(?:to|spread)[^{]{0,40}/.exec(text.slice(from, from + 60))?.[0].length ?? 0);
  for (let wanted = /[*xyX]$/.test(environment.replace(/rray$/, '')) ? 2 : 1; wanted > 0; wanted--)
    at = pastArgument(text, pastOptions(text, at));
  return environment.includes('Nice') ? pastOptions(text, at) : at;
}

/** Reads a cell, with the commands that the file itself defines, of no argument or one. */
function cellReader(text: string): (source: string) => string {
  const macros = new Map<string, { body: string; takesOne: boolean }>();
  for (const { 0: head, 1: name, 2: parameter, index } of text.slice(0, 100_000).matchAll(MACRO)) {
    const rest = text.slice(index + head.length, index + head.length + 200);
    macros.set(name, { body: rest.slice(1, pastArgument(rest, 0) - 1), takesOne: parameter !== undefined });
  }
  const expanded = (source: string): string =>
    source.replace(/(\\[a-zA-Z]+)(\s*\{[^{}]*\})?/g, (whole, name: string, argument = '') => {
      const macro = macros.get(name);
      if (!macro || macro.body.includes('\\tikz')) return whole;
      return macro.takesOne ? `{${macro.body.replace('#1', () => argument as string)}}` : `{${macro.body}}${argument}`;
    });
  const labels = new Map<string, string>();
  return (source) => {
    let label = labels.get(source);
    if (label === undefined) {
      // A cell beside several rows says what they are, and is no entry.
      label = /\\multirow\s*\{-?(?:[2-9]|\d\d)/.test(source)
        ? ''
        : fromTex(macros.size > 0 && source.length < 200 ? expanded(source) : source);
      labels.set(source, label);
    }
    return label;
  };
}

/** Where a table's entries are matrices, each becomes a label such as (1 0; 0 1). */
function withMatricesAsLabels(text: string): string {
  if (
    !/\\begin\s*\{(?:array|tabu|longtab|tblr)/.test(text) ||
    (text.slice(0, 100_000).match(SMALL_MATRIX)?.length ?? 0) < 8
  )
    return text;
  return text.replace(SMALL_MATRIX, (whole, body: string) => {
    const rows = body.split('\\\\').map((row) => row.replace(/[&\s]+/g, ' ').trim());
    return `(${rows.filter((row) => row !== '').join('; ')})${whole.replace(/.+/g, '')}`;
  });
}

function rowsOf(body: string, firstLine: number, read: (source: string) => string): Row[] {
  const rows: Row[] = [];
  let [cells, from, line] = [[] as string[], 0, firstLine];
  let place = '';
  const endCell = (to: number): void => {
    cells.push(read(body.slice(from, to)));
    place ||= `line ${line}`;
  };
  for (const { 0: mark, index } of body.matchAll(
    /\\\\(?:\*(?=\s*\n))?(?: ?\[[-\d.]*\s*(?:[a-z]{2}|\\[a-z]+)\])?|\\cr(?:cr)?\b|\\tabularnewline|\\.|[&\n]|$/g,
  )) {
    if (mark === '\n') line++;
    else if (mark === '&' || !/^\\[^\\]$/.test(mark)) {
      endCell(index);
      from = index + mark.length;
      if (mark === '&') continue;
      checkCellLimit(20 * rows.push({ cells, place }));
      [cells, place] = [[], ''];
    }
  }
  return rows;
}

/** The rows of every array, tabular and matrix, or of the whole text if it is only the inside of one. */
export function latexRows(source: string): Row[] {
  checkLineLimit(source);
  checkCellLimit(occurrences(source, '&'));
  const text = withMatricesAsLabels(source.replace(/(\\.)|%.*/g, '$1'));
  const read = cellReader(text);
  const begins = [...text.matchAll(ENVIRONMENT)];
  if (begins.length === 0) return rowsOf(text, 1, read);
  let [line, counted] = [1, 0];
  return begins.flatMap(({ 0: begin, 1: environment, index }, i) => {
    const stretch = text.slice(index, begins[i + 1]?.index);
    // Plain TeX's matrices are in braces, and the first row of its \halign is a template.
    const from = environment
      ? pastArguments(stretch, begin.length, environment)
      : begin.includes('halign')
        ? stretch.indexOf('\\cr')
        : begin.length + 1;
    const to = environment
      ? stretch.search(new RegExp(String.raw`\\end\s*\{${environment.replace('*', '\\*')}\}`))
      : pastArgument(stretch, begin.length) - 1;
    // An environment that only holds others sets tables side by side.
    if (to < 0 && i + 1 < begins.length) return [];
    if (to < 0) throw new Refusal(`The ${environment} that begins in ${lineAt(text, index)} has no \\end.`);
    line += occurrences(text.slice(counted, (counted = index + Math.max(from, 0))), '\n');
    return rowsOf(stretch.slice(from, to), line, read).map((row) => ({ ...row, table: i }));
  });
}
