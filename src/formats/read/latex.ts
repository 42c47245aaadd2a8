import { Refusal } from '../../algebra/refusal';
import { fromTex } from '../tex/tex';
import { checkCellLimit, checkLineLimit, lineAt, occurrences, type Row } from './rows';

const ENVIRONMENT = /\\begin\s*\{(array|tabular[*x]?|longtable|tblr|(?:[pbBvV]|small)?matrix)\}/g;
const RULES = /\\(?:hline|toprule|midrule|bottomrule|endhead|(?:cline|cmidrule|hhline|rowcolor)\s*\{[^{}]*\})/g;

export const isLatex = (text: string): boolean =>
  /^[^"\n\\]*(?:\\[^"\n]{0,200})?\\begin\s*\{|\\\\[ \t]*(?:\\hline)?[ \t]*$/m.test(text.slice(0, 100_000)) &&
  (text.search(ENVIRONMENT) >= 0 || / & /.test(text.slice(0, 100_000)));

/** The offset past the options and column specification that follow `\begin{array}`. */
function pastArguments(text: string, from: number, environment: string): number {
  let at = from;
  let wanted = environment.endsWith('matrix') ? 0 : /[*x]$/.test(environment) ? 2 : 1;
  for (let depth = 0; wanted > 0 && at < text.length; at++)
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) wanted--;
  return at;
}

function rowsOf(body: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  let [cells, from, line] = [[] as string[], 0, firstLine];
  let place = '';
  const labels = new Map<string, string>();
  const endCell = (to: number): void => {
    const source = body.slice(from, to);
    if (!labels.has(source)) labels.set(source, fromTex(source.replace(RULES, '')));
    cells.push(labels.get(source)!);
    place ||= `line ${line}`;
  };
  for (const { 0: mark, index } of body.matchAll(
    /\\\\(?:\[[-\d.]+\s*[a-z]{2}\])?|\\cr\b|\\tabularnewline|\\.|[&\n]|$/g,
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
  const text = source.replace(/(\\.)|%.*/g, '$1');
  const begins = [...text.matchAll(ENVIRONMENT)];
  if (begins.length === 0) return rowsOf(text, 1);
  let [line, counted] = [1, 0];
  return begins.flatMap(({ 0: begin, 1: environment, index }, i) => {
    const stretch = text.slice(index, begins[i + 1]?.index);
    const from = pastArguments(stretch, begin.length, environment);
    const to = stretch.indexOf(`\\end{${environment}}`, from);
    // An environment that only holds others sets tables side by side.
    if (to < 0 && i + 1 < begins.length) return [];
    if (to < 0) throw new Refusal(`The ${environment} that begins in ${lineAt(text, index)} has no \\end.`);
    line += occurrences(text.slice(counted, (counted = index + from)), '\n');
    return rowsOf(stretch.slice(from, to), line);
  });
}
