import { useState, type ReactNode } from 'react';
import { isFamily } from '../../../formats/course/exercise';
import { pointsOf, seedFor, type Assignment } from '../../../formats/homework/assignment';
import { LONGEST_NAME } from '../../../formats/homework/hand-in';
import { useSite } from '../../../state/course-site';
import { beginAs, keepAnswer, useHomework, workIn, type Homework } from '../../../state/homework';
import { ExerciseCard } from '../exercises/ExerciseCard';
import Markdown from '../text/Markdown';
import { counted, useAssignment } from './assignment';
import { HandingIn, Receipt } from './HandingIn';
import { ForPractice, Problem } from './notes';

interface NameProps {
  assignment: Assignment;
  homework: Homework;
  onDone(): void;
}

function NameForm({ assignment: { id, exercises }, homework, onDone }: NameProps): ReactNode {
  const [name, setName] = useState(homework.name);
  const [isCorrection, setCorrection] = useState(false);
  const varies = exercises.some(isFamily);
  function begin(): void {
    const kept = isCorrection ? exercises.filter((exercise) => !isFamily(exercise)) : [];
    beginAs(id, name.trim(), Object.fromEntries(kept.map((exercise) => [exercise.id, workIn(homework, exercise.id)])));
    onDone();
  }
  return (
    <div className="card stack">
      <label className="field stacked">
        <span className="label">Your name</span>
        <input
          value={name}
          maxLength={LONGEST_NAME}
          autoComplete="name"
          onChange={(event) => setName(event.target.value)}
          onKeyDown={({ key }) => key === 'Enter' && name.trim() && begin()}
        />
      </label>
      <p className="hint">
        Write it as your lecturer knows it.{varies && ' It draws your own variant of some exercises.'}
        {homework.name && ` The work of ${homework.name} stays in this browser, and comes back with that name.`}
      </p>
      {homework.name && !homework.handed && (
        <label className="choice">
          <input type="checkbox" checked={isCorrection} onChange={(event) => setCorrection(event.target.checked)} />I am
          correcting my name: keep my answers{varies && ' to the exercises that have no variants'}
        </label>
      )}
      <button className="primary" disabled={!name.trim()} onClick={begin}>
        Begin
      </button>
    </div>
  );
}

function Sheet({ assignment }: { assignment: Assignment }): ReactNode {
  const { id, title, note, feedback, exercises } = assignment;
  const { homework, unsaved } = useHomework(id);
  const [renaming, setRenaming] = useState(false);
  const { connected, named } = useSite();
  const { name, handed } = homework;
  return (
    <article className="page homework">
      <header className="stack">
        <h1 className="title">{title || 'Homework'}</h1>
        <p className="hint">
          {counted(exercises.length, 'exercise')}, {counted(pointsOf(exercises), 'point')}.{' '}
          {feedback === 'at-once'
            ? 'You can check each answer as often as you like.'
            : 'Your answers are checked after you hand in.'}{' '}
          Your work is kept {connected ? 'on the course site' : 'in this browser'}.
        </p>
        {name && !renaming && (
          <p className="student">
            <b>{name}</b>{' '}
            {!named && (
              <button className="link" onClick={() => setRenaming(true)}>
                Change the name
              </button>
            )}
          </p>
        )}
      </header>
      {note && (
        <div className="text">
          <Markdown>{note}</Markdown>
        </div>
      )}
      {unsaved && <Problem>This browser will not store your work. Hand it in before you close the page.</Problem>}
      {!name || renaming ? (
        <NameForm assignment={assignment} homework={homework} onDone={() => setRenaming(false)} />
      ) : (
        <>
          {handed && <Receipt assignment={assignment} homework={homework} />}
          {exercises.map((exercise, i) => (
            <section key={exercise.id} aria-label={`Exercise ${i + 1}`}>
              <ExerciseCard
                exercise={exercise}
                label={`Exercise ${i + 1}`}
                aside={counted(exercise.points, 'point')}
                seed={seedFor(assignment, exercise, name)}
                // A tick would stay when a right answer is changed, and only the last answer counts here.
                work={{ ...workIn(homework, exercise.id), solved: false }}
                onWork={(changes) => changes.solved || keepAnswer(id, exercise.id, changes)}
                withheld={handed ? undefined : feedback === 'after' ? 'verdict' : 'solution'}
                locked={handed !== ''}
              />
            </section>
          ))}
          {!handed && <HandingIn assignment={assignment} homework={homework} />}
        </>
      )}
      <ForPractice />
    </article>
  );
}

/** What a student sees of the assignment in the link. */
export default function AssignmentPage(): ReactNode {
  const { assignment, problem } = useAssignment('assignment');
  if (assignment) return <Sheet key={assignment.id} assignment={assignment} />;
  return (
    <div className="page homework">
      <h1 className="title">Homework</h1>
      <Problem>{problem}</Problem>
      <p>Open the link that your lecturer sent, or drop the assignment’s file on this page.</p>
    </div>
  );
}
