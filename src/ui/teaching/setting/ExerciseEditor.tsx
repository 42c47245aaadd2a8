import { useState, type ReactNode } from 'react';
import { editionOfExercise } from '../../../formats/homework/assignment';
import type { Exercise } from '../../../formats/course/exercise';
import { amended, membersOf, wordingOf } from '../../../formats/course/set-exercise';
import { wayOf } from '../../../formats/course/ways';
import type { Review } from '../../../questions/setting/review';
import type { How } from '../../../state/screen';
import { useAnswer, type Reply } from '../../kit/hooks/answers';
import { Status } from '../../kit/parts/Answered';
import { Link } from '../../kit/parts/Link';
import { NumberField } from '../homework/NumberField';
import Markdown from '../text/Markdown';
import { Words } from './fields';
import { SETTINGS } from './Settings';
import { Family, Picture } from './Subject';
import { screenOf } from './starting';
import { Trial } from './Trial';

interface Props {
  exercise: Exercise;
  /** The same as it was when the typing last paused, with what the engine makes of that. */
  rested: Exercise;
  review: Review & { reply: Reply<unknown> };
  label: string;
  onChange(exercise: Exercise, how?: How): void;
}

function OneSolution({ exercise, seed }: { exercise: Exercise; seed: number }): ReactNode {
  const posed = useAnswer('pose-exercise', [JSON.stringify(exercise), seed], { of: '' }).answer?.value;
  return (
    posed && (
      <p className="feedback" data-verdict="right">
        <Markdown inline values={posed.values}>
          {exercise.ask || exercise.blanks?.match(/^\d/) ? 'The answer: @solution' : 'One right answer: @solution'}
        </Markdown>
      </p>
    )
  );
}

function StudentsView({ rested, review: { unsolved, giveaways, reply }, label }: Props): ReactNode {
  const [seed, setSeed] = useState(1);
  const isSolved = reply.answer !== undefined && unsolved.length === 0;
  return (
    <section className="stack" aria-label="What the student sees">
      <h3>What the student sees</h3>
      {unsolved.map((cause) => (
        <p key={cause} className="problem" role="alert">
          <b>No solution.</b> {cause.replace(' Give one with the solution.', '')}
        </p>
      ))}
      {giveaways.map((cause) => (
        <p key={cause} className="problem" role="alert">
          <b>It gives the answer away.</b> {cause}
        </p>
      ))}
      {!reply.refused && <Status reply={reply} />}
      {unsolved.length < Math.max(1, membersOf(rested).length) && (
        <Trial key={editionOfExercise(rested)} exercise={rested} label={label} seed={seed} onSeed={setSeed} />
      )}
      {isSolved && rested.kind !== 'text' && rested.kind !== 'order' && <OneSolution exercise={rested} seed={seed} />}
    </section>
  );
}

/** The settings of one exercise, beside what the student will see. */
export function ExerciseEditor(props: Props): ReactNode {
  const { exercise, onChange } = props;
  const { hints } = exercise;
  const [way, [first]] = [wayOf(exercise), membersOf(exercise)];
  const reading = useAnswer('describe', first ? [] : null, { of: first });
  const structure = reading.answer?.value;
  const settings = structure && { exercise, structure, onChange };
  const Own = way && SETTINGS[way];
  const type = (changes: Partial<Exercise>): void => onChange({ ...exercise, ...changes }, 'replace');
  return (
    <div className="exercise-editor">
      <div className="stack">
        <Status reply={reading} />
        {Own && settings && <Own {...settings} />}
        <Words
          label="Question"
          rows={3}
          value={wordingOf(exercise).words}
          onChange={(words) => onChange(amended(exercise, { words }), 'replace')}
        />
        <p className="hint">
          Markdown, with TeX between dollar signs.{way && way !== 'structure' && ' $@S$ is the student’s structure.'}
        </p>
        {settings && way !== 'structure' && <Family {...settings} />}
        {settings && <Picture {...settings} />}
        <div className="toolbar">
          <label className="field">
            <span className="label">Title</span>
            <input
              maxLength={200}
              value={exercise.title ?? ''}
              onChange={({ target }) => type({ title: target.value || undefined })}
            />
          </label>
          <NumberField label="Points" value={exercise.points} most={1000} onChange={(points) => type({ points })} />
        </div>
        {hints.map((hint, i) => (
          <Words
            key={i}
            label={`Hint ${i + 1}`}
            value={hint}
            onChange={(text) => type({ hints: hints.with(i, text) })}
            onRemove={() => onChange({ ...exercise, hints: hints.toSpliced(i, 1) })}
          />
        ))}
        <button onClick={() => onChange({ ...exercise, hints: [...hints, ''] })}>Add a hint</button>
        <Words
          label="Solution"
          placeholder={`Shown after handing in.${way === 'text' || way === 'order' ? '' : ' @solution is a right answer.'}`}
          value={exercise.solution}
          onChange={(solution) => type({ solution })}
        />
        <div className="buttons">
          {first && (
            <Link className="button" to={{ ...screenOf(exercise), of: first }}>
              Open its screen
            </Link>
          )}
          <Link className="button" to={{ view: 'exercise', exercise: JSON.stringify(exercise) }}>
            Show it alone, for a slide
          </Link>
        </div>
      </div>
      <StudentsView {...props} />
    </div>
  );
}
