import { useState, type ReactNode } from 'react';
import { readLink } from '../../../formats/link/link';
import { editEntry, type Item } from '../../../state/notebook';
import { open, show } from '../../../state/screen';
import { EntryForm } from './EntryForm';

/** The expression in a link, unless it is long. Reading the whole link of every entry would be slow. */
function expressionIn(link: string): string {
  try {
    return link.length > 1000 ? '' : (readLink(link).of ?? '');
  } catch {
    return '';
  }
}

function changedAt(saved: string): string {
  const date = new Date(saved);
  return isNaN(+date) ? '' : `changed ${date.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`;
}

/** One entry of the notebook, or the remains of a damaged one. */
export function Listed({ item, onOpen, onRemove }: { item: Item; onOpen(): void; onRemove(): void }): ReactNode {
  const [editing, setEditing] = useState<Item['entry']>(null);
  const [problem, setProblem] = useState('');
  const { entry, text, unsaved } = item;

  function follow(link: string): void {
    try {
      if (entry?.kind) open({ lesson: undefined, slide: undefined, ...readLink(link) });
      else show(readLink(link));
      onOpen();
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  if (editing)
    return (
      <li>
        <EntryForm
          first={editing}
          action="Keep changes"
          onSubmit={({ name, note }) => {
            editEntry(editing, { ...(name !== editing.name && { name }), ...(note !== editing.note && { note }) });
            setEditing(null);
          }}
        >
          <button type="button" onClick={() => setEditing(null)}>
            Cancel
          </button>
        </EntryForm>
      </li>
    );
  const name = entry ? entry.name || 'Untitled' : 'A damaged entry';
  return (
    <li>
      <div className="entry-words">
        <p>
          {entry ? (
            <button className="link" onClick={() => follow(entry.link)}>
              {name}
            </button>
          ) : (
            name
          )}{' '}
          {entry?.kind && <span className="badge">{entry.kind}</span>}{' '}
          {unsaved && <span className="badge bad">not stored</span>}
        </p>
        {!entry?.kind && <code className="hint">{(entry ? expressionIn(entry.link) : text).slice(0, 200)}</code>}
        {entry?.kind ? (
          <p className="hint">{[entry.note, changedAt(entry.saved)].filter(Boolean).join(', ')}</p>
        ) : entry ? (
          entry.note && <p className="entry-note">{entry.note}</p>
        ) : (
          <p className="hint">Its text is kept, and goes into an exported notebook.</p>
        )}
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
      </div>
      {entry && !entry.kind && (
        <button className="quiet" aria-label={`Edit ${name}`} onClick={() => setEditing(entry)}>
          Edit
        </button>
      )}
      <button className="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
        Remove
      </button>
    </li>
  );
}
