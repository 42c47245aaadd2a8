// What the app's workers and the library's have in common.
import type { Convention } from '../language/prose/wording';

export interface Request {
  expression: string;
  question: string;
  convention: Convention;
  usualNotation?: boolean;
}

export interface ProgressReport {
  /** Such as "Classes found". */
  doing: string;
  done?: number;
  total?: number;
}

const FIRST_REPORT_MS = 60;
const REPORT_EVERY_MS = 200;

/** For a worker's reports: runs the work now and then, and never for more than a fifth of the time. */
export function throttle(): (work: () => void) => void {
  let next = performance.now() + FIRST_REPORT_MS;
  return (work) => {
    const now = performance.now();
    if (now < next) return;
    work();
    next = now + Math.max(REPORT_EVERY_MS, 5 * (performance.now() - now));
  };
}
