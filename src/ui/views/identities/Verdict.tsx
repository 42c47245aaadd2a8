import type { ReactNode } from 'react';
import type { IdentityReport } from '../../../questions/identity/report';
import { counted } from '../../../language/prose/prose';
import type { Reply } from '../../kit/hooks/answers';
import { Status } from '../../kit/parts/Answered';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { ReasonLines } from '../../panels/sentences/ReasonLines';

interface Props {
  reply: Reply<
    Pick<IdentityReport, 'value' | 'reason'> &
      (Pick<IdentityReport, 'evaluations' | 'bruteForce'> | { lines: string[] })
  >;
  words: { true: string; false: string };
  method?: string;
}

/** Yes, no or undecided, with the reason and what it cost. A search that was stopped has decided nothing. */
export function Verdict({ reply, words, method }: Props): ReactNode {
  const { answer, stopped } = reply;
  if (!answer && !stopped) return <Status reply={reply} />;
  const value = answer?.value ?? null;
  return (
    <section className="verdict" aria-label="Verdict" aria-live="polite" data-value={String(value)}>
      <h2>{value === null ? 'Undecided' : <span className={value ? 'yes' : 'no'}>{words[`${value}`]}</span>}</h2>
      {answer && 'lines' in answer ? (
        <ReasonLines lines={answer.lines} />
      ) : answer ? (
        <div>
          <Sentence>{answer.reason!}</Sentence>
          <p className="hint">
            {method && `${method}: `}
            {answer.evaluations === 0 ? 'no evaluations' : counted(answer.evaluations, 'evaluation')}, against{' '}
            <Prose>{`$${answer.bruteForce}$`}</Prose> for brute force.
          </p>
        </div>
      ) : (
        <p>
          The search was stopped before it found a counterexample or had tried everything.{' '}
          <button className="link" onClick={reply.retry}>
            Start again
          </button>
        </p>
      )}
    </section>
  );
}
