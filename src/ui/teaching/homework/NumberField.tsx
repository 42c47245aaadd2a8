import { useState, type ReactNode } from 'react';
import './homework.css';

interface NumberProps {
  label: string;
  value: number | undefined;
  least?: number;
  most: number;
  whole?: boolean;
  placeholder?: string;
  onChange(value: number): void;
  /** With it, the field may be left empty. */
  onEmpty?(): void;
}

/** What is typed stays while it is no number in the range, and is not passed on. */
export function NumberField({
  label,
  value,
  least = 0,
  most,
  whole,
  placeholder,
  onChange,
  onEmpty,
}: NumberProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const read = (text: string): number => (/^\d*[.,]?\d*$/.test(text.trim()) ? parseFloat(text.replace(',', '.')) : NaN);
  const fits = (text: string): boolean => read(text) >= least && read(text) <= most && (!whole || read(text) % 1 === 0);
  const isBad = Boolean(typed) && !fits(typed!);
  return (
    <label className="field number">
      <span className="label">{label}</span>
      <input
        aria-label={label}
        inputMode="decimal"
        value={typed ?? value ?? ''}
        placeholder={placeholder}
        aria-invalid={isBad}
        onChange={({ target: { value: text } }) => {
          setTyped(text);
          if (fits(text)) onChange(read(text));
          else if (text.trim() === '') onEmpty?.();
        }}
        onBlur={() => setTyped(undefined)}
      />
      {isBad && (
        <span className="hint" role="alert">
          Give a {whole && 'whole '}number from {least} to {most}.
        </span>
      )}
    </label>
  );
}
