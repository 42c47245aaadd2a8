import type { ReactNode } from 'react';
import { useStructure } from '../../kit/hooks/structure';
import { AskedFact, Fact, Facts } from '../../kit/parts/Facts';

export default function GroupFacts(): ReactNode {
  const order = useStructure().names.length;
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
    </Facts>
  );
}
