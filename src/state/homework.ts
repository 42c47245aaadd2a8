import * as v from 'valibot';
import { nameKey, type Assignment } from '../formats/homework/assignment';
import { handInOf, type HandIn } from '../formats/homework/hand-in';
import { NO_WORK, WorkSchema, type Work } from './progress';
import { askToKeepStorage } from './storage';
import { stored } from './stored';

const HomeworkSchema = v.object({
  /** Empty until the student has begun. */
  name: v.string(),
  /** When it was handed in, in ISO 8601, or nothing. */
  handed: v.fallback(v.string(), ''),
  /** By the exercises' ids. The seeds in it mean nothing: a variant follows from the name. */
  work: v.fallback(v.record(v.string(), WorkSchema), {}),
});

/** One student's work on one assignment. */
export type Homework = v.InferOutput<typeof HomeworkSchema>;

export const NO_HOMEWORK: Homework = { name: '', handed: '', work: {} };

/** Under an assignment's id is the work of whoever is at it. Those who shared the browser before keep theirs by name. */
const store = stored('nearring-explorer/homework/1/', (text) => v.parse(HomeworkSchema, JSON.parse(text)));

export const homeworkOn = (id: string): Homework => store.get(id) ?? NO_HOMEWORK;

export function useHomework(id: string): { homework: Homework; unsaved: boolean } {
  const { unsaved } = store.useChanges();
  return { homework: homeworkOn(id), unsaved };
}

/** Calls back after any change to any homework, and returns the function that ends this. */
export const watchHomework = (changed: () => void): (() => void) => store.useChanges.subscribe(changed);

export const keepHomework = (id: string, changes: Partial<Homework>): void =>
  store.set(id, { ...homeworkOn(id), ...changes });

export const workIn = ({ work }: Homework, exercise: string): Work =>
  Object.hasOwn(work, exercise) ? work[exercise] : NO_WORK;

export function keepAnswer(id: string, exercise: string, changes: Partial<Work>): void {
  const homework = homeworkOn(id);
  keepHomework(id, { work: { ...homework.work, [exercise]: { ...workIn(homework, exercise), ...changes } } });
  void askToKeepStorage();
}

/** Puts the present work aside, and takes up what was done under this name, or else begins with `work`. */
export function beginAs(id: string, name: string, work: Homework['work'] = {}): void {
  const before = homeworkOn(id);
  if (before.name) store.set(`${id}/${nameKey(before.name)}`, before);
  store.set(id, { ...(store.get(`${id}/${nameKey(name)}`) ?? { handed: '', work }), name });
}

export const handInFrom = (assignment: Assignment, homework: Homework): HandIn =>
  handInOf(assignment, {
    name: homework.name,
    handed: homework.handed,
    answers: Object.fromEntries(
      assignment.exercises.map(({ id }) => [id, workIn(homework, id).answer]).filter(([, answer]) => answer.trim()),
    ),
  });
