import { expect, test } from 'vitest';
import { plainText } from '../language/prose/prose';
import { ask } from './ask';

test.each([
  ['Small Group(16, 3)', 16],
  ['small_group(16,3)', 16],
  ['Dihedral Group(8) x Z 2', 16],
  ['Z mod(12)', 12],
  ['left_near_ring(Z2, [[0,1],[0,1]])', 2],
  ['SL(2,4)', 60],
  ['GL(2,4)', 180],
  ['SL(2,8)', 504],
])('%s has %i elements', (expression, size) => {
  expect(Number(ask(expression, 'size').value)).toBe(size);
});

test.each([
  ['matrices(2, Z4)', 'matrices(2, Zmod(4))'],
  ['tabulated(M(Zmod(4)))', 'tabulated(M(Z4))'],
])('%s is %s, since the place says whether the group or the ring is meant', (written, meant) => {
  const [{ plus, times }, expected] = [written, meant].map((of) => ask(of, 'operations').value);
  expect(times.entries).toHaveLength(256 ** 2);
  expect([plus.entries.join(), times.entries.join()]).toEqual([
    expected.plus.entries.join(),
    expected.times.entries.join(),
  ]);
});

test('SL(2,4) is simple, as A₅ is', () => {
  expect(ask('SL(2,4)', 'count(normal-subgroups)').value).toBe(2);
  expect(ask('SL(2,4)', 'count(subgroups)').value).toBe(59);
});

test.each([
  ['SL(2,6)', 'order', /^No field has 6 elements/],
  [`SL(2,${'9'.repeat(400)})`, 'order', /limit of 1,024/],
  ['nearring(Z2, [[0,0,0],[0,0,0],[0,0,0]])', 'size', /^Expected a table with 2 rows/],
  ['table([[]])', 'size', /1 row needs 1 entry/],
  ['matrices(2, S3)', 'size', /^Expected a near-ring, but S₃ is a group/],
  ['M(GF(4))', 'size', /gamma\(N\)/],
  ['S3', 'count(count(subgroups))', /inside another/],
  ['Z2^9', 'subgroups', /limit of 100,000/],
  ['Z2^9', 'automorphisms', /limit of 100,000/],
  ['Z2^9', 'endomorphisms', /limit of 100,000/],
])('%s refuses %s with its cause', (expression, question, cause) => {
  expect(ask(expression, question).error).toMatch(cause);
});

test('the distributive laws of a near-ring are explained in the table that its reader sees', () => {
  const answer = ask('cyclic(1,1,1)', 'is-left-near-ring', { convention: 'left' });
  expect(answer.value).toBe(false);
  expect(plainText(answer.reason)).toMatch(/^The right distributive law fails\. \(0 \+ 0\)·1 = 0·1 = 1/);
});

test('an identity says so when it is checked in the transpose of the table that was typed', () => {
  const reason = (times, convention) =>
    ask(`tables([[0,1],[1,0]], ${times})`, 'holds("x*y = y")', { convention }).reason;
  expect(reason('[[0,1],[0,1]]', 'right')).toMatch(/transposed/);
  expect(reason('[[0,1],[0,1]]', 'left')).not.toMatch(/transposed/);
  expect(reason('[[0,0],[1,1]]', 'right')).not.toMatch(/transposed/);
  expect(reason('[[0,0],[1,1]]', 'left')).toMatch(/transposed/);
});
