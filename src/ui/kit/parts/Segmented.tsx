import { useId, type ReactNode } from 'react';
import { Prose } from './Prose';

interface Props<Value extends string> {
  label: string;
  value: Value;
  /** Each label is prose. */
  options: readonly { value: Value; label: string; hint?: string }[];
  onChange(value: Value): void;
}

/** A few choices side by side, as radio buttons. */
export function Segmented<Value extends string>({ label, value, options, onChange }: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} title={option.hint}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          <Prose>{option.label}</Prose>
        </label>
      ))}
    </div>
  );
}
