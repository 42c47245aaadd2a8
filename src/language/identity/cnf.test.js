import { expect, test } from 'vitest';
import { parseFormula } from './cnf';

const CLAUSES = [
  [1, -2, 3],
  [-1, 2],
];

test.each([
  '(a | !b | c) & (!a | b)',
  '(a ∨ ¬b ∨ c) ∧ (¬a ∨ b)',
  '(a or not b or c) AND (NOT a OR b)',
  '(x1 || ~x_2 || x₃) && (-x1 || x2)',
  '(p + ~q + r)(~p + q)',
  'c a comment, with 3 numbers\np cnf 3 2\n1 -2 3 0\n-1 2 0\n',
  '\uFEFFc marked\r\np  cnf\t3 2\r\n 1 -2\r\n3 0 -1 2 0\r\n%\r\n0\r\n',
  'p cnf 3 2\r1 −2 3 0\r-1 2',
  'p cnf 3 2 1 -2 3 0 -1 2 0',
  '1 -2 3 0 -1 2 0',
])('reads %j', (text) => expect(parseFormula(text).clauses).toEqual(CLAUSES));

test('variables stand in their natural order, and a header may declare unused ones', () => {
  expect(parseFormula('(x10 | !x2) & c')).toEqual({ variables: ['c', 'x2', 'x10'], clauses: [[3, -2], [1]] });
  expect(parseFormula('p cnf 3 1\n0\n')).toEqual({ variables: ['x1', 'x2', 'x3'], clauses: [[]] });
});

test.each([
  ['(a | b', 'b', /Expected \| or \)/],
  ['(a & b) | c', '&', /Expected \| or \)/],
  ['a | b & c', 'a', /brackets/],
  ['!(a | b)', '(', /only variables and their negations/],
  ['(a | ) & b', ')', /a variable/],
  ['p cnf 2 1\n1 3 0', '3', /Line 2: the header allows variables up to 2/],
  ['p cnf 2 2\n1 2 0', '2', /promises 2 clauses but there are 1/],
  ['p cnf 2 1\n1 x 0', 'x', /Line 2: expected a whole number/],
  ['p wcnf 2 1\n1 2 0', 'p', /expected a header/],
  ['1 2\n-1 -2', '-2', /end in 0/],
  ['p cnf 99999999999 1\n1 0', '99999999999', /limit of 1,000/],
])('refuses %j', (text, spot, message) => {
  expect(() => parseFormula(text)).toThrow(message);
  try {
    parseFormula(text);
  } catch ({ details }) {
    expect(text.slice(details.spot.start, details.spot.end)).toBe(spot);
  }
});
