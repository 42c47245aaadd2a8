import { useMemo, type ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import { counted, literal, type Prose } from '../../../language/prose/prose';
import type { CensusPart } from '../../../questions/census/gallery';
import { change } from '../../../state/screen';
import { PARALLELISM } from '../../../worker/pool';
import { useAnswers } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { usePages } from '../../kit/parts/Pager';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import './census.css';
import { ClassCard } from './ClassCard';
import { Sieve, stretchOf, tableOf } from './classes';
import { Filters } from './Filters';
import { together } from '../../kit/hooks/together';
import { LAW, propertyLabel, useProperties, useWishes, wishParams } from './wishes';

const METHOD: Prose =
  'Multiplying by $b$ is an endomorphism $π(b)$, and the associative law says $π(π(c)(b)) = π(c)∘π(b)$. The search ' +
  'chooses $π$ point by point, and each two values force a third. It drops a partial table that an automorphism of ' +
  'the group makes smaller, so each class comes once. A class holds $|Aut Γ| / |Aut N|$ multiplications.';

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

function summary(
  title: string,
  unital: boolean,
  found: number,
  parts: readonly CensusPart[],
  complete: boolean,
): Prose {
  const classes = `${counted(found, 'class', 'classes')} of near-rings${unital ? ' with identity' : ''} on $${literal(title)}$`;
  if (parts.some(({ exhaustive }) => !exhaustive))
    return `${classes} so far. The group has too many endomorphisms to hold, so only triangular ones are tried.`;
  if (!complete) return `${classes} so far.`;
  return found === 0
    ? `The search leaves no near-ring with identity on $${literal(title)}$.`
    : `${classes}, from ${counted(sum(parts.map((part) => part.multiplications)), 'multiplication')}.`;
}

/** The isomorphism classes of near-rings on a group, as they stream in from the workers. */
export default function CensusView(): ReactNode {
  const { names, title } = useStructure();
  const [scope] = useChoice('scope', ['all', 'unital'] as const);
  const properties = useProperties().answer?.value ?? [];
  const wishes = useWishes(properties);
  const law = wishes.law ? [JSON.stringify(wishes.law)] : [];
  const replies = useAnswers(
    'census-part',
    range(PARALLELISM).map((index) => ({ args: [scope, index, PARALLELISM, ...law], background: true })),
  );
  const parts = useMemo(() => replies.flatMap(({ answer, interim }) => (answer ?? interim)?.value ?? []), [replies]);
  const wishText = JSON.stringify(wishes);
  const sieve = useMemo(() => new Sieve(parts, JSON.parse(wishText) as typeof wishes), [parts, wishText]);
  const bundles = useMemo(() => sieve.bundles(), [sieve]);
  const kept = sum(bundles.map(({ length }) => length));
  const pageLength = names.length > 64 ? 5 : 30;
  const [start, pager] = usePages(kept, pageLength);
  const shown = stretchOf(bundles, names.length, start, start + pageLength);
  const complete = replies.every(({ answer }) => answer?.value.exhaustive);
  const [found, matching] = [sieve.found(), sieve.matching()];
  const done = sum(parts.map(({ share }) => share));
  const filtered = wishes.wanted.length + wishes.unwanted.length > 0;
  const elsewhere = wishParams({
    ...wishes,
    wanted: [...new Set([...wishes.wanted, ...(scope === 'unital' ? (['with-identity'] as const) : [])])],
  });

  return (
    <>
      <div className="toolbar census-bar">
        <Segmented
          label="Near-rings"
          value={scope}
          onChange={(value) => change({ scope: value === 'all' ? undefined : value, page: undefined })}
          options={[
            { value: 'all', label: 'All classes' },
            { value: 'unital', label: 'With identity' },
          ]}
        />
        {pager}
      </div>
      <Reveal name="the classes">
        {parts.length > 0 && (
          <div className="census-summary">
            {!complete && <span className="badge bad">partial</span>}
            <Sentence>
              {summary(title, scope === 'unital', found, parts, complete) +
                (filtered
                  ? ` ${matching.toLocaleString('en')} ${matching === 1 ? 'passes' : 'pass'} the filters.`
                  : '') +
                (kept < matching ? ` The gallery keeps ${kept.toLocaleString('en')} of them.` : '')}
            </Sentence>
          </div>
        )}
        <Status reply={together(replies, { doing: `Searching on ${PARALLELISM} workers`, done, total: PARALLELISM })} />
        {complete && matching === 0 && (
          <p>
            <Link to={{ view: 'find', ...elsewhere }}>Look for one on another group</Link>
          </p>
        )}
        <ul className="class-cards" aria-label="Classes">
          {shown.map((entry, i) => (
            <li key={i}>
              <ClassCard
                table={tableOf(entry, names.length)}
                automorphisms={entry.part.automorphisms[entry.index]}
                number={start + i + 1}
                labels={sieve
                  .propertiesOf(entry)
                  .flatMap((name) => (name === LAW ? [] : propertyLabel(properties, name)))}
              />
            </li>
          ))}
        </ul>
      </Reveal>
      <Inspector>
        <Section title="Filters">
          <Filters properties={properties} wishes={wishes} count={(name, value) => sieve.matchingIf(name, value)} />
          <Link to={{ view: 'find', ...elsewhere }}>Find the smallest on any group</Link>
        </Section>
        <Section title="How they are found">
          <Sentence className="hint">{METHOD}</Sentence>
        </Section>
      </Inspector>
    </>
  );
}
