import type { ReactNode } from 'react';
import type { AnswerTo } from '../../../questions/registry';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Certainty } from '../../kit/parts/Certainty';
import { Facts, ReplyFact, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { RoutesOrCells } from '../../panels/RoutesPicture';
import { ReasonLines } from '../../panels/sentences/ReasonLines';
import { Topics } from '../../panels/sentences/Topics';
import { useJudged, type Judged } from '../../panels/sentences/verdicts';
import { Tables } from '../../panels/Tables';
import { MemberMap } from './MemberMap';
import { ofElements, originalExpression } from '../../panels/Tabulated';
import { Witness } from './untabulated/Members';
import './near-ring.css';

const LONGEST_WITNESS = 3;

const bringIntoView = (button: HTMLElement | null): void => void button?.scrollIntoView({ block: 'nearest' });

const Mark = ({ value }: Pick<Judged, 'value'>): ReactNode =>
  value === undefined ? <span aria-busy>…</span> : <YesNo value={value} />;

function Picture({ name, verdict, working, hiding }: Judged & { hiding: boolean }): ReactNode {
  if (!verdict) return working?.cells && <Tables only="times" products={hiding ? undefined : working.cells} />;
  if ('certainty' in verdict)
    return <Witness members={hiding ? undefined : verdict.members} lit={hiding ? undefined : verdict.lit} />;
  const undistributed = !hiding && !verdict.value && ['distributive', 'ring'].includes(name);
  return (
    <RoutesOrCells elements={undistributed ? verdict.witness : undefined}>
      <Tables
        only={verdict.inAddition ? 'plus' : 'times'}
        lit={hiding || verdict.cells ? undefined : verdict.lit}
        products={hiding ? undefined : verdict.cells}
      />
    </RoutesOrCells>
  );
}

/** What the inspector adds to the reason. */
function Details({ name, value, verdict }: Judged): ReactNode {
  const derivations = useAnswer('count', name === 'with-derivation' && value ? ['derivations'] : null);
  if (!verdict || 'certainty' in verdict) return null;
  if (name === 'with-derivation' && value)
    return (
      <Facts>
        <ReplyFact label="Derivations" reply={derivations} format={(count) => count.value.toLocaleString('en')} />
      </Facts>
    );
  const { lit = [] } = verdict;
  return !value && lit.length <= LONGEST_WITNESS && lit.map((a) => <MemberMap key={a} a={a} />);
}

function Properties({ builtIn, busy }: { builtIn: AnswerTo<'properties'>['value']; busy: boolean }): ReactNode {
  const [name, choose] = useParam('property', 'zero-symmetric');
  const isHidden = useHidden();
  const of = originalExpression(useStructure());
  const properties = useJudged(builtIn).map((property) =>
    busy && property.verdict && 'pending' in property.verdict ? { ...property, value: undefined } : property,
  );
  const chosen = properties.find((property) => property.name === name) ?? properties[0];
  const reason = <ReasonLines lines={chosen.working?.lines ?? [chosen.verdict?.reason ?? '']} />;
  const { verdict } = chosen;
  const certainty = verdict && 'certainty' in verdict && verdict.certainty !== 'undecided' && (
    <>
      {' '}
      <Certainty of={verdict.certainty} />
    </>
  );
  return (
    <>
      <div className="properties">
        <div className="property-list" role="group" aria-label="Properties">
          <Topics properties={properties} isInUse={(property) => property === chosen}>
            {(members) =>
              members.map((property) => (
                <button
                  key={property.name}
                  ref={property === chosen ? bringIntoView : undefined}
                  className="quiet"
                  aria-pressed={property === chosen}
                  onClick={() => choose(property.name)}
                >
                  {property.label} {!isHidden(property.label) && <Mark value={property.value} />}
                </button>
              ))
            }
          </Topics>
        </div>
        <Picture {...chosen} hiding={isHidden(chosen.label)} />
      </div>
      <Subtitle>
        <h2>{chosen.label}</h2>
        <Reveal name={chosen.label}>
          <Mark value={chosen.value} />
          {certainty}
          {reason}
        </Reveal>
      </Subtitle>
      <Inspector>
        <Section title={chosen.label}>
          <Sentence>{`A near-ring is ${chosen.phrase} if ${chosen.definition}.`}</Sentence>
        </Section>
        <Reveal name={chosen.label}>
          <div className="stack" role="status">
            <p className="headline">
              <Mark value={chosen.value} />
              {certainty}
            </p>
            {reason}
          </div>
          <Details {...chosen} />
        </Reveal>
        <p className="hint">
          <Link to={{ of, view: 'identities' }}>Write a property of your own</Link>, or see{' '}
          <Link to={{ view: 'implications' }}>which imply which</Link>.
        </p>
      </Inspector>
    </>
  );
}

/** Every property with its verdict. The chosen one is explained, and its witness lights up in the table. */
function PropertiesView(): ReactNode {
  const reply = useKept(useAnswer('properties'));
  return (
    <Answered reply={reply} interim>
      {({ value }) => <Properties builtIn={value} busy={reply.busy} />}
    </Answered>
  );
}

export default ofElements(PropertiesView, PropertiesView);
