import { useMemo } from 'react';
import { deckOf, readDeck, type Deck } from '../../../formats/slides/deck';
import { readLink, writeLink } from '../../../formats/link/link';
import { counted } from '../../../language/prose/prose';
import { BY_SLIDE, change, currentScreen, withoutFrame, type How, type Screen } from '../../../state/screen';
import { distinct, freeTitle, savingItself, type Shelved } from '../../../state/shelf';
import { useScreen } from '../../kit/hooks/screen';
import type { Description } from '../../kit/hooks/structure';
import { viewNamed } from '../../kit/manifest';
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

/** The screen of a slide. The link counts slides from 1. An algorithm's answer is hidden by starting it again. */
export function slideScreen(deck: Deck, index: number): Screen {
  const own = readLink(deck.slides[index].link);
  const hiding = own.hide ? { hide: BY_SLIDE, step: undefined } : {};
  return { ...withoutFrame(own), ...hiding, slide: String(index + 1) };
}

/** The screen that opens a deck at its first slide. */
export const deckScreen = (deck: Deck): Screen => ({
  ...(deck.slides.length > 0 ? slideScreen(deck, 0) : { slide: undefined }),
  deck: JSON.stringify(deck),
  lesson: undefined,
});

/** A deck as the notebook lists it. */
export const shelvedDeck = (deck: Deck): Shelved => ({
  kind: 'slides',
  name: deck.title,
  note: counted(deck.slides.length, 'slide'),
  link: writeLink(deckScreen(deck)),
});

const saveEdit = savingItself('deck', readDeck, shelvedDeck, ({ slides }) => slides.length === 0);

/** Puts an edited deck into the link and the notebook. */
export function saveDeck(deck: Deck, how?: How, changes?: Screen): void {
  const text = JSON.stringify(deck);
  saveEdit(text, () => change({ deck: text, lesson: undefined, ...changes }, how));
}

export const newDeck = (): Deck => deckOf(freeTitle('My slides'), []);

/** The deck with the current screen as its last slide, under a title that no other slide has. */
export function withThisScreen(deck: Deck = newDeck(), structure: Description | null): Deck {
  const [screen, hide] = [withoutFrame(currentScreen()), currentScreen().hide && '1'];
  const title = distinct(
    [structure?.title, viewNamed(screen.view, structure).title].filter(Boolean).join(': '),
    deck.slides.map((slide) => slide.title),
  );
  return { ...deck, slides: [...deck.slides, { title, note: '', link: writeLink({ ...screen, hide }) }] };
}
