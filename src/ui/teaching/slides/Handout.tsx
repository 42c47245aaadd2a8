import type { ReactNode } from 'react';
import { Still } from '../../panels/Still';
import { slideScreen, useDeck } from './deck';
import { Note } from './Note';
import { NoteText } from './NoteText';
import './slides.css';

/** All the slides of a deck on one page, for printing. */
export default function Handout(): ReactNode {
  const { deck } = useDeck();
  return (
    <div className="page handout">
      <h1 className="title">{deck ? <Note plain>{deck.title}</Note> : 'Handout'}</h1>
      {deck ? (
        <button onClick={() => print()}>Print</button>
      ) : (
        <p className="note">Open a lesson or some slides first.</p>
      )}
      {deck?.slides.map(({ title, note }, i) => (
        <section key={i} className="stack">
          <h2>
            {i + 1}. <Note plain>{title}</Note>
          </h2>
          <NoteText>{note}</NoteText>
          <Still screen={slideScreen(deck, i)} />
        </section>
      ))}
    </div>
  );
}
