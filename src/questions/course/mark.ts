import { seededRandom } from '../../algebra/random';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Exercise } from '../../formats/course/exercise';
import { variablesIn, type Values } from '../../formats/course/template';
import { literal } from '../../language/prose/prose';
import type { Convention } from '../../language/prose/wording';
import { reasonFor, type Engine } from './conditions';
import { bind, faultOf, type Fault } from './judge';
import { earlyStep, type Posed } from './pose';
import { Scope } from './scope';
import { namesOf, readValue, shown, written } from './values';

export interface Witness {
  /** The structure that it lies in, if that is not the one whose elements the student handles. */
  of?: string;
  lit?: number[];
  cells?: number[][];
  step?: number;
}

export interface Mark {
  /** Free text is `unmarked`. An answer that the engine cannot decide within its limits is `unchecked`, never wrong. */
  verdict: 'right' | 'wrong' | 'unreadable' | 'unmarked' | 'unchecked';
  /** Markdown, with the values of its variables. */
  say: string;
  values: Values;
  witness?: Witness;
  /** The answer in one spelling, so that equal answers can be grouped. */
  answer?: string;
  /** The same with the names of elements, for a person. */
  spelled?: string;
}

type Difference = { when: Exercise['wrongs'][number]['when']; say: string; witness?: Witness };

/** How an answer differs from the only right one. It names the first place, as `@x` and for a table `@y`. */
function difference(scope: Scope, { shape, of }: Posed, answer: unknown, solution: unknown): Difference {
  const name = (variable: string, x: number): void => scope.set(variable, shown(x, 'element', of));
  const [given, wanted] = [answer as number[], solution as number[]];
  if (shape === 'number')
    return BigInt(answer as string) < BigInt(solution as string)
      ? { when: 'low', say: 'It is more than @answer.' }
      : { when: 'high', say: 'It is less than @answer.' };
  if (shape === 'subset') {
    const extra = given.find((x) => !wanted.includes(x));
    const x = extra ?? wanted.find((y) => !given.includes(y))!;
    name('x', x);
    return extra === undefined
      ? { when: 'missing', say: 'All that you picked belongs, but @x does too.', witness: { lit: [x] } }
      : { when: 'extra', say: 'The element @x does not belong.', witness: { lit: [x] } };
  }
  if (shape !== 'map' && shape !== 'table') return { when: 'other', say: 'It is not @answer.' };
  const x = given.findIndex((value, i) => written(value) !== written(wanted[i]));
  name('x', x);
  if (shape === 'map') {
    name('given', given[x]);
    return { when: 'other', say: 'The value at @x is not @given.', witness: { lit: [x] } };
  }
  const [row, rightRow] = [answer, solution].map((table) => (table as number[][])[x]);
  const y = row.findIndex((entry, i) => entry !== rightRow[i]);
  name('y', y);
  name('given', row[y]);
  return { when: 'other', say: 'The ringed cell is not @given.', witness: { cells: [[x, y]] } };
}

function explained(scope: Scope, posed: Posed, fault: Fault, convention: Convention): Difference {
  const { condition, found, refusal } = fault;
  const names = posed.names;
  if (refusal) {
    scope.set('reason', { text: refusal.message, prose: literal(refusal.message) });
    const { witness } = refusal.details;
    const lit = posed.shape === 'subset' && Array.isArray(witness) ? (witness as number[]) : undefined;
    return { when: undefined, say: '@reason', witness: { lit } };
  }
  if (!condition || !found) {
    const lit = JSON.parse(scope.get('answer').text) as number[];
    return { when: 'other', say: 'With this choice both sides come to @left.', witness: { lit } };
  }
  const reason = reasonFor(scope.engine, condition, found, convention);
  scope.set('reason', { text: reason, prose: reason });
  scope.set('value', shown(found.value, found.as, condition.of));
  scope.set('lit', shown(found.lit ?? [], 'subset', condition.of));
  if (Array.isArray(found.witness) && found.witness.every(Number.isInteger))
    found.witness.forEach((x: number, i) => scope.set(`w${i + 1}`, shown(x, 'element', condition.of)));
  const isOwn = posed.shape !== 'structure' && written(namesOf(condition.of)) === written(names);
  const witness = { of: isOwn ? undefined : condition.of, lit: found.lit, cells: found.cells };
  return {
    when: undefined,
    say: fault.say || (reason ? '@reason' : 'One of the conditions comes out as @value.'),
    witness,
  };
}

