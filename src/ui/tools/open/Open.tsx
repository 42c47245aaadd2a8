import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import type { Choices } from '../../../formats/read/decisions';
import { open } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { Prose } from '../../kit/parts/Prose';
import { FormattedText } from './clipboard';
import { Excerpts } from './Excerpts';
import { FileButton } from '../../kit/parts/FileButton';
import { receiver } from './receiver';
import type { Input } from '../../kit/parts/input';
import { usePreview } from './preview';
import { Settings } from './Settings';
import './open.css';

/** What takes the app's files that hold more than one structure. */
const COLLECTIONS = {
  notebook: lazy(() => import('../notebook/Notebook')),
  slides: lazy(() => import('./Slides')),
  homework: lazy(() => import('./Homework')),
  chapter: lazy(() => import('./Chapter')),
};

/** A text area that holds more than this makes the page slow. */
const LONGEST_EDITABLE = 100_000;

const EXAMPLE = '+  0 1 2\n0  0 1 2\n1  1 2 0\n2  2 0 1';

const FORMATS = [
  [
    'Tables',
    'Copied from a spreadsheet, a web page or a PDF, or as CSV, .xlsx, .ods, LaTeX, Markdown or wiki text, with or without headers and with any labels',
  ],
  [
    'From other programs',
    'GAP, SONATA, Mace4, UACalc and Group Explorer; a matrix from Python, R, MATLAB or Mathematica; Golev’s numbered lines',
  ],
  ['Maps', 'Lists of values, two-row notation, or GAP’s position lists'],
  ['From here', 'An exported structure, notebook or deck of slides, or a chapter in Markdown'],
];

function Source({ input, onInput }: { input: Input; onInput(input: Input): void }): ReactNode {
  const plain = input instanceof FormattedText && input.plain.trim() !== '' ? input.plain : undefined;
  const text = typeof input === 'string' ? input : plain;
  const editable = text !== undefined && text.length <= LONGEST_EDITABLE;
  return (
    <div className="stack">
      {editable ? (
        <label className="field stacked">
          <span className="label">Paste or type one table, two tables, or maps</span>
          <textarea
            className="code"
            rows={9}
            wrap="off"
            spellCheck={false}
            placeholder={EXAMPLE}
            value={text}
            onChange={(event) => onInput(event.target.value)}
          />
        </label>
      ) : (
        <p className="file-name">
          {typeof input === 'string' ? `Pasted text of ${input.length.toLocaleString('en')} characters` : input.name}
        </p>
      )}
      {plain && <p className="hint">It is read with the formatting that it was copied with, until you edit it.</p>}
      <div className="buttons">
        <FileButton onFile={onInput}>Choose a file…</FileButton>
        {plain ? (
          <button onClick={() => onInput(plain)}>Read as plain text</button>
        ) : editable ? (
          <span className="hint">or drop one anywhere</span>
        ) : (
          <button onClick={() => onInput('')}>Paste instead</button>
        )}
      </div>
    </div>
  );
}

function Label({ of }: { of: string }): ReactNode {
  const label = useAnswer('label', [], { of, background: true }).answer?.value;
  return label && <p>Its label is {label}.</p>;
}

export default function Open({ first = '', onClose }: { first?: Input; onClose(): void }): ReactNode {
  const [{ input, choices }, setReading] = useState<{ input: Input; choices: Choices }>({ input: first, choices: {} });
  const { shown, busy } = usePreview(input, choices);
  const take = (next: Input): void => setReading({ input: next, choices: {} });
  useEffect(() => {
    receiver.take = take;
    return () => void delete receiver.take;
  }, []);

  /** Later settings follow from earlier ones, so they go back to being guessed. */
  function choose(key: string, value: string): void {
    const keys = shown!.settings.map((setting) => setting.key);
    const earlier = Object.entries(choices).filter(([other]) => keys.slice(0, keys.indexOf(key)).includes(other));
    setReading({ input, choices: { ...Object.fromEntries(earlier), [key]: value } });
  }
  function accept(of: string): void {
    open({ of });
    onClose();
  }

  const Collection = !busy && shown && 'error' in shown && shown.collection && COLLECTIONS[shown.collection];
  if (Collection)
    return (
      <Suspense>
        <Collection incoming={input} onClose={onClose} />
      </Suspense>
    );
  const undecided = shown?.settings.some(({ value }) => value === null);
  return (
    <div className="open">
      <div className="stack">
        <Source input={input} onInput={take} />
        {shown && <Settings settings={shown.settings} onChoose={choose} />}
      </div>
      <section className="stack open-preview" aria-label="Preview" aria-busy={busy}>
        {!shown && <p className="lead">{busy ? 'Reading…' : 'The format is recognised from the content.'}</p>}
        {!shown && !busy && (
          <dl className="stack">
            {FORMATS.map(([kind, formats]) => (
              <div key={kind}>
                <dt>{kind}</dt>
                <dd className="hint">{formats}</dd>
              </div>
            ))}
          </dl>
        )}
        {shown && 'error' in shown && (
          <p className={undecided ? 'note' : 'problem'} role="alert">
            {shown.error}
          </p>
        )}
        {shown && 'verdict' in shown && (
          <>
            <p className="lead" role="status">
              <Prose>{shown.verdict}</Prose>
            </p>
            <Excerpts excerpts={shown.excerpts} />
            {shown.checked?.noun.endsWith('near-ring') && <Label of={shown.checked.expression} />}
          </>
        )}
        {shown?.notes.map((note) => (
          <p key={note} className="hint">
            {note}
          </p>
        ))}
        {shown && 'verdict' in shown && (
          <div className="buttons">
            {shown.checked && (
              <button className="primary" disabled={busy} onClick={() => accept(shown.checked!.expression)}>
                Open as a {shown.checked.noun}
              </button>
            )}
            {shown.unchecked && (
              <button
                className={shown.checked ? undefined : 'primary'}
                disabled={busy}
                onClick={() => accept(shown.unchecked!)}
              >
                Open in the workbench
              </button>
            )}
          </div>
        )}
      </section>
    </div>
  );
}
