import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isFamily, type Exercise } from '../../../formats/course/exercise';
import { membersOf } from '../../../formats/course/set-exercise';
import { wayOf, WAYS } from '../../../formats/course/ways';
import { pointsOf, type Assignment } from '../../../formats/homework/assignment';
import type { How } from '../../../state/screen';
import { useParam } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import { Segmented } from '../../kit/parts/Segmented';
import { counted, useAssignment } from '../homework/assignment';
import { ForPractice, Problem } from '../homework/notes';
import { OpenAssignment } from '../homework/OpenAssignment';
import { Shelf, ShelfStatus } from '../shelf/Shelf';
import Markdown from '../text/Markdown';
import { AddButton } from './AddButton';
import { copyOf, newAssignment, openDraft, saveDraft, shelvedDraft, useDraftProblem } from './draft';
import { ExerciseEditor } from './ExerciseEditor';
import { Remove, Words } from './fields';
import { useRested, useReview } from './review';
import { Sending } from './Sending';
import './setting.css';

const FEEDBACK = [
  { value: 'at-once', label: 'at once' },
  { value: 'after', label: 'after handing in' },
] as const;

function Row({ assignment, index }: { assignment: Assignment; index: number }): ReactNode {
  const { exercises } = assignment;
  const [exercise, label] = [exercises[index], `Exercise ${index + 1}`];
  const [at, setAt] = useParam('at');
  const [rested, waiting] = useRested(exercise);
  const review = useReview(rested);
  const [isOpen, way] = [at === exercise.id, wayOf(exercise)];
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (!isOpen) return;
    // A dialog that has just added it first gives the focus back to its own button.
    const frame = requestAnimationFrame(() => {
      row.current!.querySelector('button')!.focus({ preventScroll: true });
      row.current!.scrollIntoView();
    });
    return () => cancelAnimationFrame(frame);
  }, [isOpen]);
  const save = (next: Exercise[], how?: How): void => void saveDraft({ ...assignment, exercises: next }, how);
  const mover = (to: number, way: string, sign: string): ReactNode => (
    <button
      className="quiet"
      aria-label={`Move exercise ${index + 1} ${way}`}
      disabled={!(to in exercises)}
      onClick={() => save(exercises.with(index, exercises[to]).with(to, exercise))}
    >
      {sign}
    </button>
  );
  const about = [
    way && way !== 'structure' ? membersOf(exercise).join(', ').slice(0, 50) : !way && 'from the course',
    isFamily(exercise) && 'with variants',
    counted(exercise.points, 'point'),
  ];
  return (
    <li ref={row} aria-label={label} aria-busy={waiting || review.reply.busy}>
      <div className="exercise-row">
        <h2>
          <button className="bare" aria-expanded={isOpen} onClick={() => setAt(isOpen ? '' : exercise.id, 'replace')}>
            <b>{index + 1}.</b> <Markdown inline>{exercise.title ?? (way ? WAYS[way].title : label)}</Markdown>{' '}
            <span className="hint">{about.filter(Boolean).join(' · ')}</span>
          </button>
        </h2>
        {review.unsolved.length > 0 && <span className="no">no solution</span>}
        {review.giveaways.length > 0 && <span className="no">gives the answer away</span>}
        <div className="buttons">
          {mover(index - 1, 'up', '↑')}
          {mover(index + 1, 'down', '↓')}
          <Remove what={label.toLowerCase()} onClick={() => save(exercises.toSpliced(index, 1))} />
        </div>
      </div>
      {isOpen && (
        <ExerciseEditor
          exercise={exercise}
          rested={rested}
          review={review}
          label={label}
          onChange={(next, how) => save(exercises.with(index, next), how)}
        />
      )}
    </li>
  );
}

function Editor({ assignment }: { assignment: Assignment }): ReactNode {
  const { title, note, feedback, exercises } = assignment;
  const [noting, setNoting] = useState(note !== '');
  const edit = (changes: Partial<Assignment>, how?: How): void => void saveDraft({ ...assignment, ...changes }, how);
  return (
    <>
      <header className="stack">
        <h1 className="hint">Setting homework</h1>
        <input
          className="assignment-title"
          aria-label="Title of the assignment"
          maxLength={200}
          value={title}
          onChange={(event) => edit({ title: event.target.value }, 'replace')}
        />
        <div className="toolbar">
          <span className="field">
            <span className="label">Feedback comes</span>
            <Segmented
              label="Feedback comes"
              value={feedback}
              options={FEEDBACK}
              onChange={(when) => edit({ feedback: when })}
            />
          </span>
          <span className="hint">
            {counted(exercises.length, 'exercise')}, {counted(pointsOf(exercises), 'point')}
          </span>
          {!noting && !note && (
            <button className="link" onClick={() => setNoting(true)}>
              Add a note
            </button>
          )}
        </div>
        {(noting || note) && (
          <Words
            label="A note for the class"
            placeholder="When it is due, and where to send it"
            value={note}
            onChange={(text) => edit({ note: text }, 'replace')}
          />
        )}
      </header>
      <ol className="exercise-list">
        {exercises.map(({ id }, index) => (
          <Row key={id} assignment={assignment} index={index} />
        ))}
      </ol>
      <div className="toolbar">
        <AddButton />
        <span className="hint">
          Or <Link to={{ of: exercises.flatMap(membersOf).at(-1) ?? 'S3' }}>go to the explorer</Link>, set up a screen,
          and add it from there.
        </span>
      </div>
      <ShelfStatus work={shelvedDraft(assignment)} />
      {exercises.length > 0 && <Sending assignment={assignment} />}
    </>
  );
}

/** The editor of an assignment, which is the link's `draft`. */
export default function SetPage(): ReactNode {
  const { assignment, problem } = useAssignment('draft');
  const refusal = useDraftProblem();
  return (
    <div className="page setting">
      {assignment ? (
        <Editor key={assignment.id} assignment={assignment} />
      ) : (
        <>
          <h1 className="title">Set homework</h1>
          <p className="lead">
            Turn any screen into an exercise, send the class one link, and drop what they hand in on the gradebook.
          </p>
          <Shelf kind="assignment" />
        </>
      )}
      <div className="pinned">
        <Problem>{problem ?? refusal}</Problem>
      </div>
      <OpenAssignment onOpen={openDraft}>
        <button className={assignment ? undefined : 'primary'} onClick={() => openDraft(newAssignment())}>
          New assignment
        </button>
        {assignment && <button onClick={() => openDraft(copyOf(assignment))}>Copy for another class</button>}
      </OpenAssignment>
      <ForPractice />
    </div>
  );
}
