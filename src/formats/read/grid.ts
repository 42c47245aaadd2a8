import { Refusal } from '../../algebra/refusal';
import { bareTables, distinctCells, HEADERS, headersByShape, usualLength, type Headers } from './bare';
import { withoutDates } from './dates';
import type { Decisions } from './decisions';
import { listedIn, withElementList, withoutElementList } from './element-list';
import { headedTable, headerAt, isHeader, isSign, type Header } from './headed';
import { holdsMaps, isMapName, listingsOf } from './maps';
import { finder } from './labels';
import { looksLikeRelation, roleOf, type Contents, type Listing, type Square } from './operation';
import { stacked } from './panels';
import { integerIn, isEllipsis, lengthOf, quoted, shortened, type Row } from './rows';

const textOf = (row?: Row): string => row?.cells.slice(0, 30).join(' ').trim() ?? '';

const mostly = (row: Row, test: (cell: string) => boolean): boolean => {
  const cells = row.cells.slice(0, 50).filter((cell) => cell !== '');
  return cells.filter(test).length > cells.length / 2;
};

const isInteger = (cell: string): boolean => integerIn(cell) !== null;

function square(sign: string, top: Row, title: Row | undefined, table: Pick<Square, 'labels' | 'rows'>): Square {
  const above = roleOf(textOf(title)) ? textOf(title) : (top.under ?? textOf(title));
  return { ...table, sign, place: top.place, role: roleOf(sign), above };
}

/** Tells of the rows that belong to no table. One that is full of elements means that a table was not understood. */
function skip(rows: readonly Row[], squares: readonly Square[], decisions: Decisions): void {
  for (const { labels = [], rows: body } of squares.slice(0, 2)) {
    const wide = rows.filter((row) => row.table === body[0]?.table && lengthOf(row) >= Math.max(2, labels.length));
    const find = finder(wide.length > 0 ? [...labels, ...distinctCells(body)] : []);
    const stray = wide.find(
      (row) => mostly(row, (cell) => find(cell) !== undefined) && !listedIn(row) && !row.cells.includes('='),
    );
    if (stray)
      throw new Refusal(
        `The row that starts with ${quoted(stray.cells[0])} (${stray.place}) holds elements but fits no table. Its column may be missing from the header.`,
      );
  }
  if (rows.length === 0) return;
  const more = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
  decisions.note(`Left out as no part of a table: ${quoted(textOf(rows[0]))} (${rows[0].place})${more}.`);
}

/** A table of truth values under a sign such as `<=` is no operation. */
function withoutRelations(squares: Square[], decisions: Decisions): Square[] {
  const nameOf = ({ sign, above = '' }: Square): string => sign || above.replace(/ ?:$/, '');
  const isRelation = (square: Square): boolean =>
    square.rows.length < 100 && looksLikeRelation(nameOf(square), distinctCells(square.rows).join());
  const operations = squares.filter((square) => !isRelation(square));
  if (operations.length === 0 || operations.length === squares.length) return squares;
  decisions.note(`Left out, since a relation is no operation: ${quoted(nameOf(squares.find(isRelation)!))}.`);
  return operations;
}

/** The header that the user says there is, however little the rows bear it out. */
function forcedHeader(rows: readonly Row[]): Header {
  const width = usualLength(rows);
  const i = rows.findIndex((row) => lengthOf(row) === width);
  return {
    corner: rows[i].cells[0],
    labels: rows[i].cells.slice(1, width),
    place: rows[i].place,
    below: rows.slice(i + 1, i + width),
  };
}

/** The tables with headers above and to the left, and any maps on their elements. Null if there is no such table. */
function headedContents(rows: readonly Row[], decisions: Decisions): Contents | null {
  const [squares, maps, others]: [Square[], Listing[], Row[]] = [[], [], []];
  for (let i = 0; i < rows.length; i++) {
    const title = others.at(-1) === rows[i - 1] ? others.at(-1) : undefined;
    const size = squares[0]?.rows.length;
    if (size && rows[i].cells[0] === 'x' && isMapName(rows[i + 1]?.cells[0] ?? '')) {
      const elements = rows[i].cells.slice(1, lengthOf(rows[i]));
      while (isMapName(rows[i + 1]?.cells[0] ?? ''))
        maps.push({ elements, values: { ...rows[++i], cells: rows[i].cells.slice(1) } });
      continue;
    }
    const own = new Set(rows[i].cells.slice(0, 1100));
    const insideBareTable =
      title &&
      title.table === rows[i].table &&
      lengthOf(title) > 1 &&
      !isSign(rows[i].cells[0]) &&
      mostly(title, (cell) => own.has(cell) || isInteger(cell));
    const header = insideBareTable ? null : headerAt(rows, i);
    const guess = header ? isHeader(header) : 'none';
    const wanted = header && (guess !== 'none' || decisions.choices.headers === 'both');
    if (!wanted || decisions.decide<Headers>('headers', 'Headers', HEADERS, guess) !== 'both') {
      if (!title && squares.length > 0) squares[squares.length - 1].below = textOf(rows[i]);
      others.push(rows[i]);
      continue;
    }
    const table = headedTable(header, decisions);
    squares.push(square(header.corner?.replace(/(?<=.):$/, '') ?? '', rows[i], title, table));
    i += table.rows.length;
  }
  if (squares.length === 0) return null;
  skip(others, squares, decisions);
  return { squares: withoutRelations(squares, decisions), maps };
}

