import { useContext, useState, type ReactNode } from 'react';
import { readDeck, type Deck, type Slide } from '../../../formats/slides/deck';
import { readLink, writeLink } from '../../../formats/link/link';
import { addressOf, BY_SLIDE, open, type How } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { StructureContext, useConvention } from '../../kit/hooks/structure';
import { textOf } from '../../kit/parts/input';
import { Copyable } from '../../kit/parts/Copyable';
import { download } from '../../kit/parts/download';
import { Link } from '../../kit/parts/Link';
import { Shelf, ShelfStatus } from '../shelf/Shelf';
import { deckScreen, saveDeck, shelvedDeck, slideScreen, useDeck, withThisScreen } from './deck';
import { NoteText } from './NoteText';
import './slides.css';

interface RowProps {
  deck: Deck;
  index: number;
  onClose(): void;
}

function SlideRow({ deck, index, onClose }: RowProps): ReactNode {
  const { slides } = deck;
  const slide = slides[index];
  const name = `slide ${index + 1}`;
  const save = (next: Slide[], how?: How): void => saveDeck({ ...deck, slides: next }, how);
  const edit = (changes: Partial<Slide>): void => save(slides.with(index, { ...slide, ...changes }), 'replace');
  const move = (to: number): void => save(slides.with(index, slides[to]).with(to, slide));
  const own = readLink(slide.link);
  const { of, view } = own;
  const isShown = useScreen().slide === String(index + 1);
  function setHiding(hides: boolean): void {
    const link = writeLink({ ...own, hide: hides ? '1' : undefined, revealed: undefined });
    const screen = isShown
      ? { hide: hides ? BY_SLIDE : undefined, revealed: undefined, step: hides ? undefined : own.step }
      : undefined;
    saveDeck({ ...deck, slides: slides.with(index, { ...slide, link }) }, 'push', screen);
  }
  return (
    <li className="stack">
      <div className="toolbar">
        <span className="hint">{index + 1}</span>
        <input
          className="slide-title"
          aria-label={`Title of ${name}`}
          placeholder="Title"
          value={slide.title}
          onChange={(event) => edit({ title: event.target.value })}
        />
        <Link className="slide-screen" to={slideScreen(deck, index)} onClick={onClose}>
          <code>{[of?.slice(0, 60), view].filter(Boolean).join(', ') || 'home'}</code>
        </Link>
        <label className="choice hint">
          <input type="checkbox" checked={Boolean(own.hide)} onChange={({ target }) => setHiding(target.checked)} />
          Hide answers<span className="unseen"> on {name}</span>
        </label>
        <div className="buttons">
          <button aria-label={`Move ${name} up`} disabled={index === 0} onClick={() => move(index - 1)}>
            ↑
          </button>
          <button
            aria-label={`Move ${name} down`}
            disabled={index === slides.length - 1}
            onClick={() => move(index + 1)}
          >
            ↓
          </button>
          <button aria-label={`Remove ${name}`} onClick={() => save(slides.toSpliced(index, 1))}>
            ×
          </button>
        </div>
      </div>
      <textarea
        aria-label={`Note on ${name}`}
        rows={2}
        placeholder="A note in Markdown, with TeX between dollar signs: $f(x) \neq x^2$"
        value={slide.note}
        onChange={(event) => edit({ note: event.target.value })}
      />
      {/[$*\\`[]|^[-\d]/m.test(slide.note) && (
        <div className="hint">
          <NoteText>{slide.note}</NoteText>
        </div>
      )}
    </li>
  );
}

/** Makes a deck of slides. Every change goes into the notebook and the link at once, so Back undoes it. */
export default function DeckEditor({ onClose }: { onClose(): void }): ReactNode {
  const { deck } = useDeck();
  const structure = useContext(StructureContext);
  const convention = useConvention() === 'left' ? 'left' : undefined;
  const [problem, setProblem] = useState<string>();

  async function openFile(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      open(deckScreen(readDeck(await textOf(file))));
      onClose();
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <div className="deck-editor stack">
      {deck ? (
        <input
          className="deck-title"
          aria-label="Title of the slides"
          value={deck.title}
          onChange={(event) => saveDeck({ ...deck, title: event.target.value }, 'replace')}
        />
      ) : (
        <p>
          A slide is a live screen with a note. Add this one, go on to the next picture, and add that. The slides travel
          as one link or one file.
        </p>
      )}
      {!deck && <Shelf kind="slides" onOpen={onClose} />}
      <ol>
        {deck?.slides.map((_, index) => (
          <SlideRow key={index} deck={deck} index={index} onClose={onClose} />
        ))}
      </ol>
      <div className="buttons">
        <button
          className="primary"
          onClick={() => saveDeck(withThisScreen(deck, structure), 'push', { slide: undefined })}
        >
          Add this screen
        </button>
        {deck && (
          <button
            onClick={() =>
              download(`${deck.title || 'slides'}.json`, JSON.stringify(deck, null, 2), 'application/json')
            }
          >
            Save as a file
          </button>
        )}
        <label className="button file-button">
          Open a file of slides
          <input
            type="file"
            accept=".json,application/json"
            onChange={(event) => void openFile(event.target.files?.[0])}
          />
        </label>
        {deck && (
          <Link className="button" to={{ view: 'handout', slide: undefined }} onClick={onClose}>
            Handout
          </Link>
        )}
      </div>
      {deck && <ShelfStatus work={shelvedDeck(deck)} />}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {deck && deck.slides.length > 0 && (
        <Copyable label="Link to the slides" text={addressOf({ ...deckScreen(deck), convention })} />
      )}
    </div>
  );
}
