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
import { ByUnits } from './ByUnits';
import './census.css';
import { GroupChooser } from './Choosers';
import { Sieve } from './classes';
import { Filters } from './Filters';
import { useGroups } from './groups';
import { LISTED, useListing } from './listing';
import { SCOPES } from './scopes';
import { useTotal, type Total } from './total';
import { useFilterArguments, useWishes, wishParams } from './wishes';

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

const figure = (digits: string, noun: string, plural = `${noun}s`): string =>
  `${BigInt(digits).toLocaleString('en')} ${digits === '1' ? noun : plural}`;

function summary(
  groups: Prose,
  noun: (s: string) => string,
  { classes = '0', multiplications, complete }: Omit<Total, 'reply'>,
): Prose {
  const found = `${figure(classes, 'class', 'classes')} of ${noun('s')} on ${groups}`;
  if (!complete) return classes === '0' ? `No ${noun('')} on ${groups} is counted yet.` : `At least ${found}.`;
  return classes === '0'
    ? `The search leaves no ${noun('')} on ${groups}.`
    : `${found}${multiplications ? `, from ${figure(multiplications, 'multiplication')}` : ''}.`;
}

/** The isomorphism classes of near-rings on a group, as they stream in from the workers. */
export default function CensusView(): ReactNode {
  const { names, expression } = useStructure();
  const [scope] = useChoice('scope', ['all', 'unital', 'local'] as const);
  const { noun, list, has, labels, method } = SCOPES[scope];
  const [split] = useChoice('split', ['none', 'units'] as const);
  const properties = useProperties().answer?.value ?? [];
  const wishes = useWishes(properties);
  const law = useFilterArguments(properties, wishes);
  const [show] = useChoice('show', ['cards', 'table'] as const);
  const isTable = show === 'table';
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const groups = useGroups(isTable ? LAST_LABELLED[labels] : 0);
  const listing = useListing(groups.listed, scope, law);
  const { replies, parts, complete, reach } = listing;
  const total = useTotal(list, groups.isOnScreen ? expression : null);
  const wishText = JSON.stringify(wishes);
  const sieve = useMemo(() => new Sieve(parts, JSON.parse(wishText) as typeof wishes), [parts, wishText]);
  const bundles = useMemo(() => sieve.bundles(), [sieve]);
  const kept = sum(bundles.map(({ length }) => length));
  const hasMore = replies.every(({ answer }) => answer) && parts.some(({ share }) => share < 1);
  const isSampled = parts.some(({ exhaustive }) => !exhaustive);
  const [found, matching] = [sieve.found(), sieve.matching()];
  // A list is also a count, and may be ahead of it. Several groups have no other.
  const isCounted = groups.isOnScreen && !isSampled;
  const counts =
    isCounted && (total.complete || (!complete && BigInt(total.classes ?? 0) >= found))
      ? total
      : { classes: parts.length > 0 ? String(found) : undefined, complete };
  const work = together(
    isCounted ? [total.reply, ...replies] : replies,
    isCounted && total.reply.busy ? total.reply.progress : { doing: 'Listing', done: found },
  );
  const filtered = wishes.wanted.length + wishes.unwanted.length > 0;
  const elsewhere = wishParams({
    ...wishes,
    wanted: [...new Set([...wishes.wanted, ...has])],
  });

  return (
    <>
      <div className="toolbar census-bar">
        <Segmented
          label="Near-rings"
          value={scope}
          onChange={(value) => change({ scope: value === 'all' ? undefined : value, page: undefined })}
          options={Object.entries(SCOPES).map(([value, { label }]) => ({ value, label }))}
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
              {summary(groups.name, noun, counts) +
                (isSampled ? ' The group has too many endomorphisms to hold, so only triangular ones are tried.' : '') +
                (complete || !isCounted || found === 0 ? '' : ` So far ${counted(found, 'is', 'are')} listed.`) +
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
            needsIdentity={labels === 'unital'}
            showsGroup={!groups.isOnScreen}
          />
        ) : (
          <AsCards group={groups.listed[0]} order={names.length} {...{ sieve, bundles, properties, toolbar }} />
        )}
      </Reveal>
      <Inspector>
        {scope === 'local' && groups.isOnScreen && (
          <Section title="Groups of units">
            {split === 'units' ? (
              <Reveal name="the groups of units">
                <ByUnits />
              </Reveal>
            ) : (
              <button onClick={() => change({ split: 'units' })}>Split by the group of units</button>
            )}
          </Section>
        )}
        <Section title="Filters">
          <Filters properties={properties} wishes={wishes} count={(name, value) => sieve.matchingIf(name, value)} />
          <Link to={{ view: 'find', ...elsewhere }}>Find the smallest on any group</Link>
        </Section>
        <Section title="How they are found">
          <Sentence className="hint">{method}</Sentence>
        </Section>
      </Inspector>
    </>
  );
}
