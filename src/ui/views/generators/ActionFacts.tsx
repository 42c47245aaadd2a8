import type { ReactNode } from 'react';
import { literal } from '../../../language/prose/prose';
import { useGroup, groupExpression, useStructure } from '../../kit/hooks/structure';
import { AskedFact, Fact, Facts } from '../../kit/parts/Facts';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';

export default function ActionFacts(): ReactNode {
  const [structure, group] = [useStructure(), useGroup()];
  return (
    <Facts folded>
      <Fact label="Acts on">
        <Link to={{ of: groupExpression(structure) }}>
          <Prose>{`$${literal(group.title)}$, of order ${structure.names.length}`}</Prose>
        </Link>
      </Fact>
      <AskedFact label="$N$-subgroups" ask="count" args={['n-subgroups']} />
      <AskedFact label="Congruences" ask="count" args={['n-normal-subgroups']} />
    </Facts>
  );
}
