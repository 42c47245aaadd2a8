import * as v from 'valibot';
import { Refusal } from '../../algebra/refusal';
import { ExerciseSchema, isFamily, readExercise, type Exercise } from '../course/exercise';
import { readLink } from '../link/link';
import { ASSIGNMENT_FORMAT } from '../marks';
import { checkJsonLimits } from '../text/json';
import { digest, readOwnFile } from './file';

export const MOST_EXERCISES = 100;

export const AssignmentSchema = v.object({
  format: v.literal(ASSIGNMENT_FORMAT),
  version: v.literal(1),
  /** It stays the same through every edit, and ties hand-ins to their assignment. */
  id: v.pipe(v.string(), v.regex(/^[a-z\d-]{1,40}$/, 'must be at most 40 small letters, digits and hyphens')),
  title: v.pipe(v.string(), v.maxLength(200, 'is longer than the limit of 200 characters')),
  /** Markdown, shown above the exercises. */
  note: v.optional(v.pipe(v.string(), v.maxLength(20_000, 'is longer than the limit of 20,000 characters')), ''),
  feedback: v.picklist(['at-once', 'after']),
  /** One that is still being written may lack what marking needs. It is refused only when it is posed. */
  exercises: v.pipe(
    v.array(ExerciseSchema),
    v.maxLength(MOST_EXERCISES, `has more than the limit of ${MOST_EXERCISES}`),
    v.check((all) => new Set(all.map(({ id }) => id)).size === all.length, 'has two with the same id'),
  ),
});

export type Assignment = v.InferOutput<typeof AssignmentSchema>;

export const readAssignment = (text: string): Assignment =>
  readOwnFile(
    { format: ASSIGNMENT_FORMAT, version: 1, noun: 'assignment', longest: 500_000, schema: AssignmentSchema },
    text,
  );

/** One exercise on its own, as a link holds it. */
export function readExerciseText(text: string): Exercise {
  checkJsonLimits(text);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Refusal('The exercise in this link is missing or cut short.');
  }
  return readExercise(data);
}

/** Reads the text of a file, or a link to the student's page, the editor or the gradebook. */
export function assignmentIn(text: string): Assignment {
  if (!/^\s*[^\s{]*#v=\d/.test(text)) return readAssignment(text);
  const { assignment, draft } = readLink(text.trim());
  if ((assignment ?? draft) === undefined) throw new Refusal('This link holds no assignment.');
  return readAssignment(assignment ?? draft!);
}

export const emptyAssignment = (id: string, title: string): Assignment => ({
  format: ASSIGNMENT_FORMAT,
  version: 1,
  id,
  title,
  note: '',
  feedback: 'at-once',
  exercises: [],
});

/** A name without its case and spacing, which a student may type differently another day. */
export const nameKey = (name: string): string => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The member of a family that a name draws. Hand-ins are marked by it, so it can never change. */
export const seedFor = ({ id }: Assignment, exercise: Exercise, name: string): number =>
  isFamily(exercise) ? parseInt(digest(`${id}\n${exercise.id}\n${nameKey(name)}`), 16) >>> 1 : 1;

/** It changes with what is asked, and not with the wording or the points. */
export function editionOfExercise({ id, kind, of, ask, law, blanks, lets, requires, checks, steps }: Exercise): string {
  const conditions = checks.map((check) => ({ ...check, say: '' }));
  return JSON.stringify([id, kind, of, ask, law, blanks, lets, requires, conditions, steps.length]);
}

export const editionOf = ({ exercises }: Assignment): string => digest(exercises.map(editionOfExercise).sort().join());

/** Without the dust that adding tenths leaves. */
export const sumOf = (points: readonly number[]): number =>
  Math.round(1000 * points.reduce((sum, each) => sum + each, 0)) / 1000;

export const pointsOf = (exercises: readonly Exercise[]): number => sumOf(exercises.map(({ points }) => points));
