import type { ProgressReport } from '../library/messages';
import { replyTo } from '../library/run';
import { ask } from '../questions/ask';
import type { Answer, Refused } from '../questions/question';
import { showProgress } from './progress';

/** A question that ran out of time is `partial`: an answer that is true so far if it has one, and otherwise an error. */
export type Reply = (Answer | Refused) & { partial?: true; progress?: ProgressReport };

/** How the work is to be run. */
export interface Running {
  /** The seconds that a command, or a line of a batch, may take. */
  timeout?: number;
  showsProgress: boolean;
}

/** A timer's delay is a 32-bit number of milliseconds. */
const MOST_SECONDS = 2_000_000;

/** The option `--timeout SECONDS`. */
export function readTimeout(option: string | undefined): number | undefined {
  if (option === undefined) return undefined;
  const seconds = Number(option);
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds;
  throw new Error(`The timeout must be a number of seconds above 0 and up to 2,000,000, not “${option}”.`);
}

/** Starts the clock, and returns the function that answers questions until the time is up. */
export function answerer({
  timeout,
  showsProgress,
}: Running): (expression: string, question: string) => Promise<Reply> {
  // With nothing to watch or to stop, a worker would only cost time.
  if (timeout === undefined && !showsProgress) return async (expression, question) => ask(expression, question);
  const signal = timeout === undefined ? undefined : AbortSignal.timeout(Math.ceil(timeout * 1000));
  return async (expression, question) => {
    let progress: ProgressReport | undefined;
    let soFar: Answer | undefined;
    const wipe = showsProgress ? showProgress(question, () => progress) : undefined;
    try {
      return await replyTo(
        { expression, question, convention: 'right' },
        { signal, onProgress: (report) => (progress = report), onPartial: (answer) => (soFar = answer) },
      );
    } catch (error) {
      if (!signal?.aborted) return { error: (error as Error).message };
      return { ...(soFar ?? { error: `Stopped at the time limit of ${timeout} s.` }), partial: true, progress };
    } finally {
      wipe?.();
    }
  };
}
