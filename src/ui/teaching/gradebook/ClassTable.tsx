import { memo, type ReactNode } from 'react';
import { editionOf, pointsOf, sumOf, type Assignment } from '../../../formats/homework/assignment';
import { VERDICTS, type Cell, type Row } from '../../../formats/homework/gradebook';
import { change } from '../../../state/screen';
import { usePages } from '../../kit/parts/Pager';

const PAGE = 50;
const SIGNS = { right: '✓', wrong: '×', unreadable: '×', blank: '–', unmarked: 'to mark', unchecked: 'not checked' };

function Mark({
  cell: { result, points, byHand },
  student,
  id,
  number,
}: {
  cell: Cell;
  student: string;
  id: string;
  number: number;
}): ReactNode {
  const verdict = byHand ? 'marked by hand' : result ? VERDICTS[result.verdict] : 'waiting';
  return (
    <td>
      <button
        className="quiet"
        data-verdict={byHand ? 'by-hand' : result?.verdict}
        title={verdict}
        aria-label={`${student}, exercise ${number}: ${verdict}${points === undefined ? '' : `, ${points}`}`}
        onClick={() => change({ student, at: id })}
      >
        {byHand ? `${points}*` : !result ? '…' : result.verdict === 'right' ? `✓ ${points}` : SIGNS[result.verdict]}
      </button>
    </td>
  );
}

const mean = (points: readonly number[]): string =>
  points.length > 0 ? String(Math.round((100 * sumOf(points)) / points.length) / 100) : '';

/** Students by exercises. Each cell opens its answer. */
export const ClassTable = memo(function ClassTable({
  assignment,
  rows,
}: {
  assignment: Assignment;
  rows: readonly Row[];
}): ReactNode {
  const { exercises } = assignment;
  const [start, pager] = usePages(rows.length, PAGE);
  const [shown, edition] = [rows.slice(start, start + PAGE), editionOf(assignment)];
  return (
    <div className="stack">
      <div className="scroll" tabIndex={0}>
        <table className="data class" aria-label="Marks">
          <thead>
            <tr>
              <th scope="col">Student</th>
              {exercises.map(({ id, points }, i) => (
                <th key={id} scope="col">
                  {i + 1} <span className="hint">/{points}</span>
                </th>
              ))}
              <th scope="col">
                Total <span className="hint">/{pointsOf(exercises)}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ handIn, cells, total, open }) => (
              <tr key={handIn.name}>
                <th scope="row">
                  <bdi>{handIn.name}</bdi>
                  {handIn.edition !== edition && ' †'}
                </th>
                {cells.map((cell, i) => (
                  <Mark key={i} cell={cell} student={handIn.name} id={exercises[i].id} number={i + 1} />
                ))}
                <td>
                  <b>{total}</b>
                  {open > 0 && <span className="hint"> so far</span>}
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Mean</th>
              {exercises.map(({ id }, i) => (
                <td key={id}>{mean(rows.flatMap(({ cells }) => cells[i].points ?? []))}</td>
              ))}
              <td>{mean(rows.map(({ total }) => total))}</td>
            </tr>
          </tfoot>
        </table>
      </div>
      {pager}
      <p className="hint">
        ✓ right, × wrong, – no answer, * marked by you. Click a mark to see the answer.
        {shown.some(({ handIn }) => handIn.edition !== edition) &&
          ' † This student answered another version of the exercises, and is marked by this one.'}
      </p>
    </div>
  );
});
