import type { ReactNode } from 'react';
import { ELEMENT_LIMIT, limitText } from '../../../algebra/limits';
import type { ListedTranslation, TranslationKind } from '../../../questions/semigroup/translations';
import { change } from '../../../state/screen';
import { Arrows } from '../../kit/drawings/Arrows';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { AskedFact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Pager } from '../../kit/parts/Pager';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { useScrollTo } from '../../panels/scrolling';
import { OfSemigroup } from './OfSemigroup';
import { sidesOf, TranslationPicture, useKind } from './translations';

const PAGE = 10;
/** On more elements than this, a thumbnail would be a blur. */
const LARGEST_THUMBNAIL = 64;

const LIST = 'the translations';

const LAWS: Record<TranslationKind, string> = {
  left: 'A left translation has $λ(x·y) = λ(x)·y$.',
  right: 'A right translation has $(x·y)ρ = x·(y)ρ$.',
  linked: 'The two are linked by $x·λ(y) = (x)ρ·y$.',
};

function HullFacts(): ReactNode {
  const { expression } = useStructure();
  const pairs = useAnswer('count', ['bitranslations']);
  return (
    <Section title="The hull $Ω(S)$">
      <Facts>
        <ReplyFact label="Linked pairs" reply={pairs} />
        <AskedFact label="Inner pairs" ask="count" args={['inner-bitranslations']} />
        <AskedFact label="$S$ embeds in it" ask="embeds-in-hull" />
        <AskedFact label="Left translations" ask="count" args={['left-translations']} />
        <AskedFact label="Right translations" ask="count" args={['right-translations']} />
      </Facts>
      {pairs.answer &&
        (Number(pairs.answer.value) <= ELEMENT_LIMIT ? (
          <Link className="button primary" to={{ of: `hull(${expression})` }}>
            Open the hull as a semigroup
          </Link>
        ) : (
          <p className="hint">
            The hull is past the limit of {limitText(ELEMENT_LIMIT)} elements, so it cannot open as a table.
          </p>
        ))}
    </Section>
  );
}

function Chosen({ kind, item }: { kind: TranslationKind; item: ListedTranslation }): ReactNode {
  const say = useWording();
  const a = item.inner.length > 0 ? say.operand(item.inner[0]) : undefined;
  const givers = item.inner.length > 1 ? `each element of $${say.set(item.inner)}$` : `$${a}$`;
  const status = a
    ? `This one is inner: it multiplies by ${givers}.`
    : 'This one is outer: no element multiplies like it.';
  return (
    <>
      <div className="pictures">
        {sidesOf(kind).map((side) => (
          <TranslationPicture
            key={side}
            side={side}
            values={item[side]!}
            remark={a ? `$x ↦ ${side === 'left' ? `${a}·x` : `x·${a}`}$` : undefined}
          />
        ))}
      </div>
      <div className="translation-status">
        <Sentence>{LAWS[kind]}</Sentence> <Sentence>{status}</Sentence>
      </div>
    </>
  );
}

function Hull(): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const [kind, kindControl] = useKind();
  const hidden = useHidden()(LIST);
  const [which] = useChoice('which', ['all', 'inner'] as const);
  const [chosen, choose] = useIndex('item', 1e9);
  const start = chosen - (chosen % PAGE);
  const reply = useKept(useAnswer('translation-page', [kind, which, start, PAGE + 1]));
  // A kept page may be of the kind that was shown before.
  const page = (reply.answer?.value ?? []).filter((item) => sidesOf(kind).every((side) => item[side]));
  const item = page[Math.min(chosen - start, page.length - 1)];
  const strip = useScrollTo<HTMLDivElement>(item, '[aria-pressed="true"]');
  return (
    <>
      <div className="toolbar">
        {kindControl}
        <Segmented
          label="Which"
          value={which}
          onChange={(value) => change({ which: value === 'all' ? undefined : value, item: undefined })}
          options={[
            { value: 'all', label: 'All' },
            { value: 'inner', label: 'Inner' },
          ]}
        />
        {!hidden && (
          <Pager page={start / PAGE} pages={{ more: page.length > PAGE }} onChange={(to) => choose(to * PAGE)} />
        )}
      </div>
      <Answered reply={reply}>
        {() => (
          <Reveal name={LIST}>
            <div ref={strip} className="translations" role="group" aria-label="Translations on this page">
              {page.slice(0, PAGE).map((listed, i) => (
                <button key={i} className="tile" aria-pressed={listed === item} onClick={() => choose(start + i)}>
                  <span className="thumbnails" aria-hidden>
                    {names.length <= LARGEST_THUMBNAIL &&
                      sidesOf(kind).map((side) => (
                        <Arrows key={side} thumbnail label={side} values={listed[side]!} names={names} />
                      ))}
                  </span>
                  <span className="tile-label">
                    {(start + i + 1).toLocaleString('en')}{' '}
                    {listed.inner.length > 0 && (
                      <span className="badge good">
                        <Prose>{`inner $${say.element(listed.inner[0])}$`}</Prose>
                      </span>
                    )}
                  </span>
                </button>
              ))}
            </div>
            {item ? (
              <Chosen kind={kind} item={item} />
            ) : (
              reply.busy || <p className="note">The list ends before this page.</p>
            )}
          </Reveal>
        )}
      </Answered>
      <Inspector>
        <HullFacts />
      </Inspector>
    </>
  );
}

export default function HullView(): ReactNode {
  return (
    <OfSemigroup>
      <Hull />
    </OfSemigroup>
  );
}
