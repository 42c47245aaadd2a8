import type { ReactNode } from 'react';

interface WordsProps {
  label: string;
  value: string;
  placeholder?: string;
  rows?: number;
  onChange(text: string): void;
  onRemove?(): void;
}

/** A field for Markdown. */
export function Words({ label, value, placeholder, rows = 2, onChange, onRemove }: WordsProps): ReactNode {
  return (
    <div className="removable">
      <label className="field stacked">
        <span className="label">{label}</span>
        <textarea
          aria-label={label}
          rows={rows}
          maxLength={10_000}
          value={value}
          placeholder={placeholder}
          onChange={(event) => onChange(event.target.value)}
        />
      </label>
      {onRemove && <Remove what={label.toLowerCase()} onClick={onRemove} />}
    </div>
  );
}

export function Remove({ what, onClick }: { what: string; onClick(): void }): ReactNode {
  return (
    <button className="quiet" aria-label={`Remove ${what}`} title="Remove" onClick={onClick}>
      ×
    </button>
  );
}
