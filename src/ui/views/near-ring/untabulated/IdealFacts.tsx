import type { ReactNode } from 'react';
import { ELEMENT_LIMIT } from '../../../../algebra/limits';
import type { Prose as ProseText } from '../../../../language/prose/prose';
import type { IdealData } from '../../../../questions/untabulated/ideal-pictures';
import { useStructure } from '../../../kit/hooks/structure';
import { BigNumber } from '../../../kit/parts/BigNumber';
import { Certainty } from '../../../kit/parts/Certainty';
import { ElementSet } from '../../../kit/parts/Elements';
import { Fact, Facts } from '../../../kit/parts/Facts';
import { Link } from '../../../kit/parts/Link';
import { Prose } from '../../../kit/parts/Prose';

interface Props {
  ideal: IdealData;
  letter?: ProseText;
  /** How its size was found. */
  reason?: ProseText;
  children?: ReactNode;
}

/** Leads to the N-group N/L, if that is within the limit. */
export function CosetsLink({ index, leftIdeal }: { index: string; leftIdeal: string }): ReactNode {
  const { expression } = useStructure();
  if (Number(index) > ELEMENT_LIMIT) return null;
  return (
    <Link to={{ of: `on-cosets(${expression}, ${leftIdeal})`, about: 'action' }}>
      <Prose>Open the $N$-group on its cosets</Prose>
    </Link>
  );
}

/** The size of an ideal or left ideal, and what its members do on Γ. */
export function IdealFacts({ ideal, letter = 'I', reason, children }: Props): ReactNode {
  const { names } = useStructure();
  const points = (elements: number[]): ReactNode =>
    elements.length === names.length ? (
      <Prose>all of $Γ$</Prose>
    ) : elements.length === 0 ? (
      'no point'
    ) : (
      <ElementSet elements={elements} />
    );
  return (
    <Facts folded>
      {ideal.names.length > 0 && (
        <Fact label="It is">
          <Prose>{`$${ideal.names.join(' = ')}$`}</Prose>
        </Fact>
      )}
      <Fact label={`Members of $${letter}$`} reason={reason}>
        <BigNumber value={ideal.size} factors={ideal.factors} /> <Certainty of={ideal.certainty} />
      </Fact>
      <Fact label="Index in $N$">
        <BigNumber value={ideal.index.size} factors={ideal.index.factors} />
      </Fact>
      {children}
      <Fact label="Their values">{points(ideal.values)}</Fact>
      <Fact label="All vanish on">{points(ideal.zeros)}</Fact>
    </Facts>
  );
}
