import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { evaluate } from '../../language/expression/evaluate';
import { asGroup } from '../../language/expression/structure';
import { expressionOf, generatedText } from '../sheet';
import { alignedRows } from './aligned';
import { bareLabels } from './bare';
import { chooseSquares } from './choose';
import { Decisions, type Choices, type Setting } from './decisions';
import { decode, startsWith, tidy } from './decode';
import { delimitedRows, separatorOf } from './delimited';
import { golevContents, isGolev } from './golev';
import { gridContents } from './grid';
import { isOwnJson, jsonContents } from './json';
import { isLatex, latexRows } from './latex';
import { isLists, listContents } from './lists';
import { isMace4, mace4Contents } from './mace4';
import { groupFor, mapsOf } from './maps';
import { isMarkdown, markdownRows } from './markdown';
import { tableOf, type Contents } from './operation';
import { allDistinct, type Row } from './rows';
import { isXml, uacalcContents } from './uacalc';
import { workbookSheets } from './xlsx';

interface Format {
  name: string;
  label: string;
  recognises(text: string): boolean;
  read(text: string, decisions: Decisions): Contents;
}

const byRows =
  (rowsOf: (text: string, decisions: Decisions) => Row[]): Format['read'] =>
  (text, decisions) =>
    gridContents([rowsOf(text, decisions)], decisions);

/** The first that recognises a text reads it. */
const FORMATS: Format[] = [
  { name: 'json', label: 'This app’s JSON', recognises: isOwnJson, read: jsonContents },
  { name: 'uacalc', label: 'UACalc algebra', recognises: isXml, read: uacalcContents },
  { name: 'mace4', label: 'Mace4 model', recognises: isMace4, read: mace4Contents },
  { name: 'markdown', label: 'Markdown table', recognises: isMarkdown, read: byRows(markdownRows) },
  { name: 'latex', label: 'LaTeX table', recognises: isLatex, read: byRows(latexRows) },
  { name: 'golev', label: 'Golev’s lines', recognises: isGolev, read: golevContents },
  { name: 'lists', label: 'Lists, as in GAP', recognises: isLists, read: listContents },
  { name: 'csv', label: 'CSV or TSV', recognises: (text) => separatorOf(text) !== null, read: byRows(delimitedRows) },
  { name: 'text', label: 'Aligned text', recognises: () => true, read: byRows(alignedRows) },
];

function contentsOf(input: Uint8Array | string, decisions: Decisions): Contents {
  checkTextLimit(input.length, 'This file');
  if (typeof input !== 'string' && startsWith(input, [0x50, 0x4b, 3, 4])) {
    decisions.decide('format', 'Format', [['xlsx', 'Excel workbook']], 'xlsx');
    return gridContents(workbookSheets(input), decisions);
  }
  const text = tidy(typeof input === 'string' ? input : decode(input, decisions));
  if (!/\S/.test(text)) throw new Refusal('This file is empty.');
  const options = FORMATS.map(({ name, label }) => [name, label] as const);
  const name = decisions.decide('format', 'Format', options, FORMATS.find((format) => format.recognises(text))!.name);
  return FORMATS.find((format) => format.name === name)!.read(text, decisions);
}

function expressionFor(contents: Contents, currentGroup: string | undefined, decisions: Decisions): string {
  const { maps: listings = [], first } = contents;
  if (contents.squares.length === 0) {
    if (listings.length === 0) throw new Refusal('No table was found.');
    const group = groupFor(listings, currentGroup, decisions);
    return generatedText(group, mapsOf(listings, asGroup(evaluate(group)).names, first, false, decisions));
  }
  const squares = chooseSquares(contents.squares, decisions);
  const labels = squares.find((square) => square.labels)?.labels ?? bareLabels(squares, first, decisions);
  const names = contents.names ?? labels;
  if (names.length !== labels.length || !allDistinct(names.map((name) => name.trim())))
    throw new Refusal(`The ${labels.length} elements need as many different names.`);
  const tables = squares.map((square) => tableOf(square, labels, decisions));
  if (listings.length > 0 && tables.length > 1)
    throw new Refusal('Maps go with the table of one group, but there are two tables.');
  return expressionOf({ names, tables, maps: mapsOf(listings, labels, first, true, decisions) });
}

/** How a file was read, as far as the reading got. */
export type Reading = { settings: Setting[]; notes: string[] } & (
  | {
      /** `table` or `tables`, perhaps `named`; or `generated` for maps. */
      expression: string;
      /** What the file says that this is. Nothing has checked it against the tables. */
      claimed?: string;
    }
  | { error: string }
);

/** Reads a file or pasted text in any format. `currentGroup` is the group that maps act on if the user chooses none. */
export function readFile(input: Uint8Array | string, choices: Choices = {}, currentGroup?: string): Reading {
  const decisions = new Decisions(choices);
  const { settings, notes } = decisions;
  try {
    const contents = contentsOf(input, decisions);
    const expression = expressionFor(contents, currentGroup, decisions);
    checkTextLimit(expression.length, 'As an expression, this file');
    return { settings, notes, expression, claimed: contents.expression };
  } catch (error) {
    if (error instanceof Refusal) return { settings, notes, error: error.message };
    throw error;
  }
}
