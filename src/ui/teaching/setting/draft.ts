import { create } from 'zustand';
import { Refusal } from '../../../algebra/refusal';
import type { Exercise } from '../../../formats/course/exercise';
import { emptyAssignment, readAssignment, type Assignment } from '../../../formats/homework/assignment';
import { writeLink } from '../../../formats/link/link';
import { change, currentScreen, open, opened, show, type How, type Screen } from '../../../state/screen';
import { freeTitle, savingItself, type Shelved } from '../../../state/shelf';
import { counted, editorScreen } from '../homework/assignment';

/** Why the last change was not made. */
export const useDraftProblem = create<string | undefined>(() => undefined);

const randomId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(2)), (x) => x.toString(36)).join('');

export const newAssignment = (): Assignment => emptyAssignment(randomId(), freeTitle('Homework'));

/** An assignment as the notebook lists it. */
export const shelvedDraft = (assignment: Assignment): Shelved => ({
  kind: 'assignment',
  name: assignment.title,
  note: counted(assignment.exercises.length, 'exercise'),
  link: writeLink(editorScreen(assignment)),
});

const saveEdit = savingItself('draft', readAssignment, shelvedDraft, ({ exercises }) => exercises.length === 0);

/** Opens an assignment in the editor. The one that was there stays in the notebook. */
export const openDraft = (assignment: Assignment): void => open(editorScreen(assignment));

export const closeDraft = (): void => change({ draft: undefined });

/**
 * Every edit goes through here and into the notebook and the link, so Back undoes it. One that passes a limit is refused, and this says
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
  saveEdit(draft, () => show({ ...(target ? opened(currentScreen(), target) : currentScreen()), draft }, how));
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
