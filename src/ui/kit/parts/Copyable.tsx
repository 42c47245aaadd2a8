import { useState, type ReactNode } from 'react';

/** A line of text with a button that copies it. */
export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  return (
    <div className="field stacked">
      <span className="label">
        {label} <span role="status">{outcome}</span>
      </span>
      <div className="copyable">
        <input className="code" aria-label={label} readOnly value={text} onFocus={(event) => event.target.select()} />
        <button
          onClick={() =>
            copy().then(
              () => setOutcome('· copied'),
              () => setOutcome('· select it and copy it by hand'),
            )
          }
        >
          Copy<span className="unseen"> {label}</span>
        </button>
      </div>
      {text.startsWith('file:') && (
        <span className="hint">
          This link names a file on this computer. Elsewhere, put its part from # on after the app’s address there.
        </span>
      )}
    </div>
  );
}
