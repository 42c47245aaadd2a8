import type { ReactNode } from 'react';
import { SizeLine } from '../../panels/Size';
import { useStructure } from '../../kit/hooks/structure';
import { AskedFact, Facts } from '../../kit/parts/Facts';
import { GroupPicker } from '../../kit/parts/GroupPicker';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { call, rebuild } from './rebuilding';

export default function CompatibleBuilder(): ReactNode {
  const [group] = useStructure().args;
  const polynomials = call('P', [group]);
  return (
    <>
      <GroupPicker value={group} onChange={(next) => rebuild(call('compatible', [next]))} />
      <SizeLine />
      <Sentence className="hint">
        The maps that send each coset of each normal subgroup into a coset of it. Every polynomial map does, and $Γ$ is
        1-affine complete if no other map does.
      </Sentence>
      <Facts>
        <AskedFact label="Polynomial maps" ask="size" of={polynomials} />
        <AskedFact label="1-affine complete" ask="is-1-affine-complete" of={group} />
      </Facts>
      <Link to={{ of: polynomials }}>
        <Prose>Open $P(Γ)$</Prose>
      </Link>
    </>
  );
}
