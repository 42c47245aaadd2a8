import { create } from 'zustand';
import { Refusal } from '../../../algebra/refusal';
import type { Exercise } from '../../../formats/course/exercise';
import { emptyAssignment, readAssignment, type Assignment } from '../../../formats/homework/assignment';
import { currentScreen, opened, show, type How, type Screen } from '../../../state/screen';

/** Why the last change was not made. */
export const useDraftProblem = create<string | undefined>(() => undefined);

const randomId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(2)), (x) => x.toString(36)).join('');

export const newAssignment = (): Assignment => emptyAssignment(randomId(), 'Homework');

/**
 * Every edit goes through here and into the link, so Back undoes it. One that passes a limit is refused, and this says
 * whether it was made. With `target` it also opens that screen.
 */
export function saveDraft(assignment: Assignment, how?: How, target?: Screen): boolean {
  const draft = JSON.stringify(assignment);
  try {
    readAssignment(draft);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    useDraftProblem.setState(`That change was not made. ${error.message.replace(/^.* cannot be used\. /, '')}`, true);
    return false;
  }
  useDraftProblem.setState(undefined, true);
  show({ ...(target ? opened(currentScreen(), target) : currentScreen()), draft }, how);
  return true;
}

/** Adds an exercise, and opens it in the editor. Its id is new, so it inherits no answers from one that was removed. */
export function addExercise(assignment: Assignment = newAssignment(), exercise: Exercise): boolean {
  const id = randomId().slice(0, 6);
  const exercises = [...assignment.exercises, { ...exercise, id }];
  return saveDraft({ ...assignment, exercises }, 'push', { view: 'set', at: id });
}

/** The same exercises for another class. Its hand-ins and variants are its own. */
export const copyOf = (assignment: Assignment): Assignment => ({
  ...assignment,
  id: randomId(),
  title: `${assignment.title.slice(0, 190)} (copy)`,
});
