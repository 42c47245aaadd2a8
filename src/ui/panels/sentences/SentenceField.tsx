import { useState, type ReactNode } from 'react';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { CheckedField } from '../../kit/parts/CheckedField';
import { Prose } from '../../kit/parts/Prose';
import { useNamed } from './properties';
import './sentences.css';

interface Props {
  label: string;
  placeholder: string;
  value: string;
  onChange(text: string): void;
}

/** The box for a sentence about many near-rings, which is typeset at every key and taken on Enter. */
export function SentenceField({ value, onChange, ...field }: Props): ReactNode {
  const ask = useAsk();
  const { definitions } = useNamed();
  const [draft, setDraft] = useState({ text: value, over: value });
  if (draft.over !== value) setDraft({ text: value, over: value });
  const args = (text: string): string[] => [JSON.stringify(text), definitions];
  const typing = useKept(useAnswer('read-sentence', draft.text.trim() ? args(draft.text) : null, { of: '' }));
  const isAsTyped = typing.answer?.value === `$${draft.text.trim()}$`;
  return (
    <div
      className="sentence-field"
      onInput={({ target }) => setDraft({ ...draft, text: (target as HTMLInputElement).value })}
      onKeyDown={({ key }) => key === 'Escape' && setDraft({ text: value, over: value })}
      onBlur={() => value && !draft.text.trim() && onChange('')}
    >
      <CheckedField
        {...field}
        value={value}
        check={(text) => ask('read-sentence', args(text), '')}
        onGood={(text) => onChange(text.trim())}
      />
      <p className={typing.answer ? 'as-set' : 'as-set hint'} role="group" aria-label="Typeset sentence">
        {typing.answer ? !isAsTyped && <Prose>{`$${typing.answer.value}$`}</Prose> : typing.refused?.error}
      </p>
    </div>
  );
}
