import { useContext, type ReactNode } from 'react';
import { answerIn, type Deck } from '../../../formats/slides/deck';
import { BY_SLIDE, change } from '../../../state/screen';
import { useIndex, useScreen } from '../../kit/hooks/screen';
import { StructureContext } from '../../kit/hooks/structure';
import { LESSONS } from '../lessons/course';
import { Link } from '../../kit/parts/Link';
import { saveDeck, slideScreen, useDeck, withThisScreen } from './deck';
import { Exercise } from './Exercise';
import { Note } from './Note';
import { NoteText } from './NoteText';
import './slides.css';

function Leave(): ReactNode {
  const { hide } = useScreen();
  return (
    <button
      className="quiet"
      aria-label="Close the slides"
      title="Close the slides. Your own stay in the notebook."
      onClick={() =>
        change({ lesson: undefined, deck: undefined, slide: undefined, hide: hide === BY_SLIDE ? undefined : hide })
      }
    >
      ×
    </button>
  );
}

function Current({ deck, index }: { deck: Deck; index: number }): ReactNode {
  const screen = useScreen();
  const { title, note, exercise } = deck.slides[index];
  const own = slideScreen(deck, index);
  const here =
    screen.view === own.view &&
    (screen.of === own.of || (exercise && answerIn(exercise.of, screen.of ?? '') !== undefined));
  const following =
    screen.deck === undefined ? LESSONS[LESSONS.findIndex(({ name }) => name === screen.lesson) + 1] : undefined;
  const last = index === deck.slides.length - 1;
  return (
    <>
      <div className="slide-text" tabIndex={0} aria-live="polite">
        <NoteText title={<Note plain>{title}</Note>}>{note}</NoteText>
      </div>
      {exercise && <Exercise key={index} task={exercise} start={own.of} />}
      <nav className="slide-controls" aria-label="Slides">
        <span className="hint">
          <span className="deck-name">
            <Note plain>{deck.title}</Note>,{' '}
          </span>
          {index + 1} of {deck.slides.length}
        </span>
        <div className="buttons">
          {screen.hide && !screen.present && (
            <button onClick={() => change({ hide: undefined, revealed: undefined })}>Show the answers</button>
          )}
          {!here && (
            <Link className="button" to={own}>
              Back to the slide
            </Link>
          )}
          {index > 0 && (
            <Link className="button" data-control="Previous slide" to={slideScreen(deck, index - 1)}>
              Previous
            </Link>
          )}
          {!last && (
            <Link className="button primary" data-control="Next slide" to={slideScreen(deck, index + 1)}>
              Next
            </Link>
          )}
          {last && following && (
            <Link className="button primary" to={{ ...slideScreen(following.deck, 0), lesson: following.name }}>
              Next lesson
            </Link>
          )}
          <Leave />
        </div>
      </nav>
    </>
  );
}

/** The strip under the screen while a lesson or deck is open. It stays while the reader explores elsewhere. */
export default function SlideBar(): ReactNode {
  const { deck, problem } = useDeck();
  const structure = useContext(StructureContext);
  const [number] = useIndex('slide', (deck?.slides.length ?? 0) + 1);
  return (
    <section className="slide-bar" aria-label="Slide">
      {deck && number > 0 ? (
        <Current deck={deck} index={number - 1} />
      ) : (
        <div className="toolbar">
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
          {deck && (
            <>
              <span>
                <b>
                  <Note plain>{deck.title}</Note>
                </b>{' '}
                <span className="hint">{deck.slides.length === 1 ? '1 slide' : `${deck.slides.length} slides`}</span>
              </span>
              <button onClick={() => saveDeck(withThisScreen(deck, structure))}>Add this screen</button>
              {deck.slides.length > 0 && (
                <Link className="button primary" data-control="Next slide" to={slideScreen(deck, 0)}>
                  Start
                </Link>
              )}
            </>
          )}
          <Leave />
        </div>
      )}
    </section>
  );
}
