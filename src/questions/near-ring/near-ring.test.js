import { expect, test } from 'vitest';
import { rows } from '../../algebra/table/table';
import { census } from '../../algebra/testing/naive-near-ring';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';
import { HOLDS } from './property-registry';

const expressionOf = ({ group, times }) =>
  `nearring(group(${JSON.stringify(rows(group.table))}), ${JSON.stringify(rows(times))})`;
const value = (of, question) => ask(of, question).value;
const reason = (of, question, convention = 'right') => plainText(ask(of, question, { convention }).reason);

test('every property is answered as its quick test says, with a reason that is whole', () => {
  for (const nearRing of census([1, 2, 3, 4, 5, 6, 7])) {
    const of = expressionOf(nearRing);
    const properties = value(of, 'properties');
    expect(properties.map(({ question }) => value(of, question))).toEqual(
      Object.values(HOLDS).map((holds) => holds(nearRing)),
    );
    const prose = JSON.stringify([properties, value(of, 'radicals'), value(of, 'about-near-ring-element(0)')]);
    expect(prose).not.toMatch(/undefined|NaN|Infinity/);
  }
});

test('witnesses are worked in the convention of the reader', () => {
  const constant = 'nearring(Z2, [[0,0],[1,1]])';
  expect(reason(constant, 'is-zero-symmetric')).toBe('1·0 = 1.');
  expect(reason(constant, 'is-zero-symmetric', 'left')).toBe('0·1 = 1.');
  expect(reason(constant, 'is-distributive', 'left')).toBe('(0 + 0)·1 = 1 but 0·1 + 0·1 = 0.');
  expect(reason('Zmod(6)', 'is-local')).toBe('2 + 3 = 5 is a unit, though neither summand is.');
});

test('a near-ring of maps and its tables agree on the questions that both answer', () => {
  const questions = ['size', 'is-abelian', 'is-distributive', 'is-ring', 'is-zero-symmetric', 'zero-part-is-ring'];
  for (const of of ['I(S3)', 'P(Z4)', 'M(Z3)', 'E(V4)', 'P(S3)'])
    expect(questions.map((question) => value(`tabulated(${of})`, question))).toEqual(
      questions.map((question) => value(of, question)),
    );
});

test('ideal arithmetic in ℤ/12ℤ is that of divisors', () => {
  const answers = {
    'generated-ideal([8, 6])': [0, 2, 4, 6, 8, 10],
    'ideal-commutator([2], [2])': [0, 4, 8],
    'annihilator([4])': [0, 3, 6, 9],
    'noetherian-quotient([0, 4, 8], [0, 6])': [0, 2, 4, 6, 8, 10],
    'maximal-ideals': [
      [0, 3, 6, 9],
      [0, 2, 4, 6, 8, 10],
    ],
    'count(prime-ideals)': 3,
    'count(modular-left-ideals(2))': 2,
    'radical(½)': [0, 6],
    units: [1, 5, 7, 11],
    'count(endomorphisms)': '4',
  };
  for (const [question, expected] of Object.entries(answers)) expect(value('Zmod(12)', question)).toEqual(expected);
  expect(value('quotient(Zmod(12), [4])', 'is-local')).toBe(true);
  expect(value('subnearring(Zmod(12), [4])', 'is-near-field')).toBe(true);
});

test('the recorded steps end at the generated ideal', () => {
  for (const nearRing of census([6])) {
    const of = expressionOf(nearRing);
    expect(value(of, 'generated-ideal-steps([1])').steps.at(-1).lit).toEqual(value(of, 'generated-ideal([1])'));
  }
});

test('the types of some N-groups', () => {
  const types = ['M0(S5)', 'cyclic(0,1,0,0)', 'generated(Z4, [0,1,2,0], [0,0,2,0], [0,2,0,0], x -> x)', 'I(S3)'];
  expect(types.map((of) => value(of, 'n-group-type'))).toEqual([2, 1, 0, null]);
});

test('the designs of Ferrero pairs', () => {
  expect(value('planar(Z7, x -> 2x)', 'block-design')).toEqual({ v: 7, b: 14, r: 6, k: 3, lambda: 2 });
  // The lines through zero are subgroups, so their translates are the affine plane.
  expect(value('planar(Z3^2, x -> -x)', 'block-design(with-zero)')).toEqual({ v: 9, b: 12, r: 4, k: 3, lambda: 1 });
  expect(value('planar(Z9, x -> -x)', 'block-design(with-zero)').lambda).toBeNull();
});

test('the two Dickson near-fields of order 343 are not isomorphic', () => {
  expect(value('dickson(7, 3, 1)', 'is-isomorphic(dickson(7, 3, 2))')).toBe(false);
  expect(value('dickson(5, 2)', 'is-isomorphic(exceptional(I))')).toBe(false);
});

test.each([
  ['GF(6)', /not a power of a prime/],
  ['GF(2^11)', /2,048.*limit/],
  ['GF(99999999999999999999)', /limit/],
  ['Zmod(0)', /from 1 up/],
  ['matrices(4, GF(2))', /65,536.*limit/],
  ['matrices(99999, Zmod(1))', /limit/],
  ['upper(2, dickson(3, 2))', /from a ring.*not distributive/],
  ['dickson(3, 4)', /4 divides n = 4 but not q − 1 = 2/],
  ['dickson(3, 2, 2)', /only one near-field/],
  ['dickson(3, 99999)', /limit/],
  ['exceptional(7)', /3,481.*limit/],
  ['exceptional(8)', /1 to 7/],
  ['planar(Z8, x -> 3x)', /fixed point 4/],
  ['planar(Z8, x -> 2x)', /not an automorphism/],
  ['planar(Z7, x -> x)', /other than the identity/],
  ['planar(Z7, x -> 2x, {1, 2})', /same orbit/],
  ['planar(Z7, x -> 2x, {0})', /Zero cannot/],
  ['quotient(GF(4), [1])', /holds 1 but not 1·t = t/],
  ['quotient(M(Z5), [0])', /have no numbers/],
  ['tabulated(M(Z5))', /too large to tabulate.*limit/],
  ['interpolation(P(S5), 4)', /limit of 50,000/],
  ['interpolation(GF(4), 2)', /near-ring of maps/],
  ['embedding(strictly-upper(5, GF(2)))', /2,048.*limit/],
])('%s is refused with its cause', (of, cause) => expect(ask(of, 'size').error).toMatch(cause));

test('a subgroup that is no ideal is refused with an offer that works', () => {
  const { offer } = ask('quotient(upper(2, GF(2)), [1])', 'size');
  expect(value(offer.expression, 'size')).toBe('2');
});
