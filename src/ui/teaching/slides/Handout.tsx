import type { ReactNode } from 'react';
import { readLink } from '../../../formats/link/link';
import { useParam } from '../../kit/hooks/screen';
import { Still } from '../../panels/Still';
import { slideScreen, useDeck } from './deck';
import { Note } from './Note';
import { NoteText } from './NoteText';
import './slides.css';

/** All the slides of a deck on one page, for printing. */
export default function Handout(): ReactNode {
  const { deck } = useDeck();
  const [answers, setAnswers] = useParam('answers');
  const hides = deck?.slides.some((_, i) => slideScreen(deck, i).hide);
  return (
    <div className="page handout">
      <h1 className="title">{deck ? <Note plain>{deck.title}</Note> : 'Handout'}</h1>
      {deck ? (
        <div className="toolbar">
          <button onClick={() => print()}>Print</button>
          {hides && (
            <label className="choice">
              <input type="checkbox" checked={answers !== ''} onChange={() => setAnswers(answers ? '' : '1')} />
              With the answers that the slides hide
            </label>
          )}
        </div>
      ) : (
        <p className="note">Open a lesson or some slides first.</p>
      )}
      {deck?.slides.map(({ title, note, link }, i) => (
        <section key={i} className="stack">
          <h2>
            {i + 1}. <Note plain>{title}</Note>
          </h2>
          <NoteText>{note}</NoteText>
          <Still screen={answers ? { ...readLink(link), hide: undefined } : slideScreen(deck, i)} />
        </section>
      ))}
    </div>
  );
}
