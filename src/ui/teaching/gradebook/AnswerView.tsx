import { useEffect, useRef, useState, type ReactNode } from 'react';
import { unlessRefused } from '../../../algebra/refusal';
import type { Exercise } from '../../../formats/course/exercise';
import { seedFor, type Assignment } from '../../../formats/homework/assignment';
import type { Row } from '../../../formats/homework/gradebook';
import { answerTo } from '../../../formats/homework/hand-in';
import { readLink } from '../../../formats/link/link';
import type { Posed } from '../../../questions/course/pose';
import { NO_WORK } from '../../../state/progress';
import { change, type Screen } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { writeSubset } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import { ExerciseCard } from '../exercises/ExerciseCard';
import { counted, timeOf } from '../homework/assignment';
import { NumberField } from '../homework/NumberField';
import { exchange, giveMark } from './book';

/** The explorer's screen for an answer: the structure that it makes, or else the exercise's own with it selected. */
function screenFor(exercise: Exercise, posed: Posed, answer: string, group?: string): Screen | undefined {
  const { shape, of, values, names, table } = posed;
  const isWhole = answer.trim() !== '' && !answer.includes('_');
  if (shape === 'structure') return answer.trim() ? { of: answer } : undefined;
  if (shape === 'map' && isWhole) return { of: `generated(${group}, ${answer})`, view: 'generators' };
  if (table && isWhole) {
    const tables = table.plus ? `tables(${JSON.stringify(table.plus)}, ${answer})` : `table(${answer})`;
    return { of: `named(${tables}, ${JSON.stringify(names)})`, view: 'workbench' };
  }
  const own = of ?? values.S?.text;
  if (!own) return undefined;
  const screen = own === values.S?.text && unlessRefused(() => readLink(exercise.screen ?? ''));
  const picks = ['subset', 'element', 'elements'].includes(shape);
  return { ...screen, of: own, ...(picks && { select: writeSubset(answer.match(/\d+/g)?.map(Number) ?? []) }) };
}

function InExplorer({ exercise, seed, answer }: { exercise: Exercise; seed: number; answer: string }): ReactNode {
  const posed = useAnswer('pose-exercise', [JSON.stringify(exercise), seed], { of: '' }).answer?.value;
  const structure = useAnswer('describe', posed?.of ? [] : null, { of: posed?.of });
  if (!posed || structure.busy) return null;
  const screen = screenFor(exercise, posed, answer, structure.answer?.value.group?.expression);
  return screen ? <Link to={screen}>Open this answer in the explorer</Link> : null;
}

interface Props {
  assignment: Assignment;
  rows: readonly Row[];
  row: number;
  column: number;
}

/** One student's answer as that student saw it, with the lecturer's own points. */
export function AnswerView({ assignment, rows, row, column }: Props): ReactNode {
  const { exercises } = assignment;
  const [{ handIn, cells }, exercise] = [rows[row], exercises[column]];
  const { result, points, byHand } = cells[column];
  const [aids, setAids] = useState(0);
  const [seed, answer] = [seedFor(assignment, exercise, handIn.name), answerTo(handIn, exercise.id)];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current!.focus(), []);

  const go = (label: string, toRow: number, toColumn: number, primary = false): ReactNode => (
    <button
      className={primary ? 'primary' : undefined}
      disabled={!(toRow in rows && toColumn in exercises)}
      onClick={() => change({ student: rows[toRow].handIn.name, at: exercises[toColumn].id })}
    >
      {label}
    </button>
  );
  // Down one exercise and then the next, from here round to here.
  const [count, here] = [rows.length * exercises.length, column * rows.length + row];
  let next = (here + 1) % count;
  const isOpen = (place: number): boolean => {
    const cell = rows[place % rows.length].cells[Math.floor(place / rows.length)];
    return cell.result !== undefined && cell.points === undefined;
  };
  while (next !== here && !isOpen(next)) next = (next + 1) % count;
  const give = (given?: number): void => giveMark(assignment, handIn, exercise.id, given);

  return (
    <section className="stack answer-view" aria-label="One answer">
      <div className="buttons">
        <button onClick={() => change({ student: undefined, at: undefined })}>← The class</button>
        {go('Previous student', row - 1, column)}
        {go('Next student', row + 1, column)}
        {go('Next exercise', row, column + 1)}
      </div>
      <h2 ref={heading} tabIndex={-1} className="student">
        <bdi>{handIn.name}</bdi> <span className="hint">{timeOf(handIn.handed)}, by the student’s clock</span>
      </h2>
      <ExerciseCard
        locked
        exercise={exercise}
        label={`Exercise ${column + 1}`}
        aside={counted(exercise.points, 'point')}
        seed={seed}
        work={{ ...NO_WORK, answer, aids }}
        onWork={(changes) => setAids(changes.aids ?? aids)}
      />
      {result?.cause && <p className="note">Not checked. {result.cause}</p>}
      <div className="toolbar marking">
        <NumberField
          label="Your mark"
          value={byHand ? points : undefined}
          placeholder={String(points ?? '')}
          most={exercise.points}
          onChange={give}
          onEmpty={give}
        />
        <span>of {exercise.points}</span>
        {byHand && result?.verdict !== 'unmarked' && (
          <button className="link" onClick={() => give()}>
            Leave it to the engine
          </button>
        )}
        {next === here ? (
          <span className="hint">Nothing else waits for a mark.</span>
        ) : (
          go('Next to mark', next % rows.length, Math.floor(next / rows.length), true)
        )}
      </div>
      <div className="toolbar">
        <InExplorer exercise={exercise} seed={seed} answer={answer} />
        <button
          className="link"
          onClick={() => {
            exchange(assignment, handIn.name);
            change({ student: undefined, at: undefined });
          }}
        >
          Remove this student’s hand-in
        </button>
      </div>
    </section>
  );
}
