import { checkTextLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import type { Table } from '../../algebra/table/table';
import { evaluate } from '../../language/expression/evaluate';
import { asGroup } from '../../language/expression/structure';
import { expressionOf, generatedText } from '../sheet';
import { bareLabels } from './bare';
import { chooseSquares } from './choose';
import { Decisions, type Choices, type Setting } from './decisions';
import { contentsOf } from './formats';
import { groupFor, mapsOf } from './maps';
import { tableOf, type Contents, type Square } from './operation';
import { allDistinct } from './rows';

/** A program that computes in floating point writes 0.0, 1.0, … for 0, 1, …. */
const withoutPoints = (names: string[]): string[] =>
  names.length > 1 && names.every((name) => /^-?\d+\.0$/.test(name)) ? names.map((name) => name.slice(0, -2)) : names;

function expressionFor(contents: Contents, currentGroup: string | undefined, decisions: Decisions): string {
  const { maps: listings = [], first } = contents;
  if (contents.squares.length === 0) {
    if (listings.length === 0) throw new Refusal('No table was found.');
    const group = groupFor(listings, currentGroup, decisions);
    return generatedText(group, mapsOf(listings, asGroup(evaluate(group)).names, first, false, decisions));
  }
  const labelsOf = (squares: readonly Square[], record: Decisions): string[] =>
    squares.find((square) => square.labels)?.labels ?? bareLabels(squares, first, record);
  const onTrial = (squares: readonly Square[]): Table[] => {
    const trial = new Decisions(decisions.choices);
    const labels = labelsOf(squares, trial);
    return squares.map((square) => tableOf(square, labels, trial));
  };
  const squares = chooseSquares(contents.squares, onTrial, decisions);
  const labels = labelsOf(squares, decisions);
  const names = withoutPoints(contents.names ?? labels);
  if (names.length !== labels.length || !allDistinct(names.map((name) => name.trim())))
    throw new Refusal(`The ${labels.length} elements need as many different names.`);
  const tables = squares.map((square) => tableOf(square, labels, decisions, contents.names));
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
