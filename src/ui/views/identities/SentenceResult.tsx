import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Of } from '../../kit/parts/Of';
import { useNamed } from '../../panels/sentences/properties';
import { Tables } from '../../panels/Tables';
import { Verdict } from './Verdict';

/** Whether the near-ring satisfies a sentence, with the products of the reason ringed in its table. */
export function SentenceResult({ sentence }: { sentence: string }): ReactNode {
  const { expression } = useStructure();
  const reply = useAnswer('satisfies', [JSON.stringify(sentence), useNamed().definitions]);
  const { cells, lit = [] } = reply.answer ?? {};
  return (
    <>
      <Verdict reply={reply} words={{ true: 'Holds', false: 'Fails' }} />
      {cells && (
        <Of expression={`tabulated(${expression})`} selection="members">
          <Tables only={cells.length > 0 ? 'times' : undefined} lit={cells.length > 0 ? [] : lit} products={cells} />
        </Of>
      )}
    </>
  );
}
