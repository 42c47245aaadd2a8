import { useEffect, useRef, type ReactNode } from 'react';
import { ascending } from '../../../algebra/numbers';
import { counted } from '../../../language/prose/prose';
import type { AnswerTo } from '../../../questions/registry';
import type { SearchState } from '../../../questions/semigroup/search-steps';
import { useAnswer } from '../../kit/hooks/answers';
import { Answered } from '../../kit/parts/Answered';
import { Element } from '../../kit/parts/Elements';
import { Prose } from '../../kit/parts/Prose';
import { StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import { OfSemigroup } from './OfSemigroup';
import { sidesOf, TranslationPicture, useKind } from './translations';

type Unknowns = AnswerTo<'translation-search'>['unknowns'];

const MOST_VALUES = 24;
const MOST_ROWS = 60;

/** The values that each unknown can still take. Those that this step removes are struck out. */
function Candidates({ unknowns, state }: { unknowns: Unknowns; state: SearchState }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = box.current!.querySelector<HTMLElement>('[aria-current]');
    if (row) box.current!.scrollTop = row.offsetTop - box.current!.clientHeight / 3;
  }, [state]);
  const rows = [...unknowns.keys()].filter((u) => u < MOST_ROWS || u === state.unknown);
  return (
    <div className="picture candidates">
      <div className="picture-head">
        <h2>Candidates</h2>
      </div>
      <div ref={box} className="scroll" tabIndex={0} role="region" aria-label="Candidates">
        <table className="data" data-drawing="The candidates">
          <tbody>
            {rows.map((u) => {
              const removed = u === state.unknown ? (state.removed ?? []) : [];
              const values = [...state.candidates[u], ...removed].sort(ascending);
              return (
                <tr key={u} aria-current={u === state.unknown || undefined}>
                  <th scope="row">
                    <Prose>{`$${unknowns[u].label}$`}</Prose>
                  </th>
                  <td>
                    <span className="elements">
                      {values.slice(0, MOST_VALUES).map((x) =>
                        removed.includes(x) ? (
                          <del key={x}>
                            <Element x={x} />
                          </del>
                        ) : (
                          <Element key={x} x={x} />
                        ),
                      )}
                      {values.length > MOST_VALUES && <span className="hint">{values.length - MOST_VALUES} more</span>}
                      {!unknowns[u].representative && <span className="hint">follows</span>}
                    </span>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {rows.length < unknowns.length && <p className="hint">and {unknowns.length - rows.length} more</p>}
      </div>
    </div>
  );
}

function Search(): ReactNode {
  const [kind, kindControl] = useKind();
  const reply = useAnswer('translation-search', [kind]);
  const [step] = useStep(reply.answer?.value);
  const state = step?.state;
  return (
    <>
      <div className="toolbar">
        {kindControl}
        {state && (
          <span className="badge">{counted(state.stored, kind === 'linked' ? 'pair' : 'translation')} stored</span>
        )}
      </div>
      <Answered reply={reply}>
        {({ value: trace, unknowns }) => {
          const current = state!.unknown === undefined ? undefined : unknowns[state!.unknown];
          return (
            <>
              <div className="pictures">
                <Candidates unknowns={unknowns} state={state!} />
                {sidesOf(kind).map((side) => (
                  <TranslationPicture
                    key={side}
                    side={side}
                    values={state!.maps[side]!}
                    lit={current?.side === side ? step!.lit : []}
                  />
                ))}
              </div>
              <StepPlayer trace={trace} />
            </>
          );
        }}
      </Answered>
    </>
  );
}

export default function SearchView(): ReactNode {
  return (
    <OfSemigroup>
      <Search />
    </OfSemigroup>
  );
}
