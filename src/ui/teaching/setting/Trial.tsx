import { useState, type ReactNode } from 'react';
import type { Exercise } from '../../../formats/course/exercise';
import { NO_WORK } from '../../../state/progress';
import { ExerciseCard } from '../exercises/ExerciseCard';
import { counted } from '../homework/assignment';

interface Props {
  exercise: Exercise;
  label: string;
  seed: number;
  onSeed(seed: number): void;
}

/** An exercise to try. The work on it is kept nowhere. */
export function Trial({ exercise, label, seed, onSeed }: Props): ReactNode {
  const [work, setWork] = useState(NO_WORK);
  return (
    <ExerciseCard
      exercise={exercise}
      label={label}
      aside={counted(exercise.points, 'point')}
      seed={seed}
      work={work}
      onWork={(changes) => setWork({ ...work, ...changes })}
      onSeed={(next) => {
        setWork(NO_WORK);
        onSeed(next);
      }}
    />
  );
}
