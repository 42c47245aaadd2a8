import { useRef, useState, type ReactNode } from 'react';
import type { Refused } from '../../../questions/question';
import type { Reply } from '../hooks/answers';
import { TextField } from './TextField';

interface Props<Result> {
  label: string;
  hideLabel?: boolean;
  placeholder?: string;
  value: string;
  /** Asks a worker to read the text, as in `ask('read-map', [JSON.stringify(text)])`. */
  check(text: string): Promise<Reply<Result>>;
  onGood(text: string, answer: Result): void;
  /** Whether the text is a whole expression, so that what a refusal offers can take its place. */
  whole?: boolean;
}

/** A text field that passes its text on only once a worker has read it without a refusal. */
export function CheckedField<Result>({ check, onGood, whole, ...field }: Props<Result>): ReactNode {
  const [verdict, setVerdict] = useState<{ over: string; refused?: Refused; busy?: boolean }>();
  const latest = useRef('');
  const current = verdict?.over === field.value ? verdict : undefined;
  async function submit(text: string): Promise<void> {
    latest.current = text;
    setVerdict({ over: field.value, busy: true });
    const { answer, refused, failure } = await check(text);
    if (latest.current !== text) return;
    setVerdict({ over: field.value, refused: failure ? { error: failure } : refused });
    if (answer) onGood(text, answer);
  }
  return (
    <div aria-busy={current?.busy} className="checked-field">
      <TextField
        {...field}
        refused={current?.refused}
        onSubmit={(text) => void submit(text)}
        onOffer={whole ? (text) => void submit(text) : undefined}
        onReset={() => setVerdict(undefined)}
      />
    </div>
  );
}
