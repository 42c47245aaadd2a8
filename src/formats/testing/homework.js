import { ask } from '../../questions/ask';
import { rowOf } from '../homework/gradebook';
import { markAll } from '../homework/marking';

/** The engine on this thread, as `markAll` asks it. */
export async function askEngine(question) {
  const reply = ask('', question);
  return reply.error ?? reply.value;
}

/** The rows of a gradebook, once it is marked. */
export async function markedRows({ assignment, handIns, marks }, engine = askEngine) {
  const results = new WeakMap();
  await markAll(assignment, handIns, results, { ask: engine, lanes: 2 });
  return handIns.map((handIn) => rowOf(assignment, handIn, marks, results.get(handIn)));
}

export const verdictsOf = ({ cells }) => cells.map(({ result }) => result?.verdict).join(' ');
