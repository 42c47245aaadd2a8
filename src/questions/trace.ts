import type { Prose } from '../language/prose/prose';

/** One moment of an algorithm, as the step player shows it. */
export interface Step<State = undefined> {
  /** The position of the current line in `code`. */
  line: number;
  /** One sentence on what happened. */
  says: Prose;
  /** The elements that light up. */
  lit?: number[];
  /** Whatever else the view draws at this step. */
  state: State;
}

export interface Trace<State = undefined> {
  /** Pseudocode, indented by two spaces a level. */
  code: readonly Prose[];
  steps: Step<State>[];
  /** Whether the algorithm went on past the last recorded step. */
  cut: boolean;
}

const STEP_LIMIT = 2000;

class Enough extends Error {}

/**
 * Records a run of the code that computes an answer. That code takes an optional `watch` callback and calls it as
 * `watch?.(…)`, so it costs nothing when nobody records. A run that reaches the limit is ended there.
 */
export function record<State>(
  code: readonly Prose[],
  run: (step: (step: Step<State>) => void) => void,
  limit = STEP_LIMIT,
): Trace<State> {
  const steps: Step<State>[] = [];
  try {
    run((step) => {
      if (steps.length === limit) throw new Enough();
      steps.push(step);
    });
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
    return { code, steps, cut: true };
  }
  return { code, steps, cut: false };
}
