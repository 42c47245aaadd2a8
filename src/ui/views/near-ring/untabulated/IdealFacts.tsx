import type { ReactNode } from 'react';
import type { IdealData } from '../../../../questions/untabulated/ideal-pictures';
import { useStructure } from '../../../kit/hooks/structure';
import { BigNumber } from '../../../kit/parts/BigNumber';
import { ElementSet } from '../../../kit/parts/Elements';
import { Fact, Facts } from '../../../kit/parts/Facts';
import { Prose } from '../../../kit/parts/Prose';

/** The size of an ideal or left ideal, and what its members do on Γ. */
export function IdealFacts({ ideal, children }: { ideal: IdealData; children?: ReactNode }): ReactNode {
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
    <Facts>
      {ideal.names.length > 0 && (
        <Fact label="It is">
          <Prose>{`$${ideal.names.join(' = ')}$`}</Prose>
        </Fact>
      )}
      <Fact label="Members">
        <BigNumber value={ideal.size} factors={ideal.factors} />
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
