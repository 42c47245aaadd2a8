import { useMemo, type ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import { counted, literal, type Prose } from '../../../language/prose/prose';
import { change } from '../../../state/screen';
import { useAnswers } from '../../kit/hooks/answers';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { usePages } from '../../kit/parts/Pager';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { useProperties } from '../../panels/sentences/properties';
import './census.css';
import { ClassCard } from './ClassCard';
import { Sieve, stretchOf, tableOf } from './classes';
import { Filters } from './Filters';
import { together } from '../../kit/hooks/together';
import { useTotal, type Total } from './total';
import { LAW, propertyLabel, useFilterArguments, useWishes, wishParams } from './wishes';

const METHOD: Prose =
  'Multiplying by $b$ is an endomorphism $π(b)$, and the associative law says $π(π(c)(b)) = π(c)∘π(b)$. The search ' +
  'chooses $π$ point by point, and each two values force a third. It drops a partial table that an automorphism of ' +
  'the group makes smaller, so each class comes once. A class holds $|Aut Γ| / |Aut N|$ multiplications. ' +
  'The total is counted without listing: the search stops once $π$ is known on the set of products, and the ways to ' +
  'go on from there are counted together.';

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The gallery's search stays short, so it has few workers and does not wait for the count. */
const LISTERS = 2;
/** How many classes are listed at first. That is all of them on any group to order 15. */
const LISTED = [100_000, 1e6, 1e7, 1e8];

const figure = (digits: string, noun: string, plural = `${noun}s`): string =>
  `${BigInt(digits).toLocaleString('en')} ${digits === '1' ? noun : plural}`;

function summary(title: string, unital: boolean, { classes = '0', multiplications = '0', complete }: Total): Prose {
  const on = `of near-rings${unital ? ' with identity' : ''} on $${literal(title)}$`;
  if (!complete) return `At least ${figure(classes, 'class', 'classes')} ${on}.`;
  return classes === '0'
    ? `The search leaves no near-ring with identity on $${literal(title)}$.`
    : `${figure(classes, 'class', 'classes')} ${on}, from ${figure(multiplications, 'multiplication')}.`;
}

/** The isomorphism classes of near-rings on a group, as they stream in from the workers. */
export default function CensusView(): ReactNode {
  const { names, title, expression } = useStructure();
  const [scope] = useChoice('scope', ['all', 'unital'] as const);
  const properties = useProperties().answer?.value ?? [];
  const wishes = useWishes(properties);
  const law = useFilterArguments(properties, wishes);
  const total = useTotal(scope === 'unital' ? 'unital-near-ring-classes' : 'near-ring-classes', expression);
  const [reach] = useIndex('listed', LISTED.length, 0);
  const replies = useAnswers(
    'census-part',
    range(LISTERS).map((index) => ({ args: [scope, index, LISTERS, LISTED[reach] / LISTERS, ...law] })),
  );
  const parts = useMemo(() => replies.flatMap(({ answer, interim }) => (answer ?? interim)?.value ?? []), [replies]);
  const wishText = JSON.stringify(wishes);
  const sieve = useMemo(() => new Sieve(parts, JSON.parse(wishText) as typeof wishes), [parts, wishText]);
  const bundles = useMemo(() => sieve.bundles(), [sieve]);
  const kept = sum(bundles.map(({ length }) => length));
  const pageLength = names.length > 64 ? 5 : 30;
  const [start, pager] = usePages(kept, pageLength);
  const shown = stretchOf(bundles, names.length, start, start + pageLength);
  const complete = replies.every(({ answer }) => answer?.value.exhaustive && answer.value.share === 1);
  const hasMore = replies.every(({ answer }) => answer) && parts.some(({ share }) => share < 1);
  const isSampled = parts.some(({ exhaustive }) => !exhaustive);
  const [found, matching] = [sieve.found(), sieve.matching()];
  const work = together(
    [total.reply, ...replies],
    total.reply.busy ? total.reply.progress : { doing: 'Listing', done: found },
  );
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
        {(total.classes !== undefined || isSampled) && (
          <div className="census-summary">
            {!total.complete && <span className="badge bad">partial</span>}
            <Sentence>
              {summary(title, scope === 'unital', isSampled ? { ...total, classes: String(found) } : total) +
                (isSampled ? ' The group has too many endomorphisms to hold, so only triangular ones are tried.' : '') +
                (complete || isSampled ? '' : ` So far ${counted(found, 'is', 'are')} listed.`) +
                (filtered
                  ? ` ${matching.toLocaleString('en')} ${matching === 1 ? 'passes' : 'pass'} the filters.`
                  : '') +
                (kept < matching ? ` The gallery keeps ${kept.toLocaleString('en')} of them.` : '')}
            </Sentence>
            {hasMore && reach + 1 < LISTED.length && (
              <button onClick={() => change({ listed: String(reach + 1) })}>List more</button>
            )}
          </div>
        )}
        <Status reply={isSampled ? together(replies) : work} again="Go on" />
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
