import { useState, type ReactNode } from 'react';
import type { Signature } from '../../../language/identity/identity';
import type { Preview } from '../../../questions/identity/quoted';
import { useAnswer, useKept, type Reply } from '../../kit/hooks/answers';
import { useConvention } from '../../kit/hooks/structure';
import { TextField } from '../../kit/parts/TextField';
import { Typeset } from './Typeset';
import { useNamed } from '../../panels/sentences/properties';
import { useHasTables } from '../../panels/Tabulated';

const SYNTAX: Record<Signature['kind'], { example: string; help: string }> = {
  group: { example: '[x^2, y^2] = 1', help: 'Write x*y, x^-1, [x, y] and 1, or x + y, -x and 0.' },
  semigroup: { example: 'x*y*x = x*y', help: 'Write x*y or xy, and x^3.' },
  'near-ring': {
    example: 'x*(y + z) = x*y + x*z',
    help: 'Write x + y, -x, x*y or xy, x^3 and 0, with not, and, or, ->, forall and exists.',
  },
};

interface Props {
  law: string;
  kind: Signature['kind'];
  /** How the law of the link reads. */
  read: Reply<{ value: Preview }>;
  onSubmit(law: string): void;
}

/** The box for an identity or a sentence, which is typeset at every key and checked on Enter. */
export function LawField({ law, kind, read, onSubmit }: Props): ReactNode {
  const isLarge = useHasTables() === false;
  const [draft, setDraft] = useState({ text: law, over: law });
  if (draft.over !== law) setDraft({ text: law, over: law });
  const { definitions } = useNamed();
  const typing = useKept(
    useAnswer('law-preview', draft.text.trim() ? [JSON.stringify(draft.text), definitions] : null),
  );
  const isLeft = useConvention() === 'left' && kind === 'near-ring';
  const submitted = draft.text.trim() === law ? read.answer?.value : undefined;
  const refused =
    submitted && 'problem' in submitted ? { error: submitted.problem, spot: submitted.spot } : read.refused;
  const { example, help } = SYNTAX[kind];
  return (
    <>
      <div
        className="law-field"
        onInput={({ target }) => setDraft({ ...draft, text: (target as HTMLInputElement).value })}
      >
        <TextField
          label="Identity"
          hideLabel
          placeholder={`Type a law, such as ${example}`}
          value={law}
          refused={refused}
          onSubmit={onSubmit}
          onReset={() => setDraft({ text: law, over: law })}
        />
        <button className="primary" onClick={() => onSubmit(draft.text)}>
          Check
        </button>
      </div>
      {!refused && (
        <Typeset
          label="Typeset identity"
          reply={typing}
          pending={draft.text.trim() === law ? undefined : 'Enter checks it'}
          help={`${help} Letters are variables, and ${isLarge ? '#f1 or #(x -> 2x) is a member' : '#3 is element 3'}.`}
          note={isLeft ? 'products as in the left convention' : undefined}
        />
      )}
    </>
  );
}
