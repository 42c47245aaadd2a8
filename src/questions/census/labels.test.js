import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask } from '../ask';

test('the test that freezes the labels is as it was written', () => {
  const text = readFileSync(new URL('../../formats/testing/frozen/labels.test.js', import.meta.url), 'utf8');
  expect(createHash('sha256').update(text.replaceAll('\r', '')).digest('hex').slice(0, 16)).toBe('6152a0df2b541bfe');
});

test.each(['M0(Z3)', 'dickson(3, 2)', 'Zmod(15)', 'Zmod(16)', 'M(Z3)', 'tables([[0,1],[1,0]], [[0,1],[0,1]])'])(
  'the label of %s is an expression for an isomorphic near-ring',
  (of) => {
    const { value } = ask(of, 'label');
    expect(ask(of, `is-isomorphic(${value})`).value).toBe(true);
    expect(ask(value, 'label').value).toBe(value);
  },
);

test('the left convention changes the words and not the label', () => {
  const [right, left] = ['right', 'left'].map((convention) => ask('cyclic(0,0,0,1)', 'id', { convention }));
  expect(left.value).toEqual(right.value);
  expect([right.reason, left.reason]).toEqual([
    expect.stringContaining('row by row'),
    expect.stringContaining('column by column'),
  ]);
});

test('the two numberings are kept apart', () => {
  expect(ask('Zmod(16)', 'id').error).toMatch(/limit of 15.*SmallUnitalNearRing\(16,1,1\)/);
  expect(ask('Zmod(16)', 'unital-id').value).toEqual([16, 1, 1]);
  expect(ask('SmallUnitalNearRing(4,1,1)', 'label').value).toBe(ask('Zmod(4)', 'id').name);
  expect(ask('SmallNearRing(16,1,1)', 'size').error).toMatch(/limit of 15.*SmallUnitalNearRing/);
});

test('what has no label is told why', () => {
  const zero16 = `cyclic(${Array(16).fill(0)})`;
  expect(ask(zero16, 'label')).toMatchObject({ value: null, reason: expect.stringContaining('no identity') });
  expect(ask('Zmod(32)', 'label')).toMatchObject({ value: null, reason: expect.stringContaining('limit of 31') });
  expect(ask(zero16, 'unital-id').error).toMatch(/no identity/);
});

test.each([
  ['SmallNearRing(8,6,1)', /5 groups of order 8/],
  ['SmallNearRing(8,5,835)', /834 classes/],
  ['SmallNearRing(8,5,0)', /from 1 up/],
  ['SmallUnitalNearRing(8,4,1)', /0 classes of near-rings with identity on Q₈/],
  ['SmallUnitalNearRing(32,1,1)', /limit of 31/],
])('%s is refused', (of, cause) => expect(ask(of, 'size').error).toMatch(cause));

test('GAP code prints the label beside what it finds in SONATA’s library', () => {
  const line = /Print\("SmallNearRing\(4,1,\d+\) is ", inLibrary\(N\)/;
  for (const [of, question] of [
    ['Zmod(4)', 'export(gap)'],
    ['Zmod(4)', 'export(gap, id)'],
    ['SmallNearRing(4,1,2)', 'export(gap, size)'],
  ])
    expect(ask(of, question).value).toMatch(line);
  expect(ask('Zmod(4)', 'export(gap, size)').value).not.toContain('inLibrary');
  expect(ask('Zmod(32)', 'export(gap, label)').value).toContain('no GAP code for the question label');
});
