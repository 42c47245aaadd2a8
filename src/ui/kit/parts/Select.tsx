import { useId, type ReactNode } from 'react';

interface Props<Value extends string> {
  label: string;
  /** Puts the label above, and fills the width of a panel. */
  stacked?: boolean;
  value: Value;
  options: readonly { value: Value; label: string; group?: string; disabled?: boolean }[];
  onChange(value: Value): void;
}

export function Select<Value extends string>({ label, stacked, value, options, onChange }: Props<Value>): ReactNode {
  const id = useId();
  const inGroup = (name: string | undefined): ReactNode =>
    options
      .filter(({ group }) => group === name)
      .map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ));
  return (
    <div className={stacked ? 'field stacked' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {inGroup(undefined)}
        {[...new Set(options.flatMap(({ group }) => group ?? []))].map((group) => (
          <optgroup key={group} label={group}>
            {inGroup(group)}
          </optgroup>
        ))}
      </select>
    </div>
  );
}
