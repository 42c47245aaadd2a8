import { expect, test } from 'vitest';
import { ask } from '../../questions/ask';
import { evaluate } from '../expression/evaluate';

/** The last row of the table, by name. */
function lastRow(set, formula) {
  const { table, names } = evaluate(`operation(${set}, ${formula})`);
  return Array.from(table.entries.slice(-table.size), (x) => names[x] ?? table.strangers[x - table.size]).join(' ');
}

test.each([
  ['{1,3,5,7}', 'a*b mod 8', '7 5 3 1'],
  ['{1,3,5,7}', 'xy (mod 8)', '7 5 3 1'],
  ['{0..3}', 'a + b + ab', '3 7 11 15'],
  ['{0..3}', 'b - a % 4', '1 2 3 0'],
  ['{0..3}', '-b^2 + 2^-1', '1/2 −1/2 −7/2 −17/2'],
  ['{0..3}', 'a/b', 'undefined 3 3/2 1'],
  ['{0..4}', '(a+b)/2 mod 5', '2 0 3 1 4'],
  ['{0..3}', 'a/b mod 4', 'undefined 3 undefined 1'],
  ['{0, 1/3, 2/3}', 'a+b mod 1', '2/3 0 1/3'],
  ['{1, i, -1, -i}', 'a·b', '−i 1 i −1'],
  ['{1+i, 0.5}', 'a/b', '(1−i)/4 1'],
  ['{0, 2, ..., 6}', 'lcm(a, b) + max(b, 3) - |b - a|', '−3 5 14 12'],
  ['{0..3}', 'xor(a, b)', '3 2 1 0'],
  ['{2, 1000000}', 'a^b mod 7', '1 1'],
])('on %s, %s', (set, formula, row) => expect(lastRow(set, formula)).toBe(row));

test('a long flat sum is not nesting', () => expect(lastRow('{1}', `a${' + b'.repeat(20_000)}`)).toBe('20001'));

test.each([
  ['operation({1,2}, a x b)', /Expected a, b, a number.*found “x”/],
  ['operation({1,2}, a +)', /at the end/],
  ['operation({1,2}, gcd(a))', /Expected “,”/],
  ['operation({1,2}, a 2)', /Expected an operator/],
  ['operation({1,2,2/2}, a)', /lists 1 twice/],
  ['operation({p,q}, a)', /Expected a number/],
  ['operation({}, a)', /no elements/],
  ['operation({0,2,...,7}, a)', /Steps of 2 do not lead from 2 to 7/],
  ['operation({0..99999999999}, a)', /limit of 1,024/],
  ['operation({9}, a^b^b^b)', /limit of 300 digits/],
  [`operation({1}, a${'^a'.repeat(300)})`, /limit of 200/],
  ['transformations([1,2,3])', /numbered from 0 to 2/],
  ['transformations([1,2,3,4,0], [1,0,2,3,4], [0,0,2,3,4])', /limit of 1,024/],
  ['rectangularband(100000, 100000)', /limit of 1,024/],
  ['hull(nullsemigroup(12))', /limit of 1,024/],
  ['hull(operation({0..2}, a-b mod 3))', /not associative, since \(.·.\)·. = . but/],
])('%s is refused', (of, message) => expect(ask(of, 'element-names').error).toMatch(message));

test('a cell may hold the name of an element', () => {
  expect(ask('named(table([["e","a"],["a","e"]]), [e, a])', 'is-group').value).toBe(true);
});
