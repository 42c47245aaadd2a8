import type { ask } from './ask';
import { describeQuestions } from './describe';
import { dispatch, entriesOf } from './dispatch';
import { latticeQuestions } from './lattice';

/** Enough to draw a table or a lattice. No other question has one of these names. */
const FIRST = entriesOf([...describeQuestions, ...latticeQuestions]);

let hasWholeLanguage = false;

/** `ask` for the browser, which loads the rest of the registry, and of the language, only once it is needed. */
export async function askOnDemand(...asked: Parameters<typeof ask>): Promise<ReturnType<typeof ask>> {
  const name = asked[1].split('(', 1)[0];
  if (!FIRST.some((entry) => entry.name === name)) return (await import('./ask')).ask(...asked);
  const reply = dispatch(FIRST, ...asked);
  if (hasWholeLanguage || !('error' in reply) || reply.in !== 'structure') return reply;
  await import('../language/expression/evaluate');
  hasWholeLanguage = true;
  return dispatch(FIRST, ...asked);
}
