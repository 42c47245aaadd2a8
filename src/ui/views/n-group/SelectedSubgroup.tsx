import type { ReactNode } from 'react';
import { useScreen, writeSubset } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { OpenSection, SubgroupFacts } from './SubgroupFacts';

export default function SelectedSubgroup(): ReactNode {
  const [selection] = useSelection();
  const { expression } = useStructure();
  const { view } = useScreen();
  return (
    <div className={view === 'lattices' ? 'first-on-phone' : undefined}>
      <Section title="Under $N$">
        <SubgroupFacts subset={selection}>
          {(elements, normal) => (
            <>
              <Link className="button" to={{ of: expression, view: 'n-normal', select: writeSubset(selection) }}>
                <Prose>{`See why it is ${normal ? '' : 'not '}$N$-normal`}</Prose>
              </Link>
              {normal && (
                <OpenSection form="on-quotient" elements={elements}>
                  Open the quotient $N$-group
                </OpenSection>
              )}
            </>
          )}
        </SubgroupFacts>
      </Section>
    </div>
  );
}
