import { useState, type ReactNode } from 'react';
import type { Entry } from '../../../state/notebook-file';

type Words = Pick<Entry, 'name' | 'note'>;

/** A name and a note, for a new entry or one that is being changed. */
export function EntryForm({
  first,
  action,
  onSubmit,
  children,
}: {
  first: Words;
  action: string;
  onSubmit(words: Words): void;
  children?: ReactNode;
}): ReactNode {
  const [{ name, note }, setWords] = useState(first);
  return (
    <form
      className="entry-form"
      aria-label={action}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ name: name.trim() || first.name, note: note.trim() });
      }}
    >
      <label className="field stacked">
        <span className="label">Name</span>
        <input value={name} maxLength={200} onChange={(event) => setWords({ name: event.target.value, note })} />
      </label>
      <label className="field stacked">
        <span className="label">Note</span>
        <textarea
          rows={1}
          value={note}
          maxLength={20_000}
          onChange={(event) => setWords({ name, note: event.target.value })}
        />
      </label>
      <div className="buttons">
        <button className="primary">{action}</button>
        {children}
      </div>
    </form>
  );
}
