import * as v from 'valibot';
import { GRADEBOOK_FORMAT } from '../marks';
import { csvCell } from '../text/escape';
import { AssignmentSchema, editionOf, nameKey, pointsOf, sumOf, type Assignment } from './assignment';
import { digest, readOwnFile } from './file';
import { answerTo, HandInSchema, type HandIn } from './hand-in';

export const MOST_HAND_INS = 5000;

const GradebookSchema = v.object({
  format: v.literal(GRADEBOOK_FORMAT),
  version: v.literal(1),
  assignment: AssignmentSchema,
  handIns: v.pipe(v.array(HandInSchema), v.maxLength(MOST_HAND_INS, 'has more than the limit of 5,000')),
  /** The lecturer's own points, by `markKey`. The engine's verdicts are never stored. */
  marks: v.record(v.string(), v.pipe(v.number(), v.minValue(0))),
});

export type Gradebook = v.InferOutput<typeof GradebookSchema>;

export const emptyGradebook = (assignment: Assignment): Gradebook => ({
  format: GRADEBOOK_FORMAT,
  version: 1,
  assignment,
  handIns: [],
  marks: {},
});

export const readGradebook = (text: string): Gradebook =>
  readOwnFile(
    { format: GRADEBOOK_FORMAT, version: 1, noun: 'gradebook', longest: 16_000_000, schema: GradebookSchema },
    text,
  );

/** Every redrawing of a class asks for them all, and each is a checksum of an answer. */
const keys = new WeakMap<HandIn, Map<string, string>>();

/** Points go with the very answer, so another hand-in under the same name does not inherit them. */
export function markKey(handIn: HandIn, id: string): string {
  if (!keys.has(handIn)) keys.set(handIn, new Map());
  const known = keys.get(handIn)!;
  if (!known.has(id)) known.set(id, `${id} ${digest(answerTo(handIn, id))} ${nameKey(handIn.name)}`);
  return known.get(id)!;
}

export const VERDICTS = {
  right: 'right',
  wrong: 'wrong',
  unreadable: 'unreadable',
  blank: 'no answer',
  unmarked: 'to mark',
  unchecked: 'not checked',
};

/** What the engine made of one answer. */
export interface Result {
  verdict: keyof typeof VERDICTS;
  /** In one spelling, with the names of elements. */
  answer: string;
  /** What was drawn for this student, in TeX, or nothing outside a family. */
  variant: string;
  /** Why it was not checked. */
  cause?: string;
}

export interface Cell {
  /** Undefined until the engine has got to it. */
  result?: Result;
  /** Undefined while nobody has decided. That is not zero. */
  points?: number;
  byHand: boolean;
}

export interface Row {
  handIn: HandIn;
  cells: Cell[];
  total: number;
  /** How many answers still have no points. */
  open: number;
}

export function rowOf(
  { exercises }: Assignment,
  handIn: HandIn,
  marks: Gradebook['marks'],
  results: readonly (Result | undefined)[] = [],
): Row {
  const cells = exercises.map((exercise, i): Cell => {
    const [result, given] = [results[i], marks[markKey(handIn, exercise.id)]];
    if (given !== undefined) return { result, points: Math.min(given, exercise.points), byHand: true };
    if (!result || result.verdict === 'unmarked' || result.verdict === 'unchecked') return { result, byHand: false };
    return { result, points: result.verdict === 'right' ? exercise.points : 0, byHand: false };
  });
  const open = cells.filter(({ points }) => points === undefined).length;
  return { handIn, cells, total: sumOf(cells.map(({ points = 0 }) => points)), open };
}

/** The wrong answers to one exercise, the commonest first. Those to different variants are different answers. */
export function commonMistakes(rows: readonly Row[], column: number): (Result & { handIns: HandIn[] })[] {
  const groups = new Map<string, Result & { handIns: HandIn[] }>();
  for (const { handIn, cells } of rows) {
    const { result } = cells[column];
    if (result?.verdict !== 'wrong' && result?.verdict !== 'unreadable') continue;
    const key = `${result.variant}\n${result.answer}`;
    if (!groups.has(key)) groups.set(key, { ...result, handIns: [] });
    groups.get(key)!.handIns.push(handIn);
  }
  return [...groups.values()].sort((a, b) => b.handIns.length - a.handIns.length);
}

/** A line for each student. Points that nobody has decided are left empty. */
export function gradebookCsv(assignment: Assignment, rows: readonly Row[]): string {
  const [{ exercises }, edition] = [assignment, editionOf(assignment)];
  const columns = exercises.flatMap((_, i) => ['points', 'verdict', 'answer'].map((what) => `${i + 1} ${what}`));
  const lines = rows.map(({ handIn, cells, total, open }) => [
    ...[handIn.name, handIn.handed, total, pointsOf(exercises), open],
    ...cells.flatMap(({ result, points, byHand }, i) => [
      points ?? '',
      byHand ? 'marked by hand' : VERDICTS[result?.verdict ?? 'unchecked'],
      result?.answer ?? answerTo(handIn, exercises[i].id),
    ]),
    handIn.edition === edition ? '' : 'answered another version of the exercises',
  ]);
  const field = (value: string | number): string =>
    typeof value === 'number' || value === '' ? String(value) : csvCell(value.trim());
  const all = [['Name', 'Handed in', 'Total', 'Out of', 'Still to mark', ...columns, 'Remark'], ...lines];
  return `\ufeff${all.map((line) => `${line.map(field).join()}\r\n`).join('')}`;
}
