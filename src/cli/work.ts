import type { ProgressReport } from '../library/messages';
import { replyTo, type Watch } from '../library/run';
import { ask } from '../questions/ask';
import type { Answer, Refused } from '../questions/question';
import type { Counter, Job } from './counting';
import { showProgress } from './progress';

/** A question that ran out of time is `partial`: an answer that is true so far if it has one, and otherwise an error. */
export type Reply = (Answer | Refused) & { partial?: true; progress?: ProgressReport };

/** How the work is to be run. */
export interface Running {
  /** The seconds that a command, or a line of a batch, may take. */
  timeout?: number;
  showsProgress: boolean;
  counter: Counter;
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

const INTERRUPTIONS = ['SIGINT', 'SIGTERM'] as const;
/** Once a count is interrupted, no further question is begun. */
const interruption = new AbortController();
const COUNT = /^\s*count\s*\((.*)\)\s*$/is;

/** Starts the clock, and returns the function that answers questions until the time is up. */
export function answerer({
  timeout,
  showsProgress,
  counter,
}: Running): (expression: string, question: string) => Promise<Reply> {
  const deadline = timeout === undefined ? [] : [AbortSignal.timeout(Math.ceil(timeout * 1000))];
  const signal = deadline.length > 0 ? AbortSignal.any([interruption.signal, ...deadline]) : interruption.signal;

  // With nothing to watch or to stop, a worker would only cost time.
  const plainly = async (expression: string, question: string, watch: Watch): Promise<Answer | Refused> =>
    timeout === undefined && !showsProgress
      ? ask(expression, question)
      : replyTo({ expression, question, convention: 'right' }, watch);

  async function reply(expression: string, question: string, watch: Watch): Promise<Answer | Refused> {
    const list = COUNT.exec(question)?.[1];
    const division = list === undefined ? undefined : await plainly(expression, `division(${list})`, { signal });
    const job = division && 'value' in division && (division.value as Job | null);
    if (!job) {
      const isAskedInPart = counter.part.of > 1 && !(division && 'error' in division);
      if (!isAskedInPart) return plainly(expression, question, watch);
      return { error: 'Only a count of near-rings that needs a search has parts. Ask this without --part.' };
    }
    // Ctrl+C, or a scheduler's warning, ends a count in good order.
    const interrupt = (): void => interruption.abort();
    for (const name of INTERRUPTIONS) process.once(name, interrupt);
    try {
      return await counter.count(expression, list!, job, watch);
    } finally {
      for (const name of INTERRUPTIONS) process.off(name, interrupt);
    }
  }

  return async (expression, question) => {
    let progress: ProgressReport | undefined;
    let soFar: Answer | undefined;
    const wipe = showsProgress ? showProgress(question, () => progress) : undefined;
    try {
      signal.throwIfAborted();
      return await reply(expression, question, {
        signal,
        onProgress: (report) => (progress = report),
        onPartial: (answer) => (soFar = answer),
      });
    } catch (error) {
      if (!signal.aborted) return { error: (error as Error).message };
      const stopped = interruption.signal.aborted ? 'Stopped.' : `Stopped at the time limit of ${timeout} s.`;
      const known = soFar && { ...soFar, reason: `${stopped} ${soFar.reason ?? ''}`.trim() };
      return { ...(known ?? { error: stopped }), partial: true, progress };
    } finally {
      wipe?.();
    }
  };
}
