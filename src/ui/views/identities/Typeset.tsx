import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import type { Preview } from '../../../questions/identity/quoted';
import type { Reply } from '../../kit/hooks/answers';
import { Prose } from '../../kit/parts/Prose';

interface Props {
  label: string;
  reply: Reply<{ value: Preview }>;
  /** Shown while nothing is typed. */
  help: string;
  note?: string;
  /** How to submit, set while the text is not the one that the results below are about. */
  pending?: string;
}

/** What is being typed, as a displayed formula. Text that is not finished yet gets a quiet word on what it lacks. */
export function Typeset({ label, reply, help, note, pending }: Props): ReactNode {
  const preview = reply.answer?.value;
  return (
    <div className={pending ? 'typeset pending' : 'typeset'} role="group" aria-label={label} aria-busy={reply.busy}>
      {preview && 'typeset' in preview ? (
        <>
          <p className={plainText(`$${preview.typeset}$`).length > 70 ? undefined : 'headline'}>
            <Prose>{`$${preview.typeset}$`}</Prose>
          </p>
          <p className="hint">
            <Prose>{[preview.size, note, pending].filter(Boolean).join('; ')}</Prose>
          </p>
        </>
      ) : (
        <p className="hint">{preview?.problem ?? (reply.busy ? '' : help)}</p>
      )}
    </div>
  );
}
