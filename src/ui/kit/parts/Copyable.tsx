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
    </div>
  );
}
