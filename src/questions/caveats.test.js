import { expect, test } from 'vitest';
import { plainText } from '../language/prose/prose';
import { forgetStructures } from '../language/expression/reader';
import { ask } from './ask';
import { QUESTIONS } from './registry';

const reasonOf = (...asked) => plainText(ask(...asked).reason ?? '');
const PLAIN_QUESTIONS = [
  ...new Set(
    QUESTIONS.filter(
      ({ question }) =>
        !question.takes &&
        !question.internal &&
        question.of.kinds.some((kind) => kind === 'near-ring' || kind === 'maps'),
    ).map(({ name }) => name),
  ),
];

test('whatever is built on a sampled near-ring is no more certain than that', () => {
  forgetStructures();
  const local = 'interpolation(generated(Z25, x->x^2), 2)';
  expect(ask('generated(Z25, x->x^2)', 'size').certainty).toBe('bounded-error');
  for (const of of [
    local,
    `interpolation(${local}, 2)`,
    `on-quotient(${local}, [0,5,10,15,20])`,
    `on-subgroup(${local}, [0,5,10,15,20])`,
  ])
    for (const question of ['size', 'is-ring', 'count(n-subgroups)', 'contains(x -> x)'])
      expect(ask(of, question), `${question} of ${of}`).toMatchObject({
        certainty: 'bounded-error',
        reason: expect.stringContaining('sampling'),
      });
  expect(ask(local, 'holds("x+y = y+x")').certainty).toBe('bounded-error');
  expect(ask('interpolation(generated(Z25, x->x^2), 1)', 'size').certainty).toBe('proved');
  expect(ask(local, 'proved-size')).toMatchObject({ certainty: 'proved', value: ask(local, 'size').value });
  expect(ask('generated(Z25, x->x^2)', 'size').certainty).toBe('proved');
});

const TIMES = [
  [0, 0, 0, 0],
  [0, 1, 2, 3],
  [0, 0, 0, 0],
  [0, 1, 2, 3],
];
const LEFT = `leftnearring(Z4, ${JSON.stringify(TIMES)})`;
const PAIR = `tables([[0,1,2,3],[1,2,3,0],[2,3,0,1],[3,0,1,2]], ${JSON.stringify(TIMES)})`;
const GIVEN = [LEFT, PAIR, `named(${LEFT}, [0,1,2,3])`, `subnearring(${PAIR}, [1])`];

test.each([...GIVEN, `${LEFT} x Zmod(2)`, `quotient(${LEFT}, [0])`])('%s is a left near-ring', (of) => {
  const questions = ['is-left-near-ring', 'is-left-distributive', 'is-near-ring', 'is-right-distributive'];
  for (const convention of [undefined, 'left', 'right'])
    expect(questions.map((question) => ask(of, question, { convention }).value)).toEqual([true, true, false, false]);
});

test.each(GIVEN)('the reasons about %s quote the table as given, or say that they do not', (of) => {
  let quoted = 0;
  for (const question of [...PLAIN_QUESTIONS, 'holds("x*y = x")']) {
    const reason = reasonOf(of, question);
    if (reason.includes('transposed')) continue;
    for (const [, a, b, c] of reason.matchAll(/(?<![·+−\d] ?)(\d)·(\d) = (\d)(?![·\d]| [+−])/g)) {
      expect(TIMES[a][b], `${question}: ${reason}`).toBe(Number(c));
      quoted++;
    }
  }
  expect(quoted).toBeGreaterThan(5);
  for (const question of ['left-ideals', 'count(right-ideals)', 'holds("x*y = x")'])
    expect(reasonOf(of, question)).toContain('transposed');
});

test('the semigroup of a left near-ring says so just when its table is not the one given', () => {
  const semigroups = [...GIVEN.map((of) => `multiplicative(${of})`), `dual(multiplicative(${LEFT}))`];
  const transposed = semigroups.map((of) => ask(of, 'operations').value.plus.entries.join() !== TIMES.flat().join());
  expect(new Set(transposed).size).toBe(2);
  expect(semigroups.map((of) => reasonOf(of, 'is-commutative').includes('transposed'))).toEqual(transposed);
  expect(reasonOf('multiplicative(I(S3))', 'is-commutative')).not.toContain('transposed');
});

test.each(['I(S3)', 'generated(Z4, x -> x^2 + 1)', 'cyclic(0,1,0,1)', 'dickson(3,2)'])(
  'a reason or refusal about %s defines the generators that it names',
  (of) => {
    for (const question of [...PLAIN_QUESTIONS, 'is-n-subgroup([0,2])', 'is-n-normal([0,2])']) {
      const { reason = '', error = plainText(reason) } = ask(of, question);
      for (const name of error.match(/f[₁-₉]/g) ?? []) expect(error, question).toContain(`${name} is `);
      expect(error, question).not.toMatch(/_\d/);
    }
  },
);

test('a legend gives the formula that was typed', () => {
  const of = 'generated(Z4, x -> x^2 + 1)';
  expect(reasonOf(of, 'is-zero-symmetric')).toBe('f₁(0) = 1. Here f₁ is x ↦ x^2 + 1.');
  expect(ask(`on-subgroup(${of}, [0,2])`, 'size').error).toMatch(/Here f₁ is x ↦ x\^2 \+ 1\.$/);
});
