import type { ReactNode } from 'react';
import type { Anatomy, PrimitiveData } from '../../../questions/untabulated/anatomy';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { isMaps, useStructure } from '../../kit/hooks/structure';
import { BigNumber } from '../../kit/parts/BigNumber';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import StructurePicture, { written } from '../../panels/structure/StructurePicture';

const MOST_GROUPS = 12;

function PrimitiveGroup({ about }: { about: PrimitiveData }): ReactNode {
  const { type, name, reason, place, induced, actsAs, expression } = about;
  const acts = actsAs ?? `a near-ring of $${written(induced)}$ maps`;
  return (
    <Section title={`An $N$-group of type ${type} on $${name}$`}>
      <Sentence>{`It is ${place}, on which $N$ acts as ${acts}.`}</Sentence>
      <Sentence className="hint">{reason}</Sentence>
      <Link to={{ of: expression, about: 'action' }}>Open this N-group</Link>
    </Section>
  );
}

function Details({ anatomy: { radicals, groups, parts, certainty } }: { anatomy: Anatomy }): ReactNode {
  const structure = useStructure();
  return (
    <>
      <Section title="Radicals">
        <Facts folded>
          {radicals.toReversed().map(({ name, size, factors, reason }) => (
            <Fact key={name} label={`$J_{${name}}$`} reason={reason}>
              <BigNumber value={size} factors={factors} />
            </Fact>
          ))}
        </Facts>
        <Sentence className="hint">
          {certainty === 'proved'
            ? 'These sizes are proved.'
            : 'These rest on the size of $N$, whose chance of error is below $2^{−64}$.'}
        </Sentence>
        {isMaps(structure) && parts.length > 0 && radicals[0].size !== '1' && (
          <Link to={{ of: `quotient(${structure.expression}, radical(2))` }}>
            <Prose>Open $N/J_2$</Prose>
          </Link>
        )}
      </Section>
      <Reveal name="N-groups">
        {groups.slice(0, MOST_GROUPS).map((about, i) => (
          <PrimitiveGroup key={i} about={about} />
        ))}
        {groups.length > MOST_GROUPS && <p className="hint">and {groups.length - MOST_GROUPS} more N-groups</p>}
      </Reveal>
    </>
  );
}

/** The picture of the structure of N, with the radicals and the N-groups behind them. */
export function StructureView(): ReactNode {
  const { answer } = useKept(useAnswer('structure'));
  return (
    <>
      <StructurePicture />
      <Inspector>{answer && <Details anatomy={answer.value} />}</Inspector>
    </>
  );
}
