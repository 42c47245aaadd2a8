import { create } from 'zustand';
import { nameKey, type Assignment } from '../../../formats/homework/assignment';
import { collect, joined, type Arrival, type SetAside } from '../../../formats/homework/collecting';
import { emptyGradebook, markKey, readGradebook, type Gradebook } from '../../../formats/homework/gradebook';
import type { HandIn } from '../../../formats/homework/hand-in';
import { open } from '../../../state/screen';
import { askToKeepStorage } from '../../../state/storage';
import { stored } from '../../../state/stored';
import { gradebookScreen } from '../homework/assignment';

const PREFIX = 'nearring-explorer/gradebook/1/';

/** By the assignments' ids. Students' work is too large and too private for the link. */
export const gradebooks = stored(PREFIX, readGradebook);

/** The gradebooks in this browser that have a hand-in. */
export function keptGradebooks(): Gradebook[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX) && gradebooks.get(key.slice(PREFIX.length))) || [])
      .filter(({ handIns }) => handIns.length > 0);
  } catch {
    return [];
  }
}

interface Intake {
  /** The assignment's id. */
  id?: string;
  added: number;
  setAside: SetAside[];
}

/** How many hand-ins came in last, and all that has been set aside since the list was cleared. */
export const useIntake = create<Intake>(() => ({ added: 0, setAside: [] }));

const NOBODY: HandIn[] = [];

/** It is always marked by the assignment at hand, which may be a corrected one. */
export const gradebookOf = (assignment: Assignment): Gradebook => ({
  ...(gradebooks.get(assignment.id) ?? { ...emptyGradebook(assignment), handIns: NOBODY }),
  assignment,
});

function keep(book: Gradebook): void {
  gradebooks.set(book.assignment.id, book);
  void askToKeepStorage();
}

function takeIn(assignment: Assignment, add: (book: Gradebook) => ReturnType<typeof collect>): void {
  const [before, { id }] = [gradebookOf(assignment), assignment];
  const { book, setAside } = add(before);
  keep(book);
  useIntake.setState((last) => ({
    id,
    added: book.handIns.length - before.handIns.length,
    setAside: [...(last.id === id ? last.setAside : []), ...setAside],
  }));
}

export const addToGradebook = (assignment: Assignment, arrivals: readonly Arrival[]): void =>
  takeIn(assignment, (book) => collect(book, arrivals));

/** Opens the file of a gradebook. */
export function takeUpGradebook(text: string): void {
  const saved = readGradebook(text);
  takeIn(saved.assignment, (book) => joined(book, saved));
  open(gradebookScreen(saved.assignment));
}

/** Takes out the hand-in under a name, and lists it among those set aside, from where it can come back. */
export function exchange(assignment: Assignment, name: string, next?: HandIn): void {
  const book = gradebookOf(assignment);
  const old = book.handIns.find((handIn) => nameKey(handIn.name) === nameKey(name));
  keep({ ...book, handIns: [...book.handIns.filter((handIn) => handIn !== old), ...(next ? [next] : [])] });
  useIntake.setState(({ id, setAside }) => ({
    id: assignment.id,
    added: 0,
    setAside: [
      ...(id === assignment.id ? setAside.filter(({ rival }) => !next || rival !== next) : []),
      ...(old ? [{ source: old.name, cause: next ? 'The hand-in that counted before.' : 'Removed.', rival: old }] : []),
    ],
  }));
}

/** Without points, the engine's verdict counts again. */
export function giveMark(assignment: Assignment, handIn: HandIn, exercise: string, points?: number): void {
  const book = gradebookOf(assignment);
  const marks = { ...book.marks, [markKey(handIn, exercise)]: points! };
  if (points === undefined) delete marks[markKey(handIn, exercise)];
  keep({ ...book, marks });
}

export function emptyTheGradebook(assignment: Assignment): void {
  keep(emptyGradebook(assignment));
  useIntake.setState({ added: 0, setAside: [] });
}
