import type { Prose } from '../../../language/prose/prose';
import type { Convention } from '../../../language/prose/wording';
import type { Screen } from '../../../state/screen';
import type { Description } from '../hooks/structure';

/** What can be looked up by typing. */
export interface Findable {
  title: Prose;
  /** Its other names, each of which finds it as its title does. */
  names?: readonly string[];
  /** More words that find it, though less readily. */
  words?: string;
}

/** A place that the box can lead to. */
export interface Suggestion extends Findable {
  /** The heading that it is listed under, such as "Glossary". */
  heading: string;
  /** A few words beside the title. */
  hint?: Prose;
  to: Screen;
}

/** All that a folder can suggest. The box picks those that fit what is typed. */
export type Suggester = (shown: {
  structure: Description | null;
  convention: Convention;
}) => Suggestion[] | Promise<Suggestion[]>;
