import { Refusal } from '../../algebra/refusal';
import { shapeOf, type Condition, type Exercise } from '../../formats/course/exercise';
import { itemsOf } from '../../formats/course/figure';
import { find, test, type Found } from './conditions';
import type { Scope } from './scope';
import { shown } from './values';

/** A constant such as #3 or #"x+1", or else a variable. */
const IN_LAW = /#(?:"[^"]*"|\([^)]*\)|\w+)|[A-Za-z]\d*/g;

/** The names of the elements that a counterexample consists of. */
export const fieldsOf = ({ elements }: Exercise, law = ''): string[] =>
  elements ? itemsOf(elements, ';') : [...new Set(law.match(IN_LAW)?.filter((word) => word[0] !== '#'))].sort();

/** The first thing that is wrong with an answer. */
export interface Fault {
  /** The author's words, if there are any for it. */
  say?: string;
  condition?: Condition;
  found?: Found;
  /** Why the engine would not ask, as when a subset is no subgroup. */
  refusal?: Refusal;
}

/** Makes an answer known as `@answer`, and its elements under their names. */
export function bind(scope: Scope, answer: unknown): void {
  const { exercise } = scope;
  const [shape, of] = [shapeOf(exercise), scope.fill(exercise.of)];
  scope.set('answer', shown(answer, shape, of));
  if (shape === 'elements')
    fieldsOf(exercise, scope.fill(exercise.law)).forEach((name, i) =>
      scope.set(name, shown((answer as number[])[i], 'element', of)),
    );
}

function lawFault(scope: Scope, law: string): Fault | null {
  const of = scope.fill(scope.exercise.of);
  const [left, right] = law.split('=').map((side) => {
    const term = side.replace(IN_LAW, (word) => (word[0] === '#' ? word : `(#${scope.get(word).text})`));
    return find(scope.engine, { of, ask: `value(${term})` }).value;
  });
  scope.set('left', shown(left, 'element', of));
  scope.set('right', shown(right, 'element', of));
  return left === right ? {} : null;
}

/** Tries the checks in order, and then the law, on the answer that is bound. */
export function faultOf(scope: Scope): Fault | null {
  for (const check of scope.exercise.checks)
    try {
      const condition = scope.condition(check);
      const { holds, found } = test(scope.engine, condition);
      if (!holds) return { say: check.say, condition, found };
    } catch (error) {
      if (error instanceof Refusal) return { refusal: error };
      throw error;
    }
  return scope.exercise.law ? lawFault(scope, scope.fill(scope.exercise.law)) : null;
}
