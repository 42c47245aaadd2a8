import type { ReactNode } from 'react';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { Answered } from '../../kit/parts/Answered';
import { YesNo } from '../../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { RoutesOrCells } from '../../panels/RoutesPicture';
import { Tables } from '../../panels/Tables';
import { MemberMap } from './MemberMap';
import { ofElements } from '../../panels/Tabulated';
import { Witness } from './untabulated/Members';
import './near-ring.css';

const LONGEST_WITNESS = 3;

/** Every property with its verdict. The chosen one is explained, and its witness lights up in the table. */
function PropertiesView(): ReactNode {
  const [name, choose] = useParam('property', 'zero-symmetric');
  const isHidden = useHidden();
  return (
    <Answered reply={useKept(useAnswer('properties'))} interim>
      {({ value: properties }) => {
        const chosen = properties.find((property) => property.name === name) ?? properties[0];
        const { verdict } = chosen;
        const { value, reason = '', lit = [] } = verdict;
        const hiding = isHidden(chosen.label);
        const undistributed = !hiding && !value && ['distributive', 'ring'].includes(chosen.name);
        const triple = undistributed && !('certainty' in verdict) ? verdict.witness : undefined;
        return (
          <>
            <div className="properties">
              <div className="property-list" role="group" aria-label="Properties">
                {properties.map((property) => (
                  <button
                    key={property.name}
                    className="quiet"
                    aria-pressed={property === chosen}
                    onClick={() => choose(property.name)}
                  >
                    {property.label} {!isHidden(property.label) && <YesNo value={property.verdict.value} />}
                  </button>
                ))}
              </div>
              {'certainty' in verdict ? (
                <Witness members={hiding ? undefined : verdict.members} lit={hiding ? undefined : verdict.lit} />
              ) : (
                <RoutesOrCells elements={triple}>
                  <Tables
                    only={verdict.inAddition ? 'plus' : 'times'}
                    lit={hiding || verdict.cells ? undefined : verdict.lit}
                    products={hiding ? undefined : verdict.cells}
                  />
                </RoutesOrCells>
              )}
            </div>
            <Subtitle>
              <h2>{chosen.label}</h2>
              <Reveal name={chosen.label}>
                <YesNo value={value} />
                <Sentence>{reason}</Sentence>
              </Reveal>
            </Subtitle>
            <Inspector>
              <Section title={chosen.label}>
                <Sentence>{`A near-ring is ${chosen.phrase} if ${chosen.definition}.`}</Sentence>
              </Section>
              <Reveal name={chosen.label}>
                <div className="stack" role="status">
                  <p className="headline">
                    <YesNo value={value} />
                  </p>
                  <Sentence>{reason}</Sentence>
                </div>
                {'certainty' in verdict
                  ? verdict.certainty === 'bounded-error' && (
                      <Sentence className="hint">{'The chance of an error is below $2^{−64}$.'}</Sentence>
                    )
                  : !value && lit.length <= LONGEST_WITNESS && lit.map((a) => <MemberMap key={a} a={a} />)}
              </Reveal>
            </Inspector>
          </>
        );
      }}
    </Answered>
  );
}

export default ofElements(PropertiesView, PropertiesView);
