import type { Prose } from '../../../language/prose/prose';
import type { Wording } from '../../../language/prose/wording';
import type { Screen } from '../../../state/screen';

export interface Term {
  name: Prose;
  definition: Prose;
  /** A screen that shows it. */
  example: Screen;
  /** A regular expression for the ways that prose writes it. By default its name, singular or plural. */
  written?: string;
}

/** The terms of one subject, in the reader's convention. */
export type Terms = (say: Wording) => Term[];

export const term = (name: Prose, definition: Prose, of: string, view?: string, written?: string): Term => ({
  name,
  definition,
  example: { of, view },
  written,
});