function checkFit({ shape, fields, table, dealt }: Posed, answer: unknown): void {
  const [list, rows] = [answer as number[], answer as number[][]];
  if (shape === 'elements' && list.length !== fields.length) throw new Refusal(`Expected ${fields.length} elements.`);
  if (dealt && written(list.toSorted()) !== written(dealt.toSorted())) throw new Refusal('Use every step once.');
  const keeps = (row: (number | null)[], a: number): boolean =>
    rows[a].length === row.length && row.every((entry, b) => entry === null || entry === rows[a][b]);
  if (table && !(rows.length === table.given.length && table.given.every(keeps)))
    throw new Refusal('This table does not keep the cells that were given.');
}

/** The word counts only outside quotation marks, where a student's own would stand. */
const isPastLimit = (message = ''): boolean => /\blimit\b|^The computation failed/.test(message.replace(/“.*?”/gs, ''));

const isUndecided = ({ refusal, found, condition }: Fault): boolean =>
  isPastLimit(refusal?.message) || (found?.value === null && /^(holds|satisfies)\b/.test(condition?.ask ?? ''));

function spelled(answer: unknown, { shape, names }: Posed): string {
  if (!['element', 'elements', 'subset', 'map', 'table'].includes(shape)) return written(answer);
  const [open, close] = shape === 'subset' ? '{}' : '[]';
  const spell = (part: unknown): string =>
    Array.isArray(part) ? open + part.map(spell).join(', ') + close : names[part as number];
  return spell(answer);
}

/** Marks an answer by the checks and the law, and by equality with the solution where that is the only one. */
export function mark(engine: Engine, exercise: Exercise, posed: Posed, text: string, convention: Convention): Mark {
  const scope = new Scope(engine, exercise, seededRandom(0), posed.values);
  const { shape, of } = posed;
  const plainly = (verdict: Mark['verdict'], cause: string): Mark => ({
    verdict,
    say: '@reason',
    values: { reason: { text: cause, prose: literal(cause) } },
  });
  if (shape === 'text') return { verdict: 'unmarked', say: '', values: posed.values, answer: text };
  let answer: unknown;
  try {
    checkFit(posed, (answer = readValue(text, shape, of)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return plainly(isPastLimit(error.message) ? 'unchecked' : 'unreadable', error.message);
  }
  bind(scope, answer);
  const done = (verdict: Mark['verdict'], say = '', witness?: Witness): Mark => {
    for (const name of variablesIn(say)) unlessRefused(() => scope.get(name));
    return { verdict, say, values: scope.values, witness, answer: written(answer), spelled: spelled(answer, posed) };
  };

  if (shape === 'order') {
    const step = earlyStep(exercise, answer as number[]);
    if (!step) return done('right');
    return done(
      'wrong',
      exercise.steps[step - 1].say || 'The marked step uses something that is not yet known there.',
      { step },
    );
  }
  const fault = faultOf(scope);
  if (fault && isUndecided(fault))
    return plainly('unchecked', fault.refusal?.message ?? 'The engine cannot decide this.');
  const isOnly = Boolean(exercise.ask) || (exercise.checks.length === 0 && !exercise.law);
  if (!fault && (!isOnly || written(answer) === posed.solution)) return done('right');

  const { when, say, witness } = fault
    ? explained(scope, posed, fault, convention)
    : difference(scope, posed, answer, readValue(posed.solution, shape, of));
  const spoken = exercise.wrongs.filter((wrong) => wrong.say);
  const isThis = (typical: string): boolean =>
    unlessRefused(() => written(readValue(scope.fill(typical), shape, of))) === written(answer);
  const own =
    spoken.find((wrong) => wrong.answer !== undefined && wrong.when === undefined && isThis(wrong.answer)) ??
    (when && (spoken.find((wrong) => wrong.when === when) ?? spoken.find((wrong) => wrong.when === 'other')));
  return done('wrong', own?.say ?? say, witness);
}
