import { Fragment, type ReactNode } from 'react';
import { LAST_LABELLED } from '../../../algebra/census/label';
import type { AnswerTo } from '../../../questions/registry';
import { useAnswer } from '../../kit/hooks/answers';
import { isMaps, useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { Certainty, Doubt } from '../../kit/parts/Certainty';
import { Fact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { LabelFact } from '../../panels/Label';
import { byTopic } from '../../panels/sentences/properties';
import { useJudged, type Judged } from '../../panels/sentences/verdicts';
import { written } from '../../panels/structure/StructurePicture';
import { numbered, selecting, Untabulated } from '../../panels/Tabulated';
import './near-ring.css';

const FEW = 3;

function PropertyLinks({ properties }: { properties: Judged[] }): ReactNode {
  const { expression } = useStructure();
  return properties.map(({ name, phrase }, i) => (
    <Fragment key={name}>
      {i > 0 && ', '}
      <Link to={{ of: expression, view: 'properties', property: name }}>{phrase}</Link>
    </Fragment>
  ));
}

/** Most near-rings lack most properties, so only the basic ones and the reader's own are named. */
function Lacked({ properties }: { properties: Judged[] }): ReactNode {
  const { expression } = useStructure();
  const basic = byTopic(properties)[0]?.members ?? [];
  const lacked = properties.filter(({ value }) => value === false);
  const named = lacked.filter((property) => property.isNamed || basic.includes(property));
  const others = lacked.filter((property) => !named.includes(property));
  if (named.length === 0) named.push(...others.splice(0, FEW));
  if (others.length <= FEW) return <PropertyLinks properties={lacked} />;
  return (
    <>
      <PropertyLinks properties={named} />,{' '}
      <Link className="more-properties" to={{ of: expression, view: 'properties', property: others[0].name }}>
        and {others.length} more…
      </Link>
    </>
  );
}

function Verdicts({ builtIn, final }: { builtIn: AnswerTo<'properties'>['value']; final: boolean }): ReactNode {
  const properties = useJudged(builtIn);
  // Nothing searches for derivations without tables, so that line would stand under almost every large near-ring.
  const undecided = properties.filter(({ name, value }) => value === null && name !== 'with-derivation');
  const sampled = properties.filter(
    ({ verdict }) => verdict && 'certainty' in verdict && verdict.certainty === 'bounded-error',
  );
  return (
    <dl className="property-summary">
      {[true, false].map((holds) => (
        <div key={String(holds)}>
          <dt className={holds ? 'yes' : 'no'}>{holds ? 'It is' : 'It is not'}</dt>
          <dd>
            {holds ? (
              <PropertyLinks properties={properties.filter(({ value }) => value)} />
            ) : (
              <Lacked properties={properties} />
            )}
          </dd>
        </div>
      ))}
      {sampled.length > 0 && (
        <div>
          <dt className="hint">Sampled</dt>
          <dd>
            <PropertyLinks properties={sampled} /> <Certainty of="bounded-error" />
          </dd>
        </div>
      )}
      {final && undecided.length > 0 && (
        <div>
          <dt className="hint">Undecided</dt>
          <dd>
            <PropertyLinks properties={undecided} />
          </dd>
        </div>
      )}
    </dl>
  );
}

function radicalSize(radical: AnswerTo<'radical'>['value']): string {
  const size = Array.isArray(radical) ? radical.length.toLocaleString('en') : `$${written(radical)}$`;
  return size === '1' || size === '$1$' ? '$0$' : `${size} elements`;
}

function Figures(): ReactNode {
  const structure = useStructure();
  const of = structure.expression;
  const size = useAnswer('size');
  const ideals = useAnswer('count', ['ideals'], { background: true });
  const radical = useAnswer('radical', [2]);
  const automorphisms = useAnswer('count', ['automorphisms'], { background: true });
  const counting = (view: string) => (answer: { value: number | string; certainty?: string }) => (
    <>
      <Link to={{ of, view }}>{BigInt(answer.value).toLocaleString('en')}</Link>
      <Doubt of={answer.certainty} />
    </>
  );
  return (
    <Facts folded>
      {size.answer && !isMaps(structure) && (
        <Fact label="Order">
          <BigNumber value={String(size.answer.value)} />
        </Fact>
      )}
      {Number(size.answer?.value) <= LAST_LABELLED.unital && <LabelFact />}
      <ReplyFact label="Ideals" reply={ideals} format={counting('ideals')} />
      <ReplyFact
        label="Radical $J_2$"
        reply={{
          ...radical,
          interim: undefined,
          answer: radical.answer && { ...radical.answer, lit: isMaps(structure) ? [] : radical.answer.lit },
        }}
        format={({ value, certainty }) => (
          <>
            <Link to={{ of, view: 'radicals', ...selecting(structure, numbered(value)) }}>
              <Prose>{radicalSize(value)}</Prose>
            </Link>
            <Doubt of={certainty} />
          </>
        )}
      />
      {!automorphisms.refused && (
        <ReplyFact label="Automorphisms" reply={automorphisms} format={counting('morphisms')} />
      )}
    </Facts>
  );
}

/** The properties in two lines and a few figures, each leading to the view that explains it. */
export default function Summary(): ReactNode {
  const reply = useAnswer('properties', [], { background: isMaps(useStructure()) });
  // The figures need the chain of N, and each of their workers would build it at the same time.
  const size = useAnswer('size');
  if (reply.refused) return <Untabulated cause={reply.refused.error} />;
  return (
    <Answered reply={reply} interim>
      {({ value }, final) => (
        <>
          <Reveal name="Properties">
            <Verdicts builtIn={value} final={final} />
          </Reveal>
          {(final || size.answer) && <Figures />}
        </>
      )}
    </Answered>
  );
}
