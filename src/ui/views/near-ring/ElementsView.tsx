import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { Tables } from '../../panels/Tables';
import { Decomposition } from './Decomposition';
import { LISTED_KINDS, ListedKind } from './ListedKind';
import { MemberMap } from './MemberMap';
import { ofElements } from '../../panels/Tabulated';
import { Elements } from './untabulated/Elements';
import './near-ring.css';

const MOST_DETAILED = 3;

function ElementFacts({ a }: { a: number }): ReactNode {
  const say = useWording();
  return (
    <Section title={`The element $${say.element(a)}$`}>
      <MemberMap a={a} />
      <Answered reply={useAnswer('about-near-ring-element', [a])}>
        {({ value: { kinds, parts } }) => (
          <Facts>
            <Fact label="In $N_0 + N_c$">
              <Prose>{`$${parts.map(say.operand).join(' + ')}$`}</Prose>
            </Fact>
            {kinds.map(({ label, value, reason }) => (
              <Fact key={label} label={label} reason={reason}>
                <YesNo value={value} />
              </Fact>
            ))}
          </Facts>
        )}
      </Answered>
    </Section>
  );
}

/** One kind of special element lit in the multiplication table, or the decomposition N = N₀ + N_c. */
function ElementsView(): ReactNode {
  const say = useWording();
  const [name, choose] = useParam('kind', 'idempotent');
  const isHidden = useHidden();
  const [selection, select] = useSelection();
  return (
    <Answered reply={useKept(useAnswer('special-elements'))}>
      {({ value: kinds }) => {
        const listed = LISTED_KINDS.find(({ kind }) => kind === name);
        const chosen =
          name === 'decomposition' || listed ? undefined : (kinds.find(({ kind }) => kind === name) ?? kinds[0]);
        const [zeroSymmetric, constants] = ['zero-symmetric', 'constant'].map(
          (part) => kinds.find(({ kind }) => kind === part)!.elements,
        );
        const hiding = chosen && isHidden(chosen.kind);
        return (
          <>
            <div className="toolbar">
              <Segmented
                label="Kind of element"
                value={(chosen ?? listed)?.kind ?? 'decomposition'}
                onChange={choose}
                options={[
                  ...[...kinds, ...LISTED_KINDS].map(({ kind, label }) => ({ value: kind, label })),
                  { value: 'decomposition', label: '$N_0 + N_c$' },
                ]}
              />
            </div>
            {chosen ? (
              <Tables
                only="times"
                lit={hiding ? undefined : chosen.elements}
                products={chosen.kind === 'idempotent' && !hiding ? chosen.elements.map((a) => [a, a]) : undefined}
              />
            ) : listed ? (
              <ListedKind {...listed} />
            ) : (
              <Reveal name="the decomposition">
                <Decomposition zeroSymmetric={zeroSymmetric} constants={constants} />
              </Reveal>
            )}
            {chosen && (
              <Subtitle>
                <Sentence>{`The elements $a$ with ${chosen.definition}:`}</Sentence>
                <Reveal name={chosen.kind}>
                  <ElementSet elements={chosen.elements} lit={selection} />
                </Reveal>
              </Subtitle>
            )}
            <Inspector>
              {chosen ? (
                <Section title={chosen.label}>
                  <Sentence>{`The elements $a$ with ${chosen.definition}.`}</Sentence>
                  <Reveal name={chosen.kind}>
                    <p className="hint">{counted(chosen.elements.length, 'element')}</p>
                    {chosen.elements.length > 0 && <ElementSet elements={chosen.elements} lit={selection} />}
                  </Reveal>
                </Section>
              ) : listed ? null : (
                <Section title="$N = N_0 + N_c$">
                  <Sentence>{`Each $a$ is the sum of the zero-symmetric element $a − ${say.times('a', '0')}$ and the constant $${say.times('a', '0')}$, and of no other such pair.`}</Sentence>
                  <Reveal name="the decomposition">
                    <Sentence>{`Here $${zeroSymmetric.length * constants.length} = ${zeroSymmetric.length} · ${constants.length}$.`}</Sentence>
                  </Reveal>
                </Section>
              )}
              {selection.length === 0 ? (
                <p className="hint">Click an element to see which kinds it is of, and why.</p>
              ) : (
                <button className="link" onClick={() => select([])}>
                  Clear the selection
                </button>
              )}
              {selection.slice(0, MOST_DETAILED).map((a) => (
                <ElementFacts key={a} a={a} />
              ))}
            </Inspector>
          </>
        );
      }}
    </Answered>
  );
}

export default ofElements(ElementsView, Elements);
