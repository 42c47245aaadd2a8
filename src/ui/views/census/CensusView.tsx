import { useMemo, useState, type ReactNode } from 'react';
import { LAST_LABELLED } from '../../../algebra/census/label';
import { counted, type Prose } from '../../../language/prose/prose';
import { change } from '../../../state/screen';
import { useChoice } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { together } from '../../kit/hooks/together';
import { Status } from '../../kit/parts/Answered';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { useProperties } from '../../panels/sentences/properties';
import { AsCards } from './AsCards';
import { AsTable } from './AsTable';
import './census.css';
import { GroupChooser } from './Choosers';
import { Sieve } from './classes';
import { Filters } from './Filters';
import { useGroups } from './groups';
import { LISTED, useListing } from './listing';
import { useTotal, type Total } from './total';
import { useFilterArguments, useWishes, wishParams } from './wishes';

const METHOD: Prose =
  'Multiplying by $b$ is an endomorphism $π(b)$, and the associative law says $π(π(c)(b)) = π(c)∘π(b)$. The search ' +
  'chooses $π$ point by point, and each two values force a third. It drops a partial table that an automorphism of ' +
  'the group makes smaller, so each class comes once. A class holds $|Aut Γ| / |Aut N|$ multiplications. ' +
  'The total is counted without listing: the search stops once $π$ is known on the set of products, and the ways to ' +
  'go on from there are counted together.';

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

const figure = (digits: string, noun: string, plural = `${noun}s`): string =>
  `${BigInt(digits).toLocaleString('en')} ${digits === '1' ? noun : plural}`;

function summary(
  groups: Prose,
  unital: boolean,
  { classes = '0', multiplications, complete }: Omit<Total, 'reply'>,
): Prose {
  const on = `of near-rings${unital ? ' with identity' : ''} on ${groups}`;
  if (!complete) return `At least ${figure(classes, 'class', 'classes')} ${on}.`;
  return classes === '0'
    ? `The search leaves no near-ring with identity on ${groups}.`
    : `${figure(classes, 'class', 'classes')} ${on}${multiplications ? `, from ${figure(multiplications, 'multiplication')}` : ''}.`;
}

/** The isomorphism classes of near-rings on a group, as they stream in from the workers. */
export default function CensusView(): ReactNode {
  const { names, expression } = useStructure();
  const [scope] = useChoice('scope', ['all', 'unital'] as const);
  const properties = useProperties().answer?.value ?? [];
  const wishes = useWishes(properties);
  const law = useFilterArguments(properties, wishes);
  const [show] = useChoice('show', ['cards', 'table'] as const);
  const isTable = show === 'table';
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const groups = useGroups(isTable ? LAST_LABELLED[scope] : 0);
  const listing = useListing(groups.listed, scope, law);
  const { replies, parts, complete, reach } = listing;
  const list = scope === 'unital' ? 'unital-near-ring-classes' : 'near-ring-classes';
  const total = useTotal(list, groups.isOnScreen ? expression : null);
  const wishText = JSON.stringify(wishes);
  const sieve = useMemo(() => new Sieve(parts, JSON.parse(wishText) as typeof wishes), [parts, wishText]);
  const bundles = useMemo(() => sieve.bundles(), [sieve]);
  const kept = sum(bundles.map(({ length }) => length));
  const hasMore = replies.every(({ answer }) => answer) && parts.some(({ share }) => share < 1);
  const isSampled = parts.some(({ exhaustive }) => !exhaustive);
  const [found, matching] = [sieve.found(), sieve.matching()];
  // A finished list is also a count. Several groups have no other.
  const isCounted = groups.isOnScreen && !isSampled;
  const counts =
    isCounted && (total.complete || !complete)
      ? total
      : { classes: parts.length > 0 ? String(found) : undefined, complete };
  const work = together(
    isCounted ? [total.reply, ...replies] : replies,
    isCounted && total.reply.busy ? total.reply.progress : { doing: 'Listing', done: found },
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
        <Segmented
          label="Show as"
          value={show}
          onChange={(value) => change({ show: value === 'cards' ? undefined : value, page: undefined })}
          options={[
            { value: 'cards', label: 'Cards' },
            { value: 'table', label: 'Table' },
          ]}
        />
        <span className="buttons">
          {isTable && <GroupChooser all={groups.all} chosen={groups.chosen} />}
          <span className="census-tools" ref={setToolbar} />
        </span>
      </div>
      <Reveal name="the classes">
        {counts.classes !== undefined && (
          <div className="census-summary">
            {!counts.complete && <span className="badge bad">partial</span>}
            <Sentence>
              {summary(groups.name, scope === 'unital', counts) +
                (isSampled ? ' The group has too many endomorphisms to hold, so only triangular ones are tried.' : '') +
                (complete || !isCounted ? '' : ` So far ${counted(found, 'is', 'are')} listed.`) +
                (filtered
                  ? ` ${matching.toLocaleString('en')} ${matching === 1 ? 'passes' : 'pass'} the filters.`
                  : '') +
                (kept < matching
                  ? ` The ${isTable ? 'table' : 'gallery'} keeps ${kept.toLocaleString('en')} of them.`
                  : '')}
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
        {isTable ? (
          <AsTable
            {...{ listing, bundles, properties, toolbar }}
            isWhole={complete && kept === matching}
            law={wishes.law}
            needsIdentity={scope === 'unital'}
            showsGroup={!groups.isOnScreen}
          />
        ) : (
          <AsCards group={groups.listed[0]} order={names.length} {...{ sieve, bundles, properties, toolbar }} />
        )}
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
