import * as v from 'valibot';
import { Refusal } from '../../algebra/refusal';
import { readLink } from '../link/link';
import { HAND_IN_FORMAT } from '../marks';
import { editionOf, MOST_EXERCISES, type Assignment } from './assignment';
import { readOwnFile } from './file';

export const LONGEST_NAME = 100;
export const LONGEST_HAND_IN = 2_500_000;

const upTo = (length: number, figure = String(length)) =>
  v.pipe(v.string(), v.maxLength(length, `is longer than the limit of ${figure} characters`));

/** It has no score and no seed. Any other field is dropped unread. */
export const HandInSchema = v.object({
  format: v.literal(HAND_IN_FORMAT),
  version: v.literal(1),
  assignment: upTo(40),
  edition: upTo(8),
  title: upTo(200),
  name: v.pipe(upTo(LONGEST_NAME), v.trim(), v.nonEmpty('is empty')),
  /** By the student's own clock, in ISO 8601. */
  handed: upTo(40),
  answers: v.pipe(
    v.record(upTo(100), upTo(20_000, '20,000')),
    v.maxEntries(MOST_EXERCISES, `has more than the limit of ${MOST_EXERCISES}`),
  ),
});

export type HandIn = v.InferOutput<typeof HandInSchema>;

export const handInOf = (assignment: Assignment, work: Pick<HandIn, 'name' | 'handed' | 'answers'>): HandIn => ({
  format: HAND_IN_FORMAT,
  version: 1,
  assignment: assignment.id,
  edition: editionOf(assignment),
  title: assignment.title,
  ...work,
});

export const answerTo = ({ answers }: HandIn, id: string): string => (Object.hasOwn(answers, id) ? answers[id] : '');

/** A link may hold commas, so it is known to end only where its compressed value or its JSON does. */
const TO_END_OF_WORK = /^.*(?:\.z=[\w-]+|%7D)/i;

/** The links of the app in a text, such as a column of a spreadsheet or some mails. */
export const linksIn = (text: string): string[] =>
  (text.match(/#v=\d[^\s"<>#]*/g) ?? []).map((found) =>
    (TO_END_OF_WORK.exec(found)?.[0] ?? found).replaceAll('&amp;', '&'),
  );

/** Reads the text of a file, or a link. */
export function readHandIn(text: string): HandIn {
  const json = text.startsWith('#') ? readLink(text).work : text;
  if (json === undefined) throw new Refusal('This link holds no hand-in.');
  return readOwnFile(
    { format: HAND_IN_FORMAT, version: 1, noun: 'hand-in', longest: LONGEST_HAND_IN, schema: HandInSchema },
    json,
  );
}
