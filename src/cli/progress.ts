import type { ProgressReport } from '../library/messages';

const FIRST_SHOWN_MS = 500;
const SHOWN_EVERY_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

export const canShowProgress = (): boolean => Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';

/** "Classes found: 1,200", or "Points done: 3 of 60". */
export function progressText({ doing, done, total }: ProgressReport): string {
  const figures = [done, total].flatMap((figure) => figure?.toLocaleString('en') ?? []);
  return done === undefined ? doing : `${doing}: ${figures.join(' of ')}`;
}

/** Keeps a line about long work on the terminal's standard error, and returns the function that wipes it. */
export function showProgress(question: string, latest: () => ProgressReport | undefined): () => void {
  const began = performance.now();
  let shown = false;
  const timer = setInterval(() => {
    const [elapsed, progress] = [performance.now() - began, latest()];
    if (elapsed < FIRST_SHOWN_MS) return;
    const name = question.length > 30 ? `${question.slice(0, 29)}…` : question;
    const line = `${name}: ${progress ? progressText(progress) : 'Working'} (${Math.floor(elapsed / 1000)} s)`;
    // A line that wrapped could not be wiped.
    process.stderr.write(CLEAR_LINE + line.replace(/\s/g, ' ').slice(0, (process.stderr.columns || 80) - 1));
    shown = true;
  }, SHOWN_EVERY_MS);
  return () => {
    clearInterval(timer);
    if (shown) process.stderr.write(CLEAR_LINE);
  };
}
