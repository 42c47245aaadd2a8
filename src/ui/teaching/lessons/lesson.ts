import { deckOf, type Deck, type Exercise, type Slide } from '../../../formats/slides/deck';
import { writeLink, type Screen } from '../../../formats/link/link';

export interface Lesson {
  /** Its name in links. */
  name: string;
  summary: string;
  /** In the same format as a lecturer's own slides. */
  deck: Deck;
}

export const lesson = (name: string, title: string, summary: string, slides: Slide[]): Lesson => ({
  name,
  summary,
  deck: deckOf(title, slides),
});

export const slide = (title: string, screen: Screen, note: string): Slide => ({ title, note, link: writeLink(screen) });

export const exercise = (screen: Screen, note: string, task: Exercise): Slide => ({
  ...slide('Exercise.', screen, note),
  exercise: task,
});
