import { expect, test } from 'vitest';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';

const call = (name, text) => `${name}(${JSON.stringify(text)})`;
const holds = (of, law, convention = 'right') => ask(of, call('holds', law), { convention });

test('a failure gives the assignment and both values', () => {
  const answer = holds('D4', 'xy = yx');
  expect(answer).toMatchObject({
    value: false,
    method: 'nilpotent-group',
    witness: { assignment: { x: 1, y: 4 }, left: 5, right: 7 },
  });
  expect(plainText(answer.reason)).toBe('With x = r, y = s, the left side is rs and the right side is r³s.');
});

test.each(['M0(Z3)', 'M0(S3)'])('on %s the left convention reads products the other way round', (of) => {
  const [left, right] = ['x(y + z) = xy + xz', '(x + y)z = xz + yz'];
  expect([holds(of, left).value, holds(of, right).value]).toEqual([false, true]);
  expect([holds(of, left, 'left').value, holds(of, right, 'left').value]).toEqual([true, false]);
  for (const [law, convention] of [
    [left, 'right'],
    [right, 'left'],
  ]) {
    const { witness, counterexample } = ask(of, call('identity-report', law), { convention });
    expect(counterexample.trees.map(({ value }) => value)).toEqual([witness.left, witness.right]);
  }
});

test('in the tree of a composite, each map acts on the value of the one before', () => {
  const tree = (convention) => ask('M(S3)', call('identity-report', 'xy = yx'), { convention }).counterexample.trees[0];
  for (const [root, [outer, inner]] of [
    [tree('right'), tree('right').children],
    [tree('left'), tree('left').children.toReversed()],
  ])
    expect([inner.at, outer.at, outer.value]).toEqual([root.at, inner.value, root.value]);
});

test.each(['[x^2, y^-1 #4]^2 x = y', '(x #1)^5 = [x, y, y]'])(
  'on D15 the steps for %s end in the polynomials of the verdict',
  (law) => {
    const { lines, trace } = ask('D15', call('identity-report', law)).working;
    const byLabel = (state) =>
      Object.fromEntries(
        state.map(({ label, formula }) => [
          label,
          formula
            .replace(/^−/, '− ')
            .replace(/^(?!−)/, '+ ')
            .split(/ (?=[+−])/)
            .sort(),
        ]),
      );
    expect(trace.steps.length).toBeGreaterThan(12);
    expect(byLabel(trace.steps.at(-2).state)).toEqual(byLabel(lines));
  },
);

test('a table is a group or a semigroup as it turns out, and anything else is refused', () => {
  expect(holds('table([[0,1],[1,0]])', 'x^-1 = x').value).toBe(true);
  expect(holds('table([[0,0],[1,1]])', 'xy = x').value).toBe(true);
  expect(holds('table([[0,0],[1,1]])', 'xy = x', 'left').value).toBe(true);
  expect(holds('table([[1,1],[1,1]])', 'xy = 0').value).toBe(true);
  expect(holds('table([[1,0],[0,0]])', 'xy = yx').error).toMatch(/not a semigroup/);
});

test('a syntax error points into the question, past any escapes', () => {
  const question = 'holds("x\\t*\\u0079 ? x")';
  const { spot } = ask('S3', question);
  expect(question.slice(spot.start, spot.end)).toBe('?');
});

test.each(['S4', 'D4', 'D15', 'Zmod(6)', 'strictly-upper(3, GF(2))', 'M(S3)'])(
  '%s takes a word of 100,000 letters',
  (of) => {
    const word = Array.from({ length: 100_000 }, (_, i) => 'xy'[((i * i) % 7) % 2]).join('+');
    const report = ask(of, call('identity-report', `${word} = x + ${word}`));
    expect(report.value).toBe(false);
    expect(JSON.stringify(report).length).toBeLessThan(200_000);
  },
);

test('a large near-ring of maps has no numbered constants, and says when it cannot decide', () => {
  expect(holds('M(S4)', 'x*#1 = x').error).toMatch(/limit of 1,024/);
  expect(holds('M(Z12)', 'x^27731 = x^11')).toMatchObject({ value: null, certainty: 'undecided' });
  expect(holds('M(S4)', 'x*1 = x')).toMatchObject({ value: true, certainty: 'proved' });
});

test.each([
  ['Q8', 'polynomial', /Theorem 2.6/],
  ['S3 x Z2', 'polynomial', /Theorem 2.7/],
  ['Dic3', 'polynomial', /metacyclic/],
  ['A4', 'not-settled', /solvable/],
  ['S4', 'not-settled', /solvable/],
  ['A5', 'co-NP-complete', /not solvable/],
  ['strictly-upper(3, GF(2))', 'polynomial', /Proposition 3.3/],
  ['Zmod(6)', 'co-NP-complete', /Theorem 3.5/],
  ['upper(2, GF(2))', 'co-NP-complete', /Theorem 3.10/],
  ['M0(Z3)', 'not-settled', /neither/],
  ['M0(S4)', 'not-settled', /neither/],
  ['E(Z2^4)', 'co-NP-complete', /not nilpotent/],
  [
    `generated(Z2^6, ${[0, 1, 2, 3, 4].map((i) => `[${Array.from({ length: 64 }, (_, x) => (x & (2 << i)) >> 1)}]`)})`,
    'polynomial',
    /too large/,
  ],
])('for %s the thesis says %s', (of, value, reason) =>
  expect(ask(of, 'identity-complexity')).toMatchObject({ value, reason: expect.stringMatching(reason) }),
);

test.each(['Zmod(6)', 'upper(2, GF(2))', 'matrices(2, GF(2))'])(
  'on %s the identity of a formula can be checked as any other',
  (of) => {
    const [open, closed] = ['(a | b) & (!a | !b) & (a | !b)', '(a | b) & (!a | !b) & (a | !b) & (!a | b)'];
    const identity = (formula) => ask(of, call('formula-identity', formula)).value;
    expect([holds(of, identity(open)).value, holds(of, identity(closed)).value]).toEqual([false, true]);
    expect(ask(of, call('is-satisfiable', open))).toMatchObject({ value: true, witness: { a: true, b: false } });
    expect(ask(of, call('is-satisfiable', closed)).value).toBe(false);
  },
);

test('the reduction refuses a nilpotent ring and a near-ring that is no ring', () => {
  expect(ask('strictly-upper(3, GF(2))', 'is-satisfiable("a")').error).toMatch(/is nilpotent/);
  expect(ask('M0(Z3)', 'is-satisfiable("a")').error).toMatch(/not a ring/);
});
