import type { ReactNode } from 'react';
import { declared } from '../../kit/manifest';
import { useStructure } from '../../kit/hooks/structure';
import { Guard } from '../../kit/parts/Guard';
import { Section } from '../../kit/parts/Inspector';
import { MathText } from '../../kit/parts/Prose';
import { Tables } from '../../panels/Tables';

/** The sections that suit the structure, beside a table in which their witnesses light up. */
export default function Overview(): ReactNode {
  const structure = useStructure();
  return (
    <div className="overview">
      <div className="overview-text">
        <h2 className="title">
          <MathText>{structure.title}</MathText>
        </h2>
        {declared('sections').map(
          ({ title, suits, Component }, i) =>
            suits(structure) && (
              <Section key={i} title={title}>
                <Guard resetOn={structure}>
                  <Component />
                </Guard>
              </Section>
            ),
        )}
      </div>
      <div className="overview-picture">
        <Tables only="times" />
      </div>
    </div>
  );
}
