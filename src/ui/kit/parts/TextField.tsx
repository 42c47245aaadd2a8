import { useId, useState, type ReactNode } from 'react';
import type { Refused } from '../../../questions/question';

/** An input this long makes typing and scrolling slow, so a longer value is shown by its start. */
const LONGEST_SHOWN = 50_000;

interface Props {
  label: string;
  hideLabel?: boolean;
  placeholder?: string;
  /** What the field goes back to on Escape, and takes up whenever it changes. */
  value: string;
  /** Why the text last submitted was refused. Its `spot` points into that text. */
  refused?: Refused;
  /** On Enter, and on leaving the field with a changed text. */
  onSubmit(text: string): void;
  onOffer?(expression: string): void;
  onReset?(): void;
}

function Spot({ text, start, end }: { text: string; start: number; end: number }): ReactNode {
  const to = Math.min(end, start + 40);
  return (
    <code className="spot">
      {(start > 24 ? '…' : '') + text.slice(Math.max(0, start - 24), start)}
      <mark>{text.slice(start, to) || ' '}</mark>
      {text.slice(to, to + 24) + (text.length > to + 24 ? '…' : '')}
    </code>
  );
}

/** A line of typed mathematics. A refusal shows beside it with the spot marked, and what was typed stays. */
export function TextField({
  label,
  hideLabel,
  placeholder,
  value,
  refused,
  onSubmit,
  onOffer,
  onReset,
}: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState({ text: value, submitted: value, over: value });
  if (draft.over !== value) setDraft({ text: value, submitted: value, over: value });
  const { text, submitted } = draft;
  const cut = text.length > LONGEST_SHOWN && text === value;
  const submit = (): void => {
    setDraft({ ...draft, submitted: text });
    onSubmit(text);
  };
  return (
    <div className="field stacked text-field">
      <label htmlFor={id} className={hideLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <input
        id={id}
        className="code"
        value={cut ? `${text.slice(0, 60)}… (${text.length.toLocaleString('en')} characters)` : text}
        placeholder={placeholder}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        enterKeyHint="go"
        aria-invalid={Boolean(refused)}
        aria-describedby={refused && `${id}-problem`}
        onFocus={(event) => cut && event.target.select()}
        onChange={(event) => setDraft({ ...draft, text: event.target.value })}
        onBlur={() => text !== submitted && text.trim() !== '' && submit()}
        onKeyDown={({ key }) => {
          if (key === 'Enter') submit();
          if (key !== 'Escape') return;
          setDraft({ text: value, submitted: value, over: value });
          onReset?.();
        }}
      />
      {refused && (
        <div id={`${id}-problem`} className="problem" role="alert">
          <p>{refused.error}</p>
          {refused.spot && <Spot text={submitted} {...refused.spot} />}
          {refused.offer && onOffer && (
            <button onClick={() => onOffer(refused.offer!.expression)}>{refused.offer.label}</button>
          )}
        </div>
      )}
    </div>
  );
}
