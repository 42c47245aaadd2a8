import { useContext, useMemo, useState, type ReactNode } from 'react';
import { isFamily, type Exercise } from '../../../formats/course/exercise';
import { variablesIn } from '../../../formats/course/template';
import type { Mark } from '../../../questions/course/mark';
import type { Posed } from '../../../questions/course/pose';
import type { Work } from '../../../state/progress';
import { useAnswer, useAsk } from '../../kit/hooks/answers';
import { useWhen } from '../../kit/hooks/when';
import { Status } from '../../kit/parts/Answered';
import Figure from '../figures/Figure';
import { useSeen } from '../figures/in-view';
import { SurroundingsContext } from '../figures/surroundings';
import Markdown from '../text/Markdown';
import { AnswerInput } from './inputs';
import { useMark } from './marking';
import './exercises.css';

const OPENINGS: Record<Mark['verdict'], string> = {
  right: 'Correct.',
  wrong: 'Not yet.',
  unreadable: 'This cannot be checked as it stands.',
  unchecked: 'Not checked.',
  unmarked: 'Saved. Only a person can mark this.',
};

const FINAL_OPENINGS: Partial<typeof OPENINGS> = { wrong: 'Not correct.', unmarked: 'Only a person can mark this.' };

function Feedback({
  mark: { verdict, say, values, witness },
  posed,
  drawn,
  final,
}: {
  mark: Mark;
  posed: Posed;
  drawn: boolean;
  final?: boolean;
}): ReactNode {
  const of = witness?.of ?? (drawn ? undefined : posed.of);
  const draws = of && (witness?.lit?.length || witness?.cells) && !say.includes('::figure');
  return (
    <div className="feedback text" data-verdict={verdict}>
      <b>{(final && FINAL_OPENINGS[verdict]) || OPENINGS[verdict]}</b> <Markdown values={values}>{say}</Markdown>
      {draws && (
        <Figure
          key={of}
          figure={{
            show: 'table',
            size: 'small',
            of,
            lit: JSON.stringify(witness.lit ?? []),
            cells: JSON.stringify(witness.cells),
          }}
        />
      )}
    </div>
  );
}

interface Props {
  exercise: Exercise;
  /** Such as "Exercise 1.3". */
  label: ReactNode;
  seed: number;
  /** The student's work on the member with that seed. */
  work: Work;
  onWork(changes: Partial<Work>): void;
  /** With it, a family offers another member. */
  onSeed?(seed: number): void;
  /** What homework keeps back until it is handed in. Whatever keeps back the verdict keeps back the solution. */
  withheld?: 'solution' | 'verdict';
  /** An answer that has been handed in cannot be changed, and has its verdict. */
  locked?: boolean;
  /** Stands in the head in place of the level. */
  aside?: ReactNode;
}

const MOST_TRIES = 30;

