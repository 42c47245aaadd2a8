import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { useAnswer, useReplies } from '../../kit/hooks/answers';
import { Facts, ReplyFact } from '../../kit/parts/Facts';
import './suggestions.css';

/** The answer to a question that was picked in the box, with its reason. */
export default function PickedFact({ question }: { question: string }): ReactNode {
  const fact = useAnswer('quick-facts').answer?.value.find((known) => known.question === question);
  const [reply] = useReplies(fact ? [{ question }] : []);
  if (!fact || !reply) return null;
  // The elements that it would light may be members of N, which the picture on screen need not show.
  const unlit = { ...reply, answer: reply.answer && { ...reply.answer, lit: undefined } };
  return (
    <section className="suggestions asked" aria-label="Answer" aria-live="polite">
      <Facts>
        <ReplyFact label={fact.label} reply={unlit} />
      </Facts>
      <button className="quiet" aria-label="Close the answer" onClick={() => change({ fact: undefined })}>
        ×
      </button>
    </section>
  );
}
