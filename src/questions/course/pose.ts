import { LRUCache } from 'lru-cache';
import { range } from '../../algebra/numbers';
import { seededRandom, shuffled, type Random } from '../../algebra/random';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import { isFamily, shapeOf, type AnswerShape, type Exercise } from '../../formats/course/exercise';
import { variablesIn, type Values } from '../../formats/course/template';
import { evaluate } from '../../language/expression/evaluate';
import { anyGroup } from '../subjects';
import { find, test, type Engine } from './conditions';
import { bind, faultOf, fieldsOf } from './judge';
import { Scope } from './scope';
import { namesOf, readValue, shown, written } from './values';

/** One member of an exercise's family. */
export interface Posed {
  shape: AnswerShape;
  of?: string;
  names: readonly string[];
  values: Values;
  /** A right answer, as a student's is written. It is empty for free text. */
  solution: string;
  /** The names of a counterexample's elements. */
  fields: string[];
  /** The cells that are given. `mirrored` says whether the left convention transposes them, and `plus` goes with such a product. */
  table?: { given: (number | null)[][]; symbol: string; mirrored: boolean; plus?: number[][] };
  /** The steps in the order in which they are dealt. */
  dealt?: number[];
}

const LARGEST_TABLE = 32;
const MOST_DRAWS = 300;
const MOST_CANDIDATES = 5000;

/** For each step, those that must come before it. */
export const groundsOf = ({ steps }: Exercise): number[][] =>
  steps.map(({ after }, i) => (after === undefined ? (i > 0 ? [i] : []) : (after.match(/\d+/g) ?? []).map(Number)));

/** The first step that comes before one of its grounds. */
export function earlyStep(exercise: Exercise, order: readonly number[]): number | undefined {
  const grounds = groundsOf(exercise);
  return order.find((step, place) => grounds[step - 1].some((ground) => order.indexOf(ground) > place));
}

/** A wrong order that gives little away. It depends on the words, or all proofs of one length would be dealt alike. */
function deal(exercise: Exercise, steps: number[], random: Random): number[] {
  const own = seededRandom(random(2 ** 20) + exercise.steps.map(({ text }) => text).join('').length);
  const clues = (order: number[]): number =>
    order.filter((step, place) => step === place + 1 || step === order[place - 1] + 1).length;
  const orders = range(50)
    .map(() => shuffled(steps, own))
    .sort((a, b) => clues(a) - clues(b));
  return orders.find((order) => earlyStep(exercise, order)) ?? orders[0];
}

/** Every list of this length while they are few, and otherwise a sample. */
function* lists(length: number, bound: number): Generator<number[]> {
  const [count, random] = [bound ** length, seededRandom(1)];
  for (let i = 0; i < Math.min(count, MOST_CANDIDATES); i++)
    yield range(length).map((k) =>
      count > MOST_CANDIDATES ? random(bound) : Math.floor(i / bound ** (length - 1 - k)) % bound,
    );
}

function* candidates(scope: Scope, shape: AnswerShape, of: string, fields: number): Generator<unknown> {
  const size = namesOf(of).length;
  const { among } = scope.exercise;
  if (among)
    return yield* find(scope.engine, { of, ask: `page(${scope.fill(among)}, 0, ${MOST_CANDIDATES})` })
      .value as unknown[];
  const ofGroup = (ask: string): unknown[] => {
    const reply = scope.engine(
      of.startsWith('gamma(') || evaluate(of).kind === 'group' ? of : `gamma(${of})`,
      `page(${ask}, 0, 500)`,
      'right',
    );
    return 'error' in reply ? [] : (reply.value as unknown[]);
  };
  if (shape === 'element') yield* range(size);
  if (shape === 'elements') yield* lists(fields, size);
  if (shape === 'subset') {
    yield* ofGroup('subgroups');
    for (const bits of lists(size, 2)) yield range(size).filter((x) => bits[x]);
  }
  if (shape === 'map') {
    if (size ** size > MOST_CANDIDATES) yield* ofGroup('endomorphisms');
    yield* lists(size, size);
  }
}

/** A class draws the same few members again and again, and each is searched once. */
const searched = new WeakMap<Exercise, LRUCache<string, { solution?: unknown }>>();

function search(scope: Scope, of: string, fields: number): { solution?: unknown } {
  const { exercise, engine } = scope;
  for (const candidate of candidates(scope, shapeOf(exercise), of, fields)) {
    const trial = new Scope(engine, exercise, seededRandom(0), scope.values);
    bind(trial, candidate);
    if (!faultOf(trial)) return { solution: candidate };
  }
  return {};
}