/** An exercise with its input, its feedback, its hints and its solution. */
export function ExerciseCard(props: Props): ReactNode {
  const { exercise, label, seed, work, onWork, onSeed, withheld, locked, aside = exercise.level } = props;
  const [ref, seen] = useSeen();
  const ask = useAsk();
  const data = useMemo(() => JSON.stringify(exercise), [exercise]);
  const posing = useAnswer('pose-exercise', seen ? [data, seed] : null, { of: '' });
  const posed = posing.answer?.value;
  const answer = work.answer || (posed?.dealt ? JSON.stringify(posed.dealt) : posed?.shape === 'subset' ? '[]' : '');
  const isAsked = posed && (locked || (work.checked && withheld !== 'verdict'));
  const { mark, marking } = useMark(isAsked ? [data, seed, JSON.stringify(answer)] : null);
  const isBlank = locked && work.answer.trim() === '' && !(mark?.verdict === 'right' && posed?.shape === 'subset');
  useWhen(mark, ({ verdict }) => verdict === 'right' && !work.solved && onWork({ solved: true }));
  const [drawing, setDrawing] = useState(false);

  async function another(): Promise<void> {
    const looks = (member?: Posed): string =>
      JSON.stringify([
        variablesIn(exercise.prompt + exercise.of + exercise.maps).map((name) => member?.values[name]?.text),
        member?.table,
      ]);
    let next = seed + 1;
    setDrawing(true);
    while (
      next < seed + MOST_TRIES &&
      looks((await ask('pose-exercise', [data, next], '')).answer?.value) === looks(posed)
    )
      next++;
    setDrawing(false);
    onSeed!(next);
  }

  const aids = [...exercise.hints, ...(exercise.solution && !withheld ? [exercise.solution] : [])];
  const isSolution = (i: number): boolean => i === exercise.hints.length;
  const isRight = mark?.verdict === 'right' && !isBlank;
  const skipsHints = (isRight || locked) && aids.length > exercise.hints.length;
  const witness = isBlank || mark?.witness?.of ? undefined : mark?.witness;
  const around = useContext(SurroundingsContext);
  const sealed = !isRight && !locked && (work.aids <= exercise.hints.length || withheld !== undefined);
  const surroundings = { ...around, sealed, witness: witness && { ...witness, of: posed?.of } };
  const check = (): void => onWork({ checked: true });
  const aid = (i: number): ReactNode => (
    <div key={i} className="aid text">
      <i>{isSolution(i) ? 'Solution.' : `Hint ${i + 1}.`}</i> <Markdown values={posed!.values}>{aids[i]}</Markdown>
    </div>
  );
  return (
    <div ref={ref} className="exercise-card stack" data-kind={exercise.kind} aria-busy={drawing}>
      <p className="exercise-head">
        <b>{label}</b>
        {exercise.title && (
          <span>
            <Markdown inline>{exercise.title}</Markdown>
          </span>
        )}
        <span className="hint">{aside}</span>
        {work.solved && <span className="tick">✓ solved</span>}
      </p>
      <SurroundingsContext value={surroundings}>
        {(posed || variablesIn(exercise.prompt).length === 0) && (
          <div className="text">
            <Markdown values={posed?.values}>{exercise.prompt}</Markdown>
          </div>
        )}
      </SurroundingsContext>
      <Status reply={posing} />
      {posed && (
        <SurroundingsContext value={{ ...around, sealed }}>
          <fieldset className="answer stack" disabled={locked}>
            <AnswerInput
              exercise={exercise}
              posed={posed}
              answer={work.answer}
              witness={witness}
              onChange={(text) => locked || onWork({ answer: text, checked: false })}
              onSubmit={check}
            />
          </fieldset>
          <div className="buttons">
            {!locked && withheld !== 'verdict' && (
              <button className="primary" onClick={check}>
                {exercise.kind === 'text' ? 'Save' : 'Check'}
              </button>
            )}
            {work.aids < aids.length && (
              <button onClick={() => onWork({ aids: skipsHints ? aids.length : work.aids + 1 })}>
                {skipsHints || isSolution(work.aids)
                  ? 'Show the solution'
                  : work.aids === 0
                    ? 'A hint'
                    : 'Another hint'}
              </button>
            )}
            {onSeed && isFamily(exercise) && <button onClick={() => void another()}>Another one</button>}
          </div>
          <div role="status">
            {isBlank && mark && <p className="feedback">No answer was given.</p>}
            {mark && !isBlank && (
              <Feedback
                final={locked}
                mark={mark}
                posed={posed}
                drawn={['subset', 'map', 'table'].includes(posed.shape) || exercise.prompt.includes('::figure')}
              />
            )}
          </div>
          {marking.stopped ? (
            <button onClick={marking.retry}>Check it with no time limit</button>
          ) : (
            <Status reply={marking} />
          )}
          {[...aids.keys()].slice(0, work.aids).map(aid)}
        </SurroundingsContext>
      )}
    </div>
  );
}
