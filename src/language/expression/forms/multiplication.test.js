import { expect, test } from 'vitest';
import { evaluate } from '../evaluate';

const times = (table) => [...evaluate(`nearring(Z3, ${table})`).nearRing.times.entries];
const IN_ORDER = 'table([[0,0,0],[0,1,1],[0,2,2]])';
const ZERO_LAST = 'table([[0,0,2],[1,1,2],[2,2,2]])';

test.each([
  IN_ORDER,
  `named(${IN_ORDER}, ["1","2","3"])`,
  `named(${IN_ORDER}, ["0","a","b"])`,
  `named(${ZERO_LAST}, ["1","2","0"])`,
])('%s is a multiplication on the group', (table) => expect(times(table)).toEqual([0, 0, 0, 0, 1, 1, 0, 2, 2]));

test.each([
  [`named(${ZERO_LAST}, ["a","b","0"])`, /“0”, but in different places/],
  ['table([[0,0],[0,0]])', /2 elements, but the group has 3/],
  ['table([[0,0,0],[0,_,1],[0,2,2]])', /row 1, column 1 is empty/],
  ['tables([[0]], [[0]])', /one table/],
])('%s is refused', (table, message) => expect(() => times(table)).toThrow(message));
