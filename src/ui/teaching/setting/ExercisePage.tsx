import { useMemo, type ReactNode } from 'react';
import { readExerciseText } from '../../../formats/homework/assignment';
import { useIndex, useScreen } from '../../kit/hooks/screen';
import { Problem } from '../homework/notes';
import { Trial } from './Trial';

/** One exercise as a screen of its own, which a link can send and a slide can show. */
export default function ExercisePage(): ReactNode {
  const text = useScreen().exercise ?? '';
  const [seed, setSeed] = useIndex('seed', 2 ** 31, 1);
  const exercise = useMemo(() => {
    try {
      return readExerciseText(text);
    } catch (error) {
      return (error as Error).message;
    }
  }, [text]);
  return (
    <div className="page homework">
      <h1 className="unseen">An exercise</h1>
      {typeof exercise === 'string' ? (
        <Problem>{exercise}</Problem>
      ) : (
        <Trial key={text} exercise={exercise} label="Exercise" seed={seed} onSeed={setSeed} />
      )}
    </div>
  );
}
