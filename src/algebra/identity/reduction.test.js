import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { seededRandom } from '../random';
import { range } from '../testing/naive';
import { nearRingAlgebra } from './algebra';
import { Evaluator } from './evaluator';
import { compile } from './program';
import { idempotentExponent, jacobsonRadical, matrixBlocks, raise } from './radical';
import { checkReduction, readTruthValues, reduce } from './reduction';
import { asRing, multiply } from './ring';
import { failsAt, naiveHolds, tuples } from './testing/terms';

const ringOf = (expression, convention) => asRing(nearRingAlgebra(evaluate(expression).nearRing, convention));

const satisfies = ({ clauses }, truths) =>
  clauses.every((clause) => clause.some((literal) => Boolean(truths[Math.abs(literal) - 1]) === literal > 0));

function randomFormula(random, count, clauses) {
  const literal = () => (1 + random(count)) * (random(2) ? 1 : -1);
  const clause = () => range([1, 2, 2, 3, 3, 3, 3, 4][random(8)]).map(literal);
  return { variables: range(count).map((i) => `p${i}`), clauses: range(clauses).map(clause) };
}

test.each([
  ['Zmod(2)', 40],
  ['Zmod(6)', 40],
  ['Zmod(12)', 20],
  ['GF(4)', 40],
  ['upper(2, GF(2))', 40],
  ['upper(3, GF(2))', 12],
  ['upper(2, Zmod(4))', 12],
  ['matrices(2, GF(2))', 40],
  ['matrices(2, GF(3))', 12],
  ['matrices(2, Zmod(4))', 8],
  ['matrices(3, GF(2))', 4],
])('on %s the term vanishes just when the truth table has no true row', (expression, runs) => {
  const random = seededRandom(11);
  const seen = new Set();
  for (let run = 0; run < runs; run++) {
    const formula = randomFormula(random, 3, run % 2 ? 4 : 16);
    const reduction = reduce(ringOf(expression, run % 4 < 2 ? 'right' : 'left'), formula);
    const { counterexample, complete } = checkReduction(reduction);
    const satisfiable = [...tuples(2, 3)].some((truths) => satisfies(formula, truths));
    expect([complete, counterexample !== null]).toEqual([true, satisfiable]);
    if (counterexample)
      expect(
        satisfies(
          formula,
          readTruthValues(reduction, counterexample).map(({ truth }) => truth),
        ),
      ).toBe(true);
    seen.add(satisfiable);
  }
  expect(seen.size).toBe(2);
});

test.each(['Zmod(6)', 'upper(2, GF(2))'])(
  'on %s every counterexample reads as a satisfying assignment',
  (expression) => {
    const formula = {
      variables: ['p', 'q'],
      clauses: [
        [1, 2],
        [-1, -2],
      ],
    };
    const reduction = reduce(ringOf(expression), formula);
    const failing = [...tuples(reduction.ring.size, 3)].filter((values) =>
      failsAt(reduction.ring, reduction.identity, values),
    );
    expect(failing.length).toBeGreaterThan(10);
    for (const values of failing)
      expect(
        satisfies(
          formula,
          readTruthValues(reduction, values).map(({ truth }) => truth),
        ),
      ).toBe(true);
    const contradiction = reduce(reduction.ring, { ...formula, clauses: [...formula.clauses, [1, -2], [-1, 2]] });
    expect(naiveHolds(reduction.ring, contradiction.identity)).toBe(true);
  },
);

test.each(['matrices(2, GF(2))', 'matrices(2, GF(5))', 'matrices(3, GF(2))'])(
  'on %s the selector takes the values 0 and 1',
  (expression) => {
    const ring = ringOf(expression);
    const { selector } = reduce(ring, { variables: [], clauses: [] });
    const [random, f] = [seededRandom(4), new Evaluator(compile(selector), ring)];
    const values = range(2000).map(() => f.assign(selector.variables.map(() => random(ring.size))).left);
    expect(new Set(values)).toEqual(new Set([ring.zero, ring.one]));
  },
);

test('Lemma 3.4 is about x to the 2n, since no n makes x to the 2ⁿ equal xⁿ on Z7 and gives idempotents', () => {
  const ring = ringOf('Zmod(7)');
  const exponent = idempotentExponent(ring);
  expect(exponent).toBe(6);
  const everywhere = (law) => range(7).every(law);
  expect(everywhere((x) => multiply(ring, raise(ring, x, 6), raise(ring, x, 6)) === raise(ring, x, 6))).toBe(true);
  expect(
    range(7)
      .map((i) => 6 * (i + 1))
      .some((n) => everywhere((x) => raise(ring, x, 2 ** n) === raise(ring, x, n))),
  ).toBe(false);
});

test.each([
  [
    'Zmod(12)',
    2,
    [
      [1, 3],
      [1, 2],
    ],
  ],
  [
    'upper(3, GF(2))',
    8,
    [
      [1, 2],
      [1, 2],
      [1, 2],
    ],
  ],
  ['matrices(2, Zmod(4))', 16, [[2, 2]]],
  ['matrices(2, GF(4))', 1, [[2, 4]]],
  ['strictly-upper(3, GF(2))', 8, []],
])('%s has a radical of %i elements and these matrix factors', (expression, order, blocks) => {
  const ring = ringOf(expression);
  expect([jacobsonRadical(ring).order, matrixBlocks(ring).map(({ k, q }) => [k, q])]).toEqual([order, blocks]);
});
