import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import type { ExampleSearch } from '../../../questions/census/example';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { useAnswer } from '../../kit/hooks/answers';
import { useConvention } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { MathText, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import './census.css';
import { Filters } from './Filters';
import { LAW, propertyLabel, useProperties, useWishes, wishParams, type Wishes } from './wishes';

const SUGGESTIONS: [question: string, wishes: Wishes][] = [
  ['A near-field that is no field', { wanted: ['near-field'], unwanted: ['ring'], law: '' }],
  ['Both distributive laws, and still no ring', { wanted: ['distributive'], unwanted: ['ring'], law: '' }],
  ['An identity, with addition that does not commute', { wanted: ['with-identity'], unwanted: ['abelian'], law: '' }],
  ['A ring in which xy and yx can differ', { wanted: ['ring'], unwanted: [LAW], law: 'x*y = y*x' }],
];

function Result({ search, wishes, final }: { search: ExampleSearch; wishes: Wishes; final: boolean }): ReactNode {
  const { value, example, reason, exhausted } = search;
  const properties = useProperties().answer?.value ?? [];
  const left = useConvention() === 'left';
  return (
    <>
      {final && <h2>{example ? 'The smallest example' : 'No example'}</h2>}
      {reason && <Sentence>{reason}</Sentence>}
      {example && (
        <>
          <div className="example-table">
            <CayleyTable
              label="Multiplication"
              table={example.times}
              names={example.names}
              symbol="·"
              transposed={left}
            />
          </div>
          {example.properties.length > 0 && (
            <Sentence className="hint">{`Its properties: ${example.properties.map((name) => propertyLabel(properties, name)).join(', ')}.`}</Sentence>
          )}
          <div className="buttons">
            <Link className="button primary" to={{ of: value! }}>
              Open this near-ring
            </Link>
            <Link
              className="button"
              to={{ of: example.group, view: 'census', scope: example.scope, ...wishParams(wishes) }}
            >
              All like it on this group
            </Link>
          </div>
        </>
      )}
      {exhausted.length > 0 && (
        <p className="hint">
          Searched in vain:{' '}
          {exhausted.map(({ name, classes }, i) => (
            <span key={name} title={counted(classes, 'class', 'classes')}>
              {i > 0 && ', '}
              <MathText>{name}</MathText>
            </span>
          ))}
          .
        </p>
      )}
    </>
  );
}

/** The smallest near-ring with some properties and without others, across the groups of the catalogue. */
export default function FindPage(): ReactNode {
  const listing = useProperties();
  const properties = listing.answer?.value ?? [];
  const wishes = useWishes(properties);
  const { wanted, unwanted, law } = wishes;
  const list = (names: string[]): string => `[${names.filter((name) => name !== LAW).join(', ')}]`;
  const lawArgs = [...wanted, ...unwanted].includes(LAW)
    ? [JSON.stringify(law), wanted.includes(LAW) ? 'holds' : 'fails']
    : [];
  const asking = wanted.length + unwanted.length > 0;
  const reply = useAnswer('smallest-near-ring', asking ? [list(wanted), list(unwanted), ...lawArgs] : null, {
    of: '',
    background: true,
  });
  return (
    <div className="page">
      <h1 className="title">Find me an example</h1>
      <div className="columns">
        <Answered reply={listing}>
          {() => (
            <Section title="It should be">
              <Filters properties={properties} wishes={wishes} />
            </Section>
          )}
        </Answered>
        <div className="stack">
          <Answered reply={reply} interim>
            {(search, final) => (
              <Reveal name="the example">
                <Result search={search} wishes={wishes} final={final} />
              </Reveal>
            )}
          </Answered>
          {!asking && (
            <>
              <Sentence>
                Say what the near-ring must be and must not be. The search goes through every class on every group, from
                order 2 to order 15, or to order 31 when there must be an identity. Or start from one of these:
              </Sentence>
              <ul className="plain-list">
                {SUGGESTIONS.map(([question, suggested]) => (
                  <li key={question}>
                    <Link to={{ view: 'find', ...wishParams(suggested) }}>{question}</Link>
                  </li>
                ))}
              </ul>
            </>
          )}
        </div>
      </div>
    </div>
  );
}
