import { expect, test } from 'vitest';
import { ask } from './ask';

test('whatever is built on a sampled near-ring is no more certain than that', () => {
  const local = 'interpolation(generated(Z25, x->x^2), 2)';
  expect(ask('generated(Z25, x->x^2)', 'size').certainty).toBe('bounded-error');
  for (const of of [
    local,
    `interpolation(${local}, 2)`,
    `on-quotient(${local}, [0,5,10,15,20])`,
    `on-subgroup(${local}, [0,5,10,15,20])`,
  ])
    for (const question of ['size'])
      expect(ask(of, question), `${question} of ${of}`).toMatchObject({
        certainty: 'bounded-error',
        reason: expect.stringContaining('sampling'),
      });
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
