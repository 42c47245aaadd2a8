import { shapeOf } from '../course/exercise';
import { seedFor, type Assignment } from './assignment';
import type { Result } from './gradebook';
import { answerTo, type HandIn } from './hand-in';

/** For each hand-in, what is known so far of its answers, in the order of the exercises. */
export type Results = WeakMap<HandIn, (Result | undefined)[]>;

export interface Marker {
  /** Asks the engine, or says why it gave no answer. It is the asker who limits the time. */
  ask(question: string): Promise<Result[] | string>;
  /** How many questions may be under way at once. */
  lanes: number;
  signal?: AbortSignal;
  progress?(done: number, total: number): void;
}

/** One answer to one variant, with all who gave it. */
interface Task {
  seed: number;
  answer: string;
  handIns: HandIn[];
}

const BATCH = 25;

/** Marks every answer that has no result yet. After a stop, another call goes on where this one ended. */
export async function markAll(
  assignment: Assignment,
  handIns: readonly HandIn[],
  results: Results,
  { ask, lanes, signal, progress }: Marker,
): Promise<void> {
  const { exercises } = assignment;
  const total = handIns.length * exercises.length;
  let done = total;
  for (const handIn of handIns) if (!results.has(handIn)) results.set(handIn, []);

  const batches = exercises.flatMap((exercise, column) => {
    const [tasks, shape] = [new Map<string, Task>(), shapeOf(exercise)];
    for (const handIn of handIns) {
      const [row, answer] = [results.get(handIn)!, answerTo(handIn, exercise.id).trim()];
      if (shape === 'text' || (answer === '' && shape !== 'subset'))
        row[column] = { verdict: answer ? 'unmarked' : 'blank', answer, variant: '' };
      if (row[column]) continue;
      const seed = seedFor(assignment, exercise, handIn.name);
      const key = `${seed} ${answer}`;
      if (!tasks.has(key)) tasks.set(key, { seed, answer, handIns: [] });
      tasks.get(key)!.handIns.push(handIn);
      done--;
    }
    // A structure is the one answer that can set the engine any amount of work, so each goes alone.
    const [all, size] = [[...tasks.values()], shape === 'structure' ? 1 : BATCH];
    return Array.from({ length: Math.ceil(all.length / size) }, (_, i) => ({
      column,
      tasks: all.slice(i * size, (i + 1) * size),
    }));
  });

  const written = exercises.map((exercise) => JSON.stringify(exercise));
  let next = 0;
  async function work(): Promise<void> {
    while (next < batches.length && !signal?.aborted) {
      const { column, tasks } = batches[next++];
      const answers = JSON.stringify(tasks.map(({ seed, answer }) => [seed, answer]));
      const reply = await ask(`mark-answers(${written[column]}, ${answers})`);
      if (signal?.aborted) return;
      // The others in a batch are not to suffer for the one that stopped it.
      if (typeof reply === 'string' && tasks.length > 1) {
        batches.push(...tasks.map((task) => ({ column, tasks: [task] })));
        continue;
      }
      tasks.forEach(({ answer, handIns: authors }, i) => {
        const result: Result =
          typeof reply === 'string' ? { verdict: 'unchecked', answer, variant: '', cause: reply } : reply[i];
        for (const handIn of authors) results.get(handIn)![column] = result;
        done += authors.length;
      });
      progress?.(done, total);
    }
  }
  progress?.(done, total);
  await Promise.all(Array.from({ length: lanes }, work));
}
