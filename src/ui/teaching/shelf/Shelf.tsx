import type { ReactNode } from 'react';
import { unlessRefused } from '../../../algebra/refusal';
import { readLink } from '../../../formats/link/link';
import { useNotebook } from '../../../state/notebook';
import { open } from '../../../state/screen';
import type { Shelved } from '../../../state/shelf';
import './shelf.css';

const MOST_LISTED = 5;

/** Says whether the notebook holds this version of a deck or an assignment. */
export function ShelfStatus({ work }: { work: Shelved }): ReactNode {
  const item = useNotebook(({ items }) => items.find(({ entry }) => entry?.link === work.link));
  if (item?.unsaved)
    return (
      <p className="problem" role="alert">
        This browser’s storage is full or blocked, so your changes last only until this tab closes. Save a file to keep
        them.
      </p>
    );
  return <p className="hint">{item ? 'Saved in the notebook.' : 'Any change is saved in the notebook.'}</p>;
}

/** The latest decks or assignments in the notebook, to go on with. */
export function Shelf({ kind, onOpen }: { kind: Shelved['kind']; onOpen?(): void }): ReactNode {
  const entries = useNotebook().items.flatMap(({ entry }) => (entry?.kind === kind ? entry : []));
  if (entries.length === 0) return null;
  return (
    <ul className="shelf" aria-label={kind === 'slides' ? 'Saved slides' : 'Saved assignments'}>
      {entries.slice(0, MOST_LISTED).map(({ id, name, note, link }) => {
        const screen = unlessRefused(() => readLink(link));
        return (
          <li key={id}>
            <button
              className="link"
              disabled={!screen}
              onClick={() => {
                open({ lesson: undefined, slide: undefined, ...screen });
                onOpen?.();
              }}
            >
              {name || 'Untitled'}
            </button>{' '}
            <span className="hint">{note}</span>
          </li>
        );
      })}
      {entries.length > MOST_LISTED && <li className="hint">The notebook has {entries.length - MOST_LISTED} more.</li>}
    </ul>
  );
}
