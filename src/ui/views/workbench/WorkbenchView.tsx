import { useState, type ReactNode } from 'react';
import { ELEMENT_LIMIT } from '../../../algebra/limits';
import type { Check } from '../../../questions/table/checklist';
import type { Identification } from '../../../questions/table/identify';
import { redo, undo, useHistory } from '../../../state/history';
import { open, type Screen } from '../../../state/screen';
import { tight } from '../../kit/drawings/text';
import { useAnswer, type Reply } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Inspector } from '../../kit/parts/Inspector';
import { MathText, Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { Checklist, firstObstacle, fullTitle, CheckMark } from './Checklist';
import { nearRingExpression, nextName, withElement, withoutElement, type Cell, type Draft } from './draft';
import { edit, useDraft, useUndoKeys } from './editing';
import { Grid } from './Grid';
import './workbench.css';

/** The last answer for as long as the next is on its way, even if the elements were renamed in between. */
function useLatest<Result>({ answer, busy }: Reply<Result>): Result | undefined {
  const [kept, keep] = useState(answer);
  if (!busy && kept !== answer) keep(answer);
  return busy ? kept : answer;
}

function Headline({ is, draft, stale }: { is: Identification; draft: Draft; stale: boolean }): ReactNode {
  const { expression } = useStructure();
  const { headline, detail, opensAs } = is;
  const label = useAnswer('label', opensAs?.endsWith('near-ring') && !stale ? [] : null).answer?.value;
  function target(): Screen {
    if (opensAs === 'group') return { of: `group(${expression})` };
    if (opensAs === 'semigroup') return { of: expression, view: 'egg-box' };
    if (opensAs === 'near-ring') return { of: nearRingExpression(draft, 'right') };
    // In its own convention the table is shown as it was typed.
    return { of: nearRingExpression(draft, 'left'), convention: 'left' };
  }
  return (
    <div className="workbench-head">
      <Reveal name="what it is">
        <div role="status" aria-label="What it is">
          <h2 className="headline">
            <Prose>{headline}</Prose>
          </h2>
          {detail && <Sentence className="hint">{label ? `${detail} Its label is ${label}.` : detail}</Sentence>}
        </div>
        {opensAs && (
          <button className="primary" onClick={() => stale || open(target())}>
            Open as a {opensAs.replace('left-', 'left ')}
          </button>
        )}
      </Reveal>
    </div>
  );
}

function EditButtons({ draft, element }: { draft: Draft; element: number }): ReactNode {
  const { names } = draft;
  const added = nextName(draft);
  const { canUndo, canRedo } = useHistory();
  return (
    <div className="toolbar">
      <button disabled={!canUndo} title="Ctrl+Z" onClick={undo}>
        Undo
      </button>
      <button disabled={!canRedo} title="Ctrl+Y" onClick={redo}>
        Redo
      </button>
      <button disabled={names.length === ELEMENT_LIMIT} onClick={() => edit(withElement(draft, added))}>
        Add element <MathText>{tight(added)}</MathText>
      </button>
      <button disabled={names.length === 1} onClick={() => edit(withoutElement(draft, element))}>
        Remove element <MathText>{tight(names[element])}</MathText>
      </button>
    </div>
  );
}

function Explanation({ check, hidden }: { check?: Check; hidden: boolean }): ReactNode {
  return (
    <section className="explanation" aria-label="Explanation" aria-live="polite">
      {check ? (
        <>
          <h2>
            {fullTitle(check)}{' '}
            <Reveal name={fullTitle(check)}>
              <CheckMark check={check} />
            </Reveal>
            {!hidden && check.cells.some(({ side }) => side === 1) && (
              <span className="hint">
                <span className="swatch side-0" /> one side <span className="swatch side-1" /> the other
              </span>
            )}
          </h2>
          {!hidden && <Sentence>{check.reason}</Sentence>}
        </>
      ) : (
        <p className="hint">Pick a line of the checklist to see why, with its cells lit.</p>
      )}
    </section>
  );
}

/** Tables to edit, with the checklist that follows every edit. */
export default function WorkbenchView(): ReactNode {
  const draft = useDraft();
  const reply = useAnswer('checklist');
  const answer = useLatest(reply);
  const [picked, pick] = useParam('check');
  const [hiding] = useParam('hide');
  const isHidden = useHidden();
  const [wanted, setCursor] = useState<Cell>();
  const [problem, setProblem] = useState<string>();
  useUndoKeys();
  if (!draft) return <Status reply={reply} />;

  const { names, tables } = draft;
  const last = names.length - 1;
  const cursor = wanted && { ...wanted, row: Math.min(wanted.row, last), column: Math.min(wanted.column, last) };
  const checks = answer?.value ?? [];
  const chosen = checks.find(({ check }) => check === picked);
  const shown = chosen ?? (hiding ? undefined : firstObstacle(checks));
  const hidden = shown !== undefined && isHidden(fullTitle(shown));
  const cells = shown && !hidden ? shown.cells.filter(({ row, column }) => row <= last && column <= last) : [];
  const signs = tables.length === 1 ? ['·'] : ['+', '·'];
  return (
    <>
      {answer ? <Headline is={answer.is} draft={draft} stale={reply.busy} /> : <div className="workbench-head" />}
      <EditButtons draft={draft} element={!cursor ? last : cursor.row < 0 ? cursor.column : cursor.row} />
      <div className="pictures workbench">
        {signs.map((sign, table) => (
          <Grid
            key={table}
            label={tables.length === 1 ? 'The table' : sign === '+' ? 'Addition' : 'Multiplication'}
            sign={sign}
            draft={draft}
            cursor={cursor?.table === table ? cursor : { table, row: 0, column: 0 }}
            marked={cells.filter((cell) => cell.sign === sign)}
            spotlight={chosen !== undefined && cells.length > 0}
            onMove={setCursor}
            onProblem={setProblem}
          />
        ))}
        <div className="workbench-notice">
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
          <Status reply={reply} />
        </div>
      </div>
      <Explanation check={shown} hidden={hidden} />
      <Inspector>
        {/* Picking a line is left out of the history, so that Undo goes from edit to edit. */}
        <Checklist
          checks={checks}
          shown={shown}
          onPick={({ check }) => pick(check === picked ? '' : check, 'replace')}
        />
      </Inspector>
    </>
  );
}
