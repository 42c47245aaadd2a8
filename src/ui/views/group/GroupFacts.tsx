import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { AskedFact, Fact, Facts, ReplyFact } from '../../kit/parts/Facts';

/** The Scott length needs all of P(G), which past this order takes too long to find unasked. */
const SCOTT_ORDER = 200;

export default function GroupFacts(): ReactNode {
  const order = useStructure().names.length;
  const scott = useAnswer('scott-length', order <= SCOTT_ORDER ? [] : null, { background: true });
  return (
    <Facts folded>
      <Fact label="Order">{order}</Fact>
      {order <= 100 && <AskedFact label="In GAP" ask="id" format={({ value }) => `SmallGroup(${value.join(', ')})`} />}
      <AskedFact label="Abelian" ask="is-abelian" />
      <AskedFact label="Nilpotency class" ask="nilpotency-class" format={({ value }) => value ?? 'not nilpotent'} />
      <AskedFact label="Centre" ask="centre" />
      <AskedFact label="Subgroups" ask="count" args={['subgroups']} />
      <AskedFact label="Normal subgroups" ask="count" args={['normal-subgroups']} />
      <AskedFact label="Automorphisms" ask="count" args={['automorphisms']} />
      <AskedFact label="Endomorphisms" ask="count" args={['endomorphisms']} />
      {order <= SCOTT_ORDER && <ReplyFact label="Scott length" reply={scott} />}
    </Facts>
  );
}
