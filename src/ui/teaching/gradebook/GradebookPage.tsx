import { useMemo, useState, type ReactNode } from 'react';
import type { Assignment } from '../../../formats/homework/assignment';
import { fileName } from '../../../formats/homework/file';
import { gradebookCsv, rowOf, type Gradebook, type Row } from '../../../formats/homework/gradebook';
import { change, open } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { download } from '../../kit/parts/download';
import { FileButton } from '../../kit/parts/FileButton';
import { textOf } from '../../kit/parts/input';
import { Link } from '../../kit/parts/Link';
import { counted, editorScreen, gradebookScreen, useAssignment } from '../homework/assignment';
import { PATIENT_SECONDS, useMarking, type Marking } from '../homework/marking';
import { ForPractice, Problem } from '../homework/notes';
import { OpenAssignment } from '../homework/OpenAssignment';
import { AnswerView } from './AnswerView';
import { emptyTheGradebook, gradebookOf, gradebooks, keptGradebooks, takeUpGradebook } from './book';
import { ClassTable } from './ClassTable';
import { Intake } from './Intake';
import { Mistakes } from './Mistakes';
import './gradebook.css';

const byName = new Intl.Collator('en', { numeric: true }).compare;

function OpenGradebook(): ReactNode {
  const [problem, setProblem] = useState('');
  const take = (file: File): void =>
    void textOf(file)
      .then(takeUpGradebook)
      .then(
        () => setProblem(''),
        (error: Error) => setProblem(error.message),
      );
  return (
    <>
      <FileButton onFile={take}>Open a saved gradebook…</FileButton>
      <Problem>{problem}</Problem>
    </>
  );
}

function Progress({
  assignment,
  rows,
  marking,
}: {
  assignment: Assignment;
  rows: readonly Row[];
  marking: Marking;
}): ReactNode {
  const { count, busy, stop, goOn, tryLonger } = marking;
  const marked = `${count.done.toLocaleString('en')} of ${counted(count.total, 'answer')}`;
  if (busy)
    return (
      <div className="toolbar" aria-busy>
        <progress aria-label="Marking" value={count.done} max={count.total} />
        <span>Marking: {marked}</span>
        <button onClick={stop}>Stop</button>
      </div>
    );
  const undecided = rows.flatMap(({ handIn, cells }) =>
    cells.flatMap(({ result, points }, i) =>
      points === undefined ? { student: handIn.name, at: assignment.exercises[i].id, verdict: result?.verdict } : [],
    ),
  );
  if (undecided.some(({ verdict }) => !verdict))
    return (
      <p className="note" role="status">
        Stopped after {marked}. <button onClick={goOn}>Go on</button>
      </p>
    );
  const unchecked = undecided.filter(({ verdict }) => verdict === 'unchecked').length;
  return (
    <div className="toolbar">
      <span role="status">
        {counted(rows.length, 'student')}.{' '}
        {undecided.length > 0
          ? `Waiting for your mark: ${counted(undecided.length, 'answer')}.`
          : 'Every answer has its mark.'}
      </span>
      {undecided.length > 0 && (
        <button onClick={() => change({ student: undecided[0].student, at: undecided[0].at })}>Mark them</button>
      )}
      {unchecked > 0 && (
        <button onClick={tryLonger}>
          Give the {unchecked} not checked {PATIENT_SECONDS} seconds each
        </button>
      )}
    </div>
  );
}

function Files({ book, rows, busy }: { book: Gradebook; rows: readonly Row[]; busy: boolean }): ReactNode {
  const { assignment } = book;
  const [asking, setAsking] = useState(false);
  const save = (ending: string, text: string, type: string): void =>
    download(fileName(assignment.title) + ending, text, type);
  return (
    <div className="buttons">
      {rows.length > 0 && (
        <>
          <button
            className="primary"
            disabled={busy}
            onClick={() => save('-marks.csv', gradebookCsv(assignment, rows), 'text/csv')}
          >
            Export CSV
          </button>
          <button onClick={() => save('-gradebook.json', JSON.stringify(book), 'application/json')}>
            Save the gradebook
          </button>
        </>
      )}
      <OpenGradebook />
      {rows.length > 0 && (
        <button
          onBlur={() => setAsking(false)}
          onClick={() => {
            if (asking) emptyTheGradebook(assignment);
            setAsking(!asking);
          }}
        >
          {asking ? 'Yes, erase every hand-in and mark' : 'Empty it…'}
        </button>
      )}
    </div>
  );
}

function Book({ assignment }: { assignment: Assignment }): ReactNode {
  const { student, at } = useScreen();
  const { unsaved } = gradebooks.useChanges();
  const book = gradebookOf(assignment);
  const { handIns, marks } = book;
  const marking = useMarking(assignment, handIns);
  const { state } = marking;
  const sorted = useMemo(() => handIns.toSorted((a, b) => byName(a.name, b.name)), [handIns]);
  const rows = useMemo(
    () => sorted.map((handIn) => rowOf(assignment, handIn, marks, state.results.get(handIn))),
    [assignment, sorted, marks, state],
  );
  const row = rows.findIndex(({ handIn }) => handIn.name === student);
  const column = assignment.exercises.findIndex(({ id }) => id === at);
  return (
    <div className="page gradebook">
      <header className="stack">
        <h1 className="title">Gradebook: {assignment.title}</h1>
        <p className="hint">
          The engine marks every answer again here, and trusts no score in a file. The hand-ins and your marks stay in
          this browser. <Link to={editorScreen(assignment)}>Edit the assignment</Link>
        </p>
      </header>
      {unsaved && (
        <Problem>This browser’s storage is full or blocked. Save the gradebook before you close the page.</Problem>
      )}
      {row >= 0 && column >= 0 ? (
        <AnswerView key={`${at} ${student}`} assignment={assignment} rows={rows} row={row} column={column} />
      ) : (
        <>
          <Intake assignment={assignment} />
          {rows.length > 0 && (
            <>
              <Progress assignment={assignment} rows={rows} marking={marking} />
              <ClassTable assignment={assignment} rows={rows} />
            </>
          )}
          <Files book={book} rows={rows} busy={marking.busy} />
          {!marking.busy && <Mistakes assignment={assignment} rows={rows} />}
          <ForPractice />
        </>
      )}
    </div>
  );
}

/** The marks of a class for the assignment in the link. */
export default function GradebookPage(): ReactNode {
  const [given, draft] = [useAssignment('assignment'), useAssignment('draft')];
  const assignment = given.problem ? undefined : (given.assignment ?? draft.assignment);
  if (assignment) return <Book key={assignment.id} assignment={assignment} />;
  const kept = keptGradebooks();
  return (
    <div className="page gradebook">
      <h1 className="title">Gradebook</h1>
      <Problem>{given.problem}</Problem>
      <p className="lead">Open the assignment that you sent, and then drop what the class has handed in.</p>
      <OpenAssignment onOpen={(opened) => open(gradebookScreen(opened))}>
        <OpenGradebook />
      </OpenAssignment>
      {kept.length > 0 && (
        <ul className="plain-list" aria-label="Gradebooks in this browser">
          {kept.map((book) => (
            <li key={book.assignment.id}>
              <Link to={gradebookScreen(book.assignment)}>{book.assignment.title || 'Untitled'}</Link>{' '}
              <span className="hint">{counted(book.handIns.length, 'hand-in')}</span>
            </li>
          ))}
        </ul>
      )}
      <ForPractice />
    </div>
  );
}
