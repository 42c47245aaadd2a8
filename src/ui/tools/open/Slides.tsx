import type { ReactNode } from 'react';
import { readDeck } from '../../../formats/slides/deck';
import { open } from '../../../state/screen';
import type { Input } from '../../kit/parts/input';
import { deckScreen } from '../../teaching/slides/deck';
import { Opening } from './Opening';

const openDeck = (text: string): void => open(deckScreen(readDeck(text)));

/** Opens a deck of slides at its first slide. */
export default function Slides(props: { incoming: Input; onClose(): void }): ReactNode {
  return <Opening {...props} take={openDeck} />;
}
