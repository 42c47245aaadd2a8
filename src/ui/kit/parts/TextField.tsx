import { useId, useImperativeHandle, useState, type AriaAttributes, type ReactNode, type Ref } from 'react';
import type { Refused } from '../../../questions/question';

/** An input this long makes typing and scrolling slow, so a longer value is shown by its start. */
const LONGEST_SHOWN = 50_000;

export interface Typist {
  /** Puts a text in the field, as if it had been typed. With `settled`, leaving the field does not submit it. */
  type(text: string, settled?: boolean): void;
}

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
  /** For a field that has a list of suggestions, which may fill it in. */
  combobox?: AriaAttributes;
  ref?: Ref<Typist>;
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
  combobox,
  ref,
}: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState({ text: value, submitted: value, over: value });
  if (draft.over !== value) setDraft({ text: value, submitted: value, over: value });
  const { text, submitted } = draft;
  const cut = text.length > LONGEST_SHOWN && text === value;
  useImperativeHandle(ref, () => ({
    type: (typed, settled) => setDraft({ ...draft, text: typed, submitted: settled ? typed : submitted }),
  }));
  const offers = refused?.choices ?? (refused?.offer ? [refused.offer] : []);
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
        {...combobox}
        role={combobox && 'combobox'}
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
          {/* The buttons say what the rest of the message does. */}
          <p>
            {refused.choices && onOffer
              ? refused.error.replace(/ Write .*?\.( There are more\.)?$/s, '$1')
              : refused.error}
          </p>
          {refused.spot && <Spot text={submitted} {...refused.spot} />}
          {offers.length > 0 && onOffer && (
            <div className="buttons">
              {offers.map(({ label, expression }) => (
                <button key={expression} title={expression} onClick={() => onOffer(expression)}>
                  {label}
                </button>
              ))}
            </div>
          )}
        </div>
      )}
    </div>
  );
}
