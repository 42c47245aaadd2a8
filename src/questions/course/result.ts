import { Refusal } from '../../algebra/refusal';
import { isFamily, type Exercise } from '../../formats/course/exercise';
import { itemsOf } from '../../formats/course/figure';
import type { Result } from '../../formats/homework/gradebook';
import type { Engine } from './conditions';
import { mark } from './mark';
import { pose, type Posed } from './pose';

const variantOf = (exercise: Exercise, { values }: Posed): string =>
  exercise.lets
    .filter((one) => isFamily({ ...exercise, blanks: undefined, lets: [one] }))
    .flatMap(({ name }) => itemsOf(name, ';').flatMap((each) => values[each]?.tex ?? values[each]?.text ?? []))
    .join(',\\ ');

/** A line of the gradebook. An exercise that cannot be posed is not the student's fault, so it is not checked. */
export function resultOf(engine: Engine, exercise: Exercise, seed: number, answer: string): Result {
  try {
    const posed = pose(engine, exercise, seed);
    const variant = variantOf(exercise, posed);
    // Picking nothing is right where there is nothing to pick.
    const { verdict, spelled, values } = mark(engine, exercise, posed, answer || '[]', 'right');
    if (answer === '' && verdict !== 'right') return { verdict: 'blank', answer, variant };
    return {
      verdict,
      answer: spelled ?? answer,
      variant,
      ...(verdict === 'unchecked' && { cause: values.reason.text }),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { verdict: 'unchecked', answer, variant: '', cause: error.message };
  }
}
