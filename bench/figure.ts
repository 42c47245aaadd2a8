import { forgetStructures } from '../src/language/expression/evaluate';
import { ask } from '../src/questions/ask';

/** One thing to measure. A file in `suites/` exports a list of them as `figures`. */
export interface Figure {
  name: string;
  targetMs?: number;
  targetMb?: number;
  /** Makes the input, untimed, and returns the work to time. A string that the work returns is printed beside it. */
  prepare(): () => unknown;
}

/** The value of an answer. A refusal ends the benchmark, since its speed would mean nothing. */
export function valueOf(expression: string, question: string): unknown {
  const reply = ask(expression, question);
  if ('error' in reply) throw new Error(`${question} of ${expression.slice(0, 80)}: ${reply.error}`);
  return reply.value;
}

/** Work that builds the structure anew and answers the questions. */
export const asking =
  (expression: string, ...questions: string[]): Figure['prepare'] =>
  () => {
    forgetStructures();
    return () => questions.forEach((question) => valueOf(expression, question));
  };