/** Tells the rows of a table from titles and remarks: they are numbers, or else labels that come again in other rows. */
function entryTest(rows: readonly Row[]): (row: Row) => boolean {
  const wide = rows.filter((row) => lengthOf(row) > 1);
  if (wide.length === 0) return (row) => rows.length === 1 && isInteger(row.cells[0]);
  const numeric = wide.filter((row) => mostly(row, isInteger)).length >= Math.min(wide.length / 2, 2);
  const firstSeen = new Map<string, Row | null>();
  if (!numeric)
    for (const row of wide)
      for (const cell of row.cells)
        firstSeen.set(cell, firstSeen.has(cell) && firstSeen.get(cell) !== row ? null : row);
  return (row) => lengthOf(row) > 1 && mostly(row, numeric ? isInteger : (cell) => firstSeen.get(cell) === null);
}

function bareContents(rows: readonly Row[], decisions: Decisions): Contents {
  const isEntries = entryTest(rows);
  const runs: { title?: Row; caption?: Row; rows: Row[] }[] = [];
  const others: Row[] = [];
  rows.forEach((row, i) => {
    if (!isEntries(row)) {
      others.push(row);
      if (runs.length > 0) runs[runs.length - 1].caption ??= row;
    } else if (
      runs.at(-1)?.rows.at(-1) === rows[i - 1] &&
      i > 0 &&
      row.under === rows[i - 1].under &&
      row.table === rows[i - 1].table
    )
      runs.at(-1)!.rows.push(row);
    else runs.push({ title: others.at(-1) === rows[i - 1] ? others.at(-1) : undefined, rows: [row] });
  });
  const entries = runs.length > 0 ? runs.flatMap((run) => run.rows) : rows.filter((row) => lengthOf(row) > 1);
  const lonely = entries.length === 1 && isSign(entries[0].cells[0]);
  if (lonely) throw new Refusal(`The header in ${entries[0].place} has no rows under it.`);
  if (entries.length === 0 || (runs.length === 0 && (entries.length > 2 || !decisions.choices.group)))
    throw new Refusal('No table was found. A table has as many rows as columns, with or without headers.');

  const shapes = runs.map((run) => headersByShape(run.rows));
  const isTable =
    runs.length > 0 && (shapes.every((shape) => shape !== null) || decisions.choices.headers !== undefined);
  if (holdsMaps(entries, isTable, decisions)) {
    skip(runs.length > 0 ? others : [], [], decisions);
    return { squares: [], maps: listingsOf(entries, decisions) };
  }
  const squares = runs.flatMap((run, i) => {
    const headers = decisions.decide<Headers>('headers', 'Headers', HEADERS, shapes[i] ?? 'none');
    return bareTables(run.rows, headers).map((table, k, { length }) => ({
      ...square('', table.rows[0], k === 0 ? run.title : undefined, table),
      below: k === length - 1 ? textOf(run.caption) : undefined,
    }));
  });
  skip(others, [], decisions);
  return { squares };
}

/** The tables or maps in rows of cells, whichever format the rows came from. Each sheet has its own margins. */
export function gridContents(sheets: readonly Row[][], decisions: Decisions): Contents {
  const all = withoutDates(sheets.flatMap(stacked), decisions);
  if (all.length === 0) throw new Refusal('This file is empty.');
  const elided = all.find(({ cells }) => cells.length > 2 && cells.some(isEllipsis));
  if (elided && all.filter(({ cells }) => cells.some(isEllipsis)).length > 2) throw shortened(elided.place);
  const { rows, list } = withoutElementList(all);
  const body = rows.filter((row) => lengthOf(row) === list?.length);
  const isBare =
    list && body.length % list.length === 0 && !isSign(body[0]?.cells[0] ?? '+') && !decisions.choices.headers;
  return withElementList((isBare ? bareContents : rowContents)(rows, decisions), list, decisions);
}

function rowContents(rows: readonly Row[], decisions: Decisions): Contents {
  const { headers } = decisions.choices;
  const headed = headers === undefined || headers === 'both' ? headedContents(rows, decisions) : null;
  if (headed || headers !== 'both') return headed ?? bareContents(rows, decisions);
  decisions.decide('headers', 'Headers', HEADERS, 'both');
  const header = forcedHeader(rows);
  const table = headedTable(header, decisions);
  if (table.rows.length === 0) throw new Refusal(`No row is labelled as a column of the header (${header.place}).`);
  return { squares: [square(header.corner!, table.rows[0], undefined, table)] };
}
