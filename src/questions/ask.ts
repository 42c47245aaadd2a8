import '../language/expression/evaluate';
import { dispatch, dispatchItems } from './dispatch';
import type { Answer, Asker, Refused } from './question';
import { QUESTIONS } from './registry';

/**
 * Answers a question about a structure. It never throws: bad input comes back as data. A question about no structure
 * is asked with the empty expression.
 */
export const ask = (expression: string, question: string, asker?: Partial<Asker>): Answer | Refused =>
  dispatch(QUESTIONS, expression, question, asker);

/** The items of the list that a question gives, found as they are read. A refusal ends them, as the value returned. */
export const walk = (
  expression: string,
  question: string,
  asker?: Partial<Asker>,
): Generator<unknown, Refused | undefined> => dispatchItems(QUESTIONS, expression, question, asker);
