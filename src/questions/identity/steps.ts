import type { Prose } from '../../language/prose/prose';
import type { Trace } from '../trace';

/** A formula with a few words before it. */
export interface Line {
  label: Prose;
  formula: Prose;
}

/** How a polynomial method went: what it does, what it arrived at, and its steps. */
export interface Working {
  text: Prose;
  lines: Line[];
  trace: Trace<Line[]>;
}

export const MOST_STEPS = 300;
