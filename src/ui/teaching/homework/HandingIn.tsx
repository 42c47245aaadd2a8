import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { pointsOf, type Assignment } from '../../../formats/homework/assignment';
import { fileName } from '../../../formats/homework/file';
import { rowOf } from '../../../formats/homework/gradebook';
import { readHandIn, type HandIn } from '../../../formats/homework/hand-in';
import { useSite } from '../../../state/course-site';
import { handInFrom, keepHomework, workIn, type Homework } from '../../../state/homework';
import { addressOf, LONGEST_SAFE } from '../../../state/screen';
import { Copyable } from '../../kit/parts/Copyable';
import { download } from '../../kit/parts/download';
import { counted, timeOf } from './assignment';
import { useMarking } from './marking';

const listed = (numbers: readonly number[]): string =>
  `exercise${numbers.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(numbers.map(String))}`;

function Score({ assignment, handIns }: { assignment: Assignment; handIns: HandIn[] }): ReactNode {
  const { state, busy } = useMarking(assignment, handIns);
  if (busy) return <p aria-busy>Marking…</p>;
  const { total, cells } = rowOf(assignment, handIns[0], {}, state.results.get(handIns[0]));
  const open = cells.flatMap(({ points }, i) => (points === undefined ? i + 1 : []));
  return (
    <p role="status">
      The engine gives you <b>{total}</b> of {counted(pointsOf(assignment.exercises), 'point')}.
      {open.length > 0 && ` Your lecturer will mark ${listed(open)}.`}
    </p>
  );
}

interface Props {
  assignment: Assignment;
  homework: Homework;
}

/** It stands above the exercises, where their feedback cannot push it out of view. */
export function Receipt({ assignment, homework }: Props): ReactNode {
  const text = JSON.stringify(handInFrom(assignment, homework));
  const handIns = useMemo(() => [readHandIn(text)], [text]);
  const link = addressOf({ view: 'hand-in', work: text });
  const { connected } = useSite();
  const hasText = assignment.exercises.some(({ id, kind }) => kind === 'text' && workIn(homework, id).answer.trim());
  const sawSolution = assignment.exercises.some(({ id, hints }) => workIn(homework, id).aids > hints.length);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current!.focus({ preventScroll: true });
    heading.current!.scrollIntoView({ block: 'center' });
  }, []);
  return (
    <section className="card stack handing-in" aria-label="Handing in">
      <h2 ref={heading} tabIndex={-1}>
        Finished on {timeOf(homework.handed)}
      </h2>
      <Score assignment={assignment} handIns={handIns} />
      <div className="sending stack">
        {connected ? (
          <p>
            {hasText && <b>The course site cannot mark free text, so send your lecturer the file too. </b>}
            The file holds your name and all your answers, and nothing else.
          </p>
        ) : (
          <p>
            <b>Now send your lecturer the file or the link.</b> Each holds your name and your answers, and nothing else.
          </p>
        )}
        <button
          className="primary"
          onClick={() => download(`${fileName(assignment.title, homework.name)}.json`, text, 'application/json')}
        >
          Save the file
        </button>
        {!connected && <Copyable label="Link to your answers" text={link} />}
        {!connected && link.length > LONGEST_SAFE && (
          <p className="hint">Mail may cut a link as long as this, so the file is safer.</p>
        )}
      </div>
      {assignment.feedback === 'at-once' && !sawSolution && (
        <p className="hint">
          Until you look at a solution you can{' '}
          <button className="link" onClick={() => keepHomework(assignment.id, { handed: '' })}>
            go on working
          </button>{' '}
          and hand in again.
        </p>
      )}
    </section>
  );
}

/** The foot of an assignment. It asks first where handing in is final, or an answer is missing. */
export function HandingIn({ assignment, homework }: Props): ReactNode {
  const [asking, setAsking] = useState(false);
  const blank = assignment.exercises.flatMap(({ id }, i) => (workIn(homework, id).answer.trim() ? [] : i + 1));
  const isFinal = assignment.feedback === 'after';
  const handIn = (): void => keepHomework(assignment.id, { handed: new Date().toISOString() });
  return (
    <section className="card stack handing-in" aria-label="Handing in">
      <p aria-live="polite">
        {blank.length > 0 ? `There is no answer yet to ${listed(blank)}.` : 'Every exercise has an answer.'}
        {asking && isFinal && <b> Once you have handed in, you cannot change your answers.</b>}
      </p>
      <div className="buttons">
        <button className="primary" onClick={asking || !(isFinal || blank.length > 0) ? handIn : () => setAsking(true)}>
          {asking ? 'Yes, hand in' : 'Hand in'}
        </button>
        {asking && <button onClick={() => setAsking(false)}>Not yet</button>}
      </div>
    </section>
  );
}
