import { useEffect, useState, type ReactNode } from 'react';
import { readDeck } from '../../../formats/slides/deck';
import { open } from '../../../state/screen';
import { deckScreen } from '../../teaching/slides/deck';
import { textOf, type Input } from '../../kit/parts/input';

/** Opens a deck of slides that was dropped or pasted, or says what is wrong with it. */
export default function Slides({ incoming, onClose }: { incoming: Input; onClose(): void }): ReactNode {
  const [problem, setProblem] = useState('');
  useEffect(() => {
    textOf(incoming)
      .then((text) => open(deckScreen(readDeck(text))))
      .then(onClose, (error: Error) => setProblem(error.message));
  }, [incoming, onClose]);
  return (
    problem && (
      <p className="problem" role="alert">
        {problem}
      </p>
    )
  );
}
