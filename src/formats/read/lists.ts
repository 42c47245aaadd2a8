import { checkElementLimit, limitText, NESTING_LIMIT } from '../../algebra/limits';
import { range } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { unwrapped } from './aligned';
import { bareTables } from './bare';
import type { Decisions } from './decisions';
import { ELEMENTS, withElementList } from './element-list';
import { gridContents } from './grid';
import { fromHtml } from './html';
import { holdsMaps } from './maps';
import { roleOf, type Contents, type Square } from './operation';
import { allDistinct, checkCellLimit, integerIn, isEllipsis, occurrences, rejoin, shortened, type Row } from './rows';

/** A list in square or curly brackets. One that holds no lists has cells. */
interface List extends Row {
  lists: List[];
}

/** How many cells take as much memory as one list. */
const LIST_COST = 10;

const NO_TABLE =
  /(?:gen(?:erator)?s|subgroups|classes|cosets|ideals|representations|TableHeadings)["']?\s*(?::?=|:|->)\s*$/i;
const NAMINGS = /(?:representations":|TableHeadings ->)\s*$/;

const GAP = /^gap>|:=|EndoMappingByPositionList|Transformation\s*\(|^[ \t]*\[ \[ /m;

/** Python's rows in round brackets, as in ((0, 1), (1, 0)). */
const TUPLES = /^(?:[\w> ]{1,40}= ?)?[([]\s*(?:\([^()[\]]*,[^()[\]]*\),\s*){1,2}\((?![^]*\[)/;

/** The text with each row of a matrix in square brackets of its own, which MATLAB's `[1 2; 2 1]` and tuples lack. */
function bracketed(text: string): string {
  if (TUPLES.test(text.slice(0, 100_000)) && occurrences(text, '[') <= 1)
    return text.replaceAll('(', '[').replaceAll(')', ']');
  return text.replace(/\[([^[\]]*)\]/g, (whole, inside: string) => {
    // A list that goes on in the next line has a comma at the break, unless NumPy printed it.
    const byLines =
      /[^\s,][ \t]*\n\s*\S/.test(inside) && !/,[ \t]*\n/.test(inside) && !/\[\s*\[/.test(text.slice(0, 2000));
    if (inside.includes('"') || !(inside.includes(';') || byLines)) return whole;
    const rows = inside.replace(/%.*/g, '').replace(/\.\.\.[ \t]*\n/g, ' ');
    return `[${rows.replace(/[^;\n]+/g, (row) => (row.trim() === '' ? '' : `[${row}]`))}]`;
  });
}

/** Lists of lists, or lines that are each one list of values. A table with labels such as [0] has several to a line. */
export function isLists(text: string): boolean {
  const start = text.slice(0, 100_000).replace(/^\/\/.*/gm, '');
  // A session that prints a ruled table may print lists as well, such as the elements.
  if (/^ *--[-+]*\\?$/m.test(start) && start.includes(' | ')) return false;
  if (/^\s*\{\s*"[^"]*"\s*:/.test(start)) return true;
  if (/^[^"\n|[{]*[[{]\s*[[{][^|\n]*$/m.test(start) && !/^(?:[^\s\w[{]{1,2}|a[+·]b)?[,;\t]\S/m.test(start)) return true;
  if (/^[^[\n|"]*\[[-\d., \t]*[;\n][-\d.,;\s]*(?:\]|$)/m.test(start) && /\[\s*-?\d+[ ,]/.test(start)) return true;
  if (TUPLES.test(start)) return true;
  // A list of the elements may stand beside a table of any kind.
  const lines = start
    .split('\n')
    .filter((line) => line.includes('[') && !ELEMENTS.test(line.slice(0, line.indexOf('['))));
  return lines.length > 0 && lines.every((line) => /^[^[|"]*\[[^[\]|]*[, ][^[|]*$/.test(line.slice(0, 500)));
}

function cellsOf(inside: string): string[] {
  const span = /^\s*(\d{1,9})\s*\.\.\s*(\d{1,9})\s*$/.exec(inside.slice(0, 50));
  const count = span ? Number(span[2]) - Number(span[1]) + 1 : occurrences(inside, ',');
  checkElementLimit(count - 1, 'A list here');
  if (span) return range(Math.max(0, count)).map((i) => String(i + Number(span[1])));
  // NumPy prints its rows without commas.
  const pieces =
    count > 0
      ? (inside.match(/\s*(?:"(?:[^"\\]|\\.){0,999}"|'[^']{0,99}')\s*(?=,|$)|(?<=^|,)[^,]*/g) ?? [])
      : inside.trim().split(/\s+/, 2000);
  const cells = (inside.includes('(') && !inside.includes('"') ? rejoin(pieces, ',') : pieces).map((piece) =>
    piece.trim(),
  );
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) =>
    cell === 'null' || cell === 'None'
      ? ''
      : /^(["']).*\1$/.test(cell)
        ? cell.slice(1, -1).replace(/\\(["\\])/g, '$1')
        : cell,
  );
}

/** The outermost lists, each with the text before it. */
function listsIn(text: string): List[] {
  checkCellLimit(LIST_COST * (occurrences(text, '[') + occurrences(text, '{')));
  checkCellLimit(occurrences(text, ','));
  const top: List = { cells: [], lists: [], place: '' };
  const open = [{ list: top, from: 0 }];
  let [line, last, count] = [1, 0, 0];
  for (const { 0: mark, index } of text.matchAll(/"(?:[^"\\\n]|\\.){0,999}"|#.*|[[\]{}\n]/g)) {
    if (mark === '\n') line++;
    else if (mark === '[' || mark === '{') {
      const list = {
        cells: [],
        lists: [],
        place: `line ${line}`,
        under: text.slice(Math.max(last, index - 120), index),
      };
      open[open.length - 1].list.lists.push(list);

      if (open.push({ list, from: index + 1 }) > NESTING_LIMIT)
        throw new Refusal(`Lists are nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
    } else if (mark === ']' || mark === '}') {
      if (open.length === 1) throw new Refusal(`The ${mark} in line ${line} closes nothing.`);
      const { list, from } = open.pop()!;
      if (list.lists.length === 0) list.cells = cellsOf(text.slice(from, index).replace(/^> |(?<=\s)#.*/gm, ''));
      checkCellLimit((count += list.cells.length));
      last = index + 1;
    }
  }
  if (open.length > 1)
    throw new Refusal(`The list that opens in ${open.at(-1)!.list.place} is not closed. It may be cut short.`);
  return top.lists;
}

const isFlat = (list: List): boolean => list.lists.length === 0;

/** The lists of flat lists, however deep they lie. */
const matrices = (list: List): List[] => (isFlat(list) ? [] : isMatrix(list) ? [list] : list.lists.flatMap(matrices));

const isMatrix = (list: List): boolean => list.lists.every(isFlat);

/** The flat lists that are no rows of a matrix. */
const flatBeside = (list: List): List[] =>
  isFlat(list) ? [list] : isMatrix(list) ? [] : list.lists.flatMap(flatBeside);

/** GAP echoes what was typed, so a transcript may hold one list twice under no other name. */
function withoutEchoes(lists: readonly List[]): List[] {
  const content = (list: List): string => JSON.stringify([list.cells, list.lists.map((row) => row.cells)]);
  const echoes = (list: List, i: number): boolean =>
    i > 0 && /^[\s)]*;\s*\n[\w\s(]*$/.test(list.under!) && content(list) === content(lists[i - 1]);
  return lists.filter((list, i) => !echoes(list, i));
}

/** Lists as GAP, Python, JSON and Mathematica write them, with any commands between them. */
export function listContents(source: string, decisions: Decisions): Contents {
  checkCellLimit(LIST_COST * (occurrences(source, ';') + occurrences(source, '[')));
  const text = bracketed(unwrapped(source).join('\n'));
  const lists = withoutEchoes(listsIn(text));
  const all = lists.flatMap(matrices);
  // Other lists of lists may stand beside a table.
  const tables = all.filter(({ under }) => !NO_TABLE.test(under!));
  const found = tables.length > 0 ? tables : all;
  const rows: Row[] =
    found.length > 0 ? found.flatMap((list) => list.lists) : lists.filter((list) => list.cells.length > 0);
  if (rows.length === 0) throw new Refusal('No list of elements was found.');
  const elided = rows.find(({ cells }) => cells.some(isEllipsis));
  if (elided) throw shortened(elided.place);
  // GAP counts positions from 1, but a list typed into it may hold residues.
  const first = GAP.test(text) && !rows.some((row) => row.cells.includes('0')) ? 1 : undefined;
  const isSquare = (list: readonly Row[]): boolean => list.length === list[0].cells.length;
  const called = /EndoMappingByPositionList|Transformation\s*\(/.test(text) && found.length === 0;
  const isTable =
    !called &&
    (found.length > 0
      ? found.some((list) => isSquare(list.lists))
      : isSquare(rows) && rows.slice(1).every(({ under }) => !/[=:]/.test(under!)));
  if (called || holdsMaps(rows, isTable, decisions))
    return { squares: [], maps: rows.map((values) => ({ values })), first };
  const isHeaded = ([
    {
      cells: [corner = ''],
    },
  ]: readonly Row[]): boolean =>
    corner === '' || (roleOf(corner) !== null && corner.length === 1 && !/\w/.test(corner)) || /^[xo]$/.test(corner);
  if (found.length === 0 && (isHeaded(rows) || !isSquare(rows)))
    return { ...gridContents([rows.map(({ cells, place }) => ({ cells, place }))], decisions), first };

  const nameOf = (list: Row): string => /(\w{1,40})["']?\s*(?::?=|:|<-)[^=:]*$/.exec(list.under!)?.[1] ?? '';
  const squares = (found.length > 0 ? found : [{ ...rows[0], lists: rows }]).flatMap((list): Square[] => {
    if (isHeaded(list.lists))
      return gridContents([list.lists.map(({ cells, place }) => ({ cells, place }))], decisions).squares;
    const [sign, above] = [nameOf(list), list.under!.replace('MultiplicationTable', '').replace(/\s+/g, ' ').trim()];
    return bareTables(list.lists, 'none').map((table) => ({
      ...table,
      sign,
      role: roleOf(sign),
      above,
      place: list.place,
    }));
  });
  // Rows under their elements as keys, as in {'a': [...], 'b': [...]}.
  const keys = squares[0].rows.map(
    ({ under = '' }) => /(?:["']([^"']+)["']|(\w+))\s*:\s*$/.exec(under)?.slice(1).join('') ?? '',
  );
  if (squares.length === 1 && allDistinct(keys) && keys.length > 1)
    return withElementList({ squares, first }, keys, decisions);
  const beside = lists
    .flatMap(flatBeside)
    .filter(({ cells }) => cells.length === squares[0].rows.length && allDistinct(cells));
  const entries = new Set(squares[0].rows.flatMap(({ cells }) => cells));
  const list =
    beside.find(
      ({ under }) =>
        ELEMENTS.test(`${under} ${under!.replace(/([a-z])([A-Z])/g, '$1 $2')}`) ||
        /\b(?:order|set|headers?)["']?\s*(?::?=|:)\s*$/i.test(under!),
    ) ??
    beside.find(
      ({ cells }) => found.length > 0 && cells.every((cell) => integerIn(cell) === null && entries.has(cell)),
    );
  const naming = all.find(({ under }) => NAMINGS.test(under!))?.lists[0].cells.map(fromHtml);
  return withElementList(
    { squares, first },
    list?.cells ?? (naming && allDistinct(naming) ? naming : undefined),
    decisions,
  );
}
