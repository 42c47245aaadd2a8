import { fromTex } from '../tex/tex';
import { fromHtml } from './html';
import { checkCellLimit, linesOf, occurrences, type Row } from './rows';

/** The line under the header. With a single bar in it, it is more likely the rule of a table typed with spaces. */
const isDelimiterRow = (line: string): boolean =>
  /^[-:|\s]+$/.test(line) && line.includes('-') && occurrences(line, '|') > 1;

export const isMarkdown = (text: string): boolean => text.split('\n', 2000).some(isDelimiterRow);

function plain(cell: string): string {
  if (!/[\\*_`$<&]/.test(cell)) return cell;
  const text = /(?<!\\)(?:<\/[a-z]+>|<br ?\/?>|&#?\w{2,9};)/.test(cell) && cell[0] !== '`' ? fromHtml(cell) : cell;
  const bare = /^(\*{1,3}|_{1,3})([^*_].*)\1$/.exec(text)?.[2] ?? text;
  if (/^`.+`$/.test(bare)) return bare.slice(1, -1).replaceAll('\\|', '|');
  return /^\$.+\$$|^\\\(.+\\\)$/.test(bare) ? fromTex(bare) : bare.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

function cellsOf(line: string): string[] {
  const cells: string[] = [];
  let from = line[0] === '|' ? 1 : 0;
  for (let i = from; i < line.length; i++)
    if (line[i] === '\\') i++;
    else if (line[i] === '|') {
      cells.push(line.slice(from, i));
      from = i + 1;
    }
  return [...cells, line.slice(from)].slice(0, from < line.length ? undefined : -1).map((cell) => plain(cell.trim()));
}

export function markdownRows(text: string): Row[] {
  checkCellLimit(occurrences(text, '|'));
  return linesOf(text).map((line, i) => ({
    cells: isDelimiterRow(line) ? [] : cellsOf(line.trim()),
    place: `line ${i + 1}`,
  }));
}
