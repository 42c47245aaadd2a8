import type { ReactNode } from 'react';
import { AskedFact, Facts } from '../../kit/parts/Facts';

export function CommutatorFacts(): ReactNode {
  return (
    <>
      <AskedFact label="Abelian $N$-group" ask="is-n-abelian" />
      <AskedFact label="Nilpotent $N$-group" ask="is-n-nilpotent" />
      <AskedFact label="Solvable $N$-group" ask="is-n-solvable" />
    </>
  );
}

export function MorphismCounts(): ReactNode {
  return (
    <>
      <AskedFact label="$N$-endomorphisms" ask="count" args={['n-endomorphisms']} />
      <AskedFact label="$N$-automorphisms" ask="count" args={['n-automorphisms']} />
    </>
  );
}

export default function NGroupFacts(): ReactNode {
  return (
    <Facts folded>
      <CommutatorFacts />
      <MorphismCounts />
    </Facts>
  );
}
