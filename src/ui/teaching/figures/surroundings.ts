import { createContext } from 'react';
import type { Screen } from '../../../state/screen';

/** What a text and its figures know of the page that holds them. */
export interface Surroundings {
  /** What the text calls the block with this id, and the screen that shows it. */
  find?(id: string): { label: string; screen: Screen } | undefined;
  /** The `reading` parameter that leads back here from the explorer. */
  wayBack?(): string;
  /** In an unsolved exercise a figure offers nothing that would give the answer away. */
  sealed?: boolean;
  /** What a figure of this structure lights, to show what is wrong with an answer. */
  witness?: { of?: string; lit?: number[]; cells?: number[][] };
}

export const SurroundingsContext = createContext<Surroundings>({});
