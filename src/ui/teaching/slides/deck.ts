import { useMemo } from 'react';
import { deckOf, readDeck, type Deck, type Slide } from '../../../formats/slides/deck';
import { readLink, writeLink } from '../../../formats/link/link';
import { change, currentScreen, withoutFrame, type How, type Screen } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { LESSONS } from '../lessons/course';

/** The built-in lesson or the lecturer's own deck that the link holds, or why it cannot be read. */
export function useDeck(): { deck?: Deck; problem?: string } {
  const { lesson, deck: text } = useScreen();
  return useMemo(() => {
    if (text === undefined) {
      const deck = LESSONS.find(({ name }) => name === lesson)?.deck;
      return {
        deck,
        problem: lesson !== undefined && !deck ? `There is no lesson called “${lesson.slice(0, 40)}”.` : undefined,
      };
    }
    try {
      return { deck: readDeck(text) };
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }, [lesson, text]);
}

/** The screen of a slide. The link counts slides from 1. */
export const slideScreen = (deck: Deck, index: number): Screen => ({
  ...withoutFrame(readLink(deck.slides[index].link)),
  slide: String(index + 1),
});

/** The screen that opens a deck at its first slide. */
export const deckScreen = (deck: Deck): Screen => ({
  ...(deck.slides.length > 0 ? slideScreen(deck, 0) : { slide: undefined }),
  deck: JSON.stringify(deck),
  lesson: undefined,
});

/** Puts a deck into the link, which is where it lives. */
export const saveDeck = (deck: Deck, how?: How): void => change({ deck: JSON.stringify(deck), lesson: undefined }, how);

/** The deck with the current screen as its last slide. */
export function withThisScreen(deck: Deck | undefined, title: string): Deck {
  const slide: Slide = { title, note: '', link: writeLink(withoutFrame(currentScreen())) };
  return deckOf(deck?.title ?? 'My slides', [...(deck?.slides ?? []), slide]);
}