function solve(scope: Scope, of: string | undefined, fields: number): unknown {
  const { exercise, engine } = scope;
  const { kind, ask, answer, field } = exercise;
  const shape = shapeOf(exercise);
  if (kind === 'order') return exercise.steps.map((_, i) => i + 1);
  if (kind === 'text') return '';
  if (answer) return readValue(scope.fill(answer), shape, of);
  if (ask || (kind === 'table' && !exercise.among)) {
    const { value } = find(engine, { of, ask: scope.fill(ask) ?? 'multiplication-table', field });
    return readValue(written(value), shape, of);
  }
  const known = searched.get(exercise) ?? new LRUCache({ max: 100 });
  const member = JSON.stringify(scope.values);
  searched.set(exercise, known.set(member, known.get(member) ?? search(scope, of ?? '', fields)));
  const { solution } = known.get(member)!;
  if (solution !== undefined) return solution;
  throw new Refusal('The search found no answer that passes the checks. Give one with the solution.');
}

function tableOf(scope: Scope, of: string, solution: number[][], random: Random): Posed['table'] {
  const { ask, blanks } = scope.exercise;
  const text = scope.fill(blanks!);
  const cells = solution.flatMap((row, a) => row.map((_, b) => [a, b]));
  const [, line, lines] = /^(rows|columns)\s+(.*)/s.exec(text) ?? [];
  const chosen = line && (readValue(lines, 'subset', of) as number[]);
  const empty = /^\d+$/.test(text)
    ? shuffled(cells, random).slice(0, Number(text))
    : chosen
      ? cells.filter((cell) => chosen.includes(cell[line === 'rows' ? 0 : 1]))
      : text === 'all'
        ? cells
        : (readValue(text, 'table', of) as number[][]);
  const isProduct = !ask || ask === 'multiplication-table';
  const { kind } = evaluate(of);
  const isOwnTable = !scope.exercise.answer && !scope.exercise.among;
  const mirrored = isProduct && kind !== 'table' && (kind !== 'group' || !isOwnTable);
  const sums = mirrored && unlessRefused(() => find(scope.engine, { of, ask: 'addition-table' }));
  return {
    given: solution.map((row, a) => row.map((entry, b) => (empty.some(([x, y]) => x === a && y === b) ? null : entry))),
    symbol: ask === 'addition-table' || (isProduct && kind === 'group' && isOwnTable) ? '+' : isProduct ? '·' : '',
    mirrored,
    plus: sums ? (sums.value as number[][]) : undefined,
  };
}

function draw(engine: Engine, exercise: Exercise, random: Random): Posed {
  const scope = new Scope(engine, exercise, random);
  scope.settle();
  for (const requirement of exercise.requires)
    if (!test(engine, scope.condition(requirement)).holds)
      throw new Refusal(`The requirement on ${requirement.ask ?? requirement.value} was never met.`);
  const [shape, of] = [shapeOf(exercise), scope.fill(exercise.of)];
  if (shape === 'table' && namesOf(of).length > LARGEST_TABLE)
    throw new Refusal(`A table to fill in may have at most ${LARGEST_TABLE} elements.`);
  if (shape === 'map') anyGroup.view(evaluate(of!));
  const fields = shape === 'elements' ? fieldsOf(exercise, scope.fill(exercise.law)) : [];
  const solution = solve(scope, of, fields.length);
  scope.set('solution', shown(solution, shape, of));
  scope.settle();
  for (const text of [
    exercise.prompt,
    exercise.maps ?? '',
    ...exercise.hints,
    ...exercise.steps.map((step) => step.text),
  ])
    for (const name of variablesIn(text)) if (exercise.lets.length > 0) scope.get(name);
  const posed: Posed = { shape, of, names: namesOf(of), values: scope.values, solution: written(solution), fields };
  if (shape === 'table') posed.table = tableOf(scope, of!, solution as number[][], random);
  if (shape === 'order') posed.dealt = deal(exercise, solution as number[], random);
  return posed;
}

/** Draws until the requirements are met and there is a solution, so that every seed gives an exercise. */
export function pose(engine: Engine, exercise: Exercise, seed: number): Posed {
  const random = seededRandom(seed);
  for (let draws = 1; ; draws++)
    try {
      return draw(engine, exercise, random);
    } catch (error) {
      if (!(error instanceof Refusal) || !isFamily(exercise) || draws === MOST_DRAWS) throw error;
    }
}
