import * as v from 'valibot';
import { checkElementLimit } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { DECK_FORMAT } from '../slides/deck';
import { checkJsonLimits, NOTEBOOK_FORMAT } from '../text/json';
import { ASSIGNMENT_FORMAT, GRADEBOOK_FORMAT, HAND_IN_FORMAT, STRUCTURE_FORMAT } from '../marks';
import { checkWidth, type Contents, type Role, type Square } from './operation';
import type { Row } from './rows';

/** The refusals of the app's files that hold more than one structure. */
export const COLLECTIONS = {
  notebook: 'This is a notebook of several examples. Drop it on the app to import it.',
  slides: 'This is a deck of slides. Drop it on the app to open it.',
  homework: 'This is an assignment, a hand-in or a gradebook. Drop it on the app to open it.',
};

export const isOwnJson = (text: string): boolean =>
  /^\s*[{/]/.test(text) && /"format"\s*:\s*"nearring-explorer/.test(text);

/** An entry is an element's number, null for a blank, or the text of a value outside the set. */
const Rows = v.array(v.array(v.nullable(v.union([v.pipe(v.number(), v.integer()), v.string()]))));

const StructureFile = v.object({
  elements: v.array(v.string()),
  expression: v.optional(v.string()),
  table: v.optional(Rows),
  plus: v.optional(Rows),
  times: v.optional(Rows),
  generators: v.optional(Rows),
});

function parse(text: string): v.InferOutput<typeof StructureFile> {
  checkJsonLimits(text);
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch (error) {
    throw new Refusal(`This JSON is damaged: ${(error as Error).message}`);
  }
  if (data?.format === NOTEBOOK_FORMAT) throw new Refusal(COLLECTIONS.notebook);
  if (data?.format === DECK_FORMAT) throw new Refusal(COLLECTIONS.slides);
  if ([ASSIGNMENT_FORMAT, HAND_IN_FORMAT, GRADEBOOK_FORMAT].includes(data?.format as string))
    throw new Refusal(COLLECTIONS.homework);
  if (data?.format !== STRUCTURE_FORMAT) throw new Refusal(`This JSON does not have "format": "${STRUCTURE_FORMAT}".`);
  if (data.version !== 1)
    throw new Refusal('This file is not of version 1. A newer release of the app may have written it.');
  const result = v.safeParse(StructureFile, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const cause = issue.input === undefined ? 'it is missing' : `expected ${issue.expected ?? 'a whole number'}`;
  throw new Refusal(`This JSON is damaged at ${v.getDotPath(issue)}: ${cause}.`);
}

export function jsonContents(text: string): Contents {
  const { elements: labels, expression, table, plus, times, generators } = parse(text);
  checkElementLimit(labels.length, 'This structure');
  const rowsOf = (rows: v.InferOutput<typeof Rows>, key: string): Row[] =>
    rows.map((entries, a) => {
      const cells = entries.map((entry, b) => {
        const cell = typeof entry === 'number' ? labels[entry] : (entry ?? '');
        if (cell === undefined) throw new Refusal(`In "${key}", row ${a}, column ${b}: there is no element ${entry}.`);
        return cell;
      });
      const row = { cells, place: `in "${key}"` };
      checkWidth(row, labels.length, `Row ${a}`);
      return row;
    });
  const square = (rows: v.InferOutput<typeof Rows> | undefined, key: string, role: Role | null): Square[] => {
    if (rows && rows.length !== labels.length)
      throw new Refusal(`"${key}" has ${rows.length} rows for ${labels.length} elements.`);
    return rows ? [{ sign: key, role, place: `"${key}"`, labels, rows: rowsOf(rows, key) }] : [];
  };
  const squares = [
    ...square(table, 'table', null),
    ...square(plus, 'plus', 'plus'),
    ...square(times, 'times', 'times'),
  ];
  if (squares.length === 0 || labels.length === 0) throw new Refusal('This JSON has no table.');
  return { squares, maps: rowsOf(generators ?? [], 'generators').map((values) => ({ values })), expression };
}
