import { useContext, useRef, useState, type ReactNode } from 'react';
import { membersOf } from '../../../formats/course/set-exercise';
import { WAYS, type Way } from '../../../formats/course/ways';
import { withoutFrame } from '../../../state/screen';
import { useAnswer, useAsk, useKept, type Reply } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { StructureContext, type Description } from '../../kit/hooks/structure';
import { onDemand } from '../../kit/on-demand';
import { Answered } from '../../kit/parts/Answered';
import { CheckedField } from '../../kit/parts/CheckedField';
import { MathText } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { useAssignment } from '../homework/assignment';
import { Problem } from '../homework/notes';
import { addExercise, useDraftProblem } from './draft';
import { objectionTo, startExercise } from './starting';
import './setting.css';

const FromCourse = onDemand(() => import('./FromCourse'));

const SOURCES = [
  { value: 'own', label: 'A new one' },
  { value: 'course', label: 'From the course' },
];

/** Turns the screen into an exercise of the assignment that is being set, or of a new one. */
export default function AddExercise({ onClose }: { onClose(): void }): ReactNode {
  const [screen, onScreen, ask] = [useScreen(), useContext(StructureContext), useAsk()];
  const { assignment } = useAssignment('draft');
  const [source, setSource] = useState('own');
  const [typed, setTyped] = useState(assignment?.exercises.flatMap(membersOf).at(-1) ?? 'S3');
  const [busy, setBusy] = useState(false);
  const reading = useKept(useAnswer('describe', [], { of: onScreen?.expression ?? typed }));
  const lastTyped = useRef<Promise<Reply<{ value: Description }>>>(undefined);

  async function add(way: Way, shown: Description): Promise<void> {
    setBusy(true);
    // The click that chooses a way is also what submits the field, so its text may still be being read.
    const structure = lastTyped.current ? (await lastTyped.current).answer?.value : shown;
    if (!structure || objectionTo(way, structure) !== undefined) return setBusy(false);
    const exercise = await startExercise(way, onScreen ? withoutFrame(screen) : {}, structure, ask);
    setBusy(false);
    if (addExercise(assignment, exercise)) onClose();
  }

  return (
    <div className="add-exercise stack" aria-busy={busy}>
      <Segmented
        label="Which exercise"
        value={source}
        options={SOURCES}
        onChange={(next) => {
          lastTyped.current = undefined;
          setSource(next);
        }}
      />
      {source === 'course' ? (
        <FromCourse onChoose={(exercise) => addExercise(assignment, exercise) && onClose()} />
      ) : (
        <>
          {onScreen ? (
            <p>
              What should the student do with <MathText>{onScreen.title}</MathText>?
            </p>
          ) : (
            <CheckedField
              label="The structure that it is about. You can also build one in the explorer, and add it from there."
              value={typed}
              whole
              check={(text) => (lastTyped.current = ask('describe', [], text))}
              onGood={setTyped}
            />
          )}
          <Answered reply={reading}>
            {({ value: structure }) => (
              <div className="ways">
                {(Object.keys(WAYS) as Way[]).map((way) => (
                  <button
                    key={way}
                    disabled={busy || objectionTo(way, structure) !== undefined}
                    onClick={() => void add(way, structure)}
                  >
                    <b>{WAYS[way].title}</b>{' '}
                    <span className="hint">{objectionTo(way, structure) ?? WAYS[way].about}</span>
                  </button>
                ))}
              </div>
            )}
          </Answered>
        </>
      )}
      <Problem>{useDraftProblem()}</Problem>
      <p className="hint">
        {assignment ? `It joins “${assignment.title}”.` : 'It begins a new assignment.'} You can change it next.
      </p>
    </div>
  );
}
