import { readChapter } from '../../../formats/course/chapter';
import type { Exercise } from '../../../formats/course/exercise';
import { readAssignment, type Assignment } from '../../../formats/homework/assignment';
import type { Result } from '../../../formats/homework/gradebook';
import { markAll, type Results } from '../../../formats/homework/marking';
import type { SiteState } from '../../../formats/homework/site-state';
import { handInFrom, homeworkOn, keepHomework, watchHomework, workIn } from '../../../state/homework';
import { replaceProgress, useProgress } from '../../../state/progress';
import type { Screen } from '../../../state/screen';
import { markerInWorkers } from '../../../worker/marker';
import { chapterScreen, CHAPTERS, ownName } from '../book/course';

export interface Outcome {
  /** In the order of the exercises. */
  verdicts: Result['verdict'][];
  /** As the lecturer would read them, once they are final. */
  answers?: string[];
}

/** What a package holds, as far as the course site has to know it. */
export interface Content {
  id: string;
  exercises: Exercise[];
  /** Puts a student's work into the app, and gives the screen to start on. */
  restore(state: SiteState, place: string): Screen;
  current(): Omit<SiteState, 'absent'> & { place: string; complete: boolean };
  watch(changed: () => void): void;
  /** Nothing while the student is not to know. */
  mark(signal: AbortSignal): Promise<Outcome | undefined>;
}

function assignmentContent(assignment: Assignment, screen: Screen): Content {
  const { id, exercises, feedback } = assignment;
  return {
    id,
    exercises,
    restore({ name, handed, work }) {
      keepHomework(id, { name, handed, work });
      return screen;
    },
    current: () => ({ ...homeworkOn(id), place: '', complete: homeworkOn(id).handed !== '' }),
    watch: watchHomework,
    async mark(signal) {
      const homework = homeworkOn(id);
      if (!homework.handed && feedback === 'after') return undefined;
      const handIn = handInFrom(assignment, homework);
      const counts = (exercise: string): boolean => homework.handed !== '' || workIn(homework, exercise).checked;
      handIn.answers = Object.fromEntries(Object.entries(handIn.answers).filter(([exercise]) => counts(exercise)));
      const results: Results = new WeakMap();
      await markAll(assignment, [handIn], results, markerInWorkers(signal));
      const marked = exercises.map((_, i) => results.get(handIn)![i]);
      return {
        verdicts: marked.map((result, i) => (counts(exercises[i].id) ? (result?.verdict ?? 'unchecked') : 'blank')),
        answers: homework.handed ? marked.map((result) => result?.answer ?? '') : undefined,
      };
    },
  };
}

async function chapterContent(screen: Screen): Promise<Content> {
  const { title, blocks } = readChapter(
    screen.source ?? (await CHAPTERS.find(({ name }) => name === screen.chapter)!.load()),
  );
  const id = screen.source === undefined ? screen.chapter! : ownName(title);
  const exercises = blocks.flatMap((block) => (block.type === 'exercise' ? block.exercise : []));
  const progress = () => useProgress.getState().chapters[id]!;
  const verdicts = (): Outcome['verdicts'] =>
    exercises.map((exercise) =>
      exercise.kind === 'text' ? 'unmarked' : progress().work[exercise.id]?.solved ? 'right' : 'blank',
    );
  return {
    id,
    exercises,
    restore({ work }, at) {
      replaceProgress(id, { at, read: '', work });
      return { ...chapterScreen(id, progress(), at || undefined), chapter: undefined, ...screen };
    },
    current: () => ({
      name: '',
      handed: '',
      work: progress().work,
      place: progress().at,
      complete: !verdicts().includes('blank'),
    }),
    watch: useProgress.subscribe,
    mark: async () => ({ verdicts: verdicts() }),
  };
}

export const contentOf = async (screen: Screen): Promise<Content> =>
  screen.assignment === undefined
    ? chapterContent(screen)
    : assignmentContent(readAssignment(screen.assignment), screen);
