import { expect, test } from 'vitest';
import { identityOf, naiveValue, operationsOf, randomTerm } from '../../algebra/identity/testing/terms';
import { groupAlgebra, nearRingAlgebra } from '../../algebra/identity/algebra';
import { seededRandom } from '../../algebra/random';
import { evaluate } from '../expression/evaluate';
import { parseIdentity } from './identity';
import { TYPED, writeIdentity } from './writing';

const { names } = evaluate('D4').group;
const tidy = (kind, text, elements = names) => writeIdentity(parseIdentity(text, { kind, names: elements }), TYPED);

function refusal(kind, text) {
  try {
    parseIdentity(text, { kind, names, hasOne: () => false, hasZero: false });
  } catch ({ message, details: { spot } }) {
    return { message, at: spot.start, text: text.slice(spot.start, spot.end) };
  }
}

test.each([
  ['group', 'xy=yx', 'x*y = y*x'],
  ['group', 'x₁⁻¹·x_2² ≈ x_{1}^(-3) x2^{-1}', 'x1^-1*x2^2 = x1^-3*x2^-1'],
  ['group', '[x, y, #r²s] = #"s"#(r^3)#2', '[x, y, #6] = #4*#3*#2'],
  ['group', '2x − y + 0 = -(x+y)', '2x - y + 0 = -(x + y)'],
  ['near-ring', '-xy + 3*x*-y = 2', '-x*y + 3x*(-y) = 2'],
  ['near-ring', '0*x = 1*α^0', '0*x = 1*1'],
  ['semigroup', '(xy)^2 = {x}y', '(x*y)^2 = x*y'],
])('a %s reads %s', (kind, text, expected) => expect(tidy(kind, text)).toBe(expected));

test('a permutation is named by all its cycles', () => {
  const { names: cycles } = evaluate('S4').group;
  expect(tidy('group', '#(1 2)(3 4)(x) = #(1,2)', cycles)).toBe(
    `#${cycles.indexOf('(1 2)(3 4)')}*x = #${cycles.indexOf('(1 2)')}`,
  );
});

test.each([
  ['group', 'x*y =', 4, /Expected a variable.*text ends/],
  ['group', 'x*y', 2, /Expected an operation or =/],
  ['group', 'x**y = 1', 2, /found “\*”/],
  ['group', 'x*(y = 1', 2, /close this \(/],
  ['group', 'x*y + z = 1', 4, /one operation/],
  ['group', 'x + 1 = x', 4, /one operation/],
  ['group', 'x = y = z', 6, /one = only/],
  ['group', 'x^y = x', 2, /whole number/],
  ['group', 'x*#8 = x', 3, /no element “8”/],
  ['group', 'x*#q = x', 3, /No element is named/],
  ['group', '[x] = 1', 2, /comma/],
  ['group', 'x^99999999999999999 = 1', 2, /limit/],
  ['group', 'x; alert(1) = 1', 1, /found “;”/],
  ['near-ring', 'x^-1 = x', 1, /no inverses/],
  ['near-ring', '[x,y] = 0', 0, /Only a group/],
  ['near-ring', 'x*1 = x', 2, /no identity/],
  ['semigroup', 'x+y = y', 1, /only a product/],
  ['semigroup', 'x*y = 0', 6, /no zero/],
])('a %s refuses %s at position %i', (kind, text, at, message) =>
  expect(refusal(kind, text)).toMatchObject({ at, message: expect.stringMatching(message) }),
);

test('nesting is limited however it is written, and a flat word is not nesting', () => {
  for (const text of [`${'('.repeat(201)}x${')'.repeat(201)}`, `${'-'.repeat(5000)}x`, `[x${',y'.repeat(5000)}]`])
    expect(refusal('group', `${text} = x`).message).toMatch(/limit of 200/);
  expect(refusal('group', `${'('.repeat(200)}x${')'.repeat(200)} = ${'[x,y,z]'.repeat(5000)}`)).toBeUndefined();
});

test.each([
  ['S4', 'group', ['sum', 'multiple', 'commutator'], true],
  ['S4', 'group', ['sum', 'multiple', 'commutator'], false],
  ['upper(2, GF(3))', 'near-ring', ['sum', 'multiple', 'product', 'power'], false],
])('on %s a written term reads back with the same value', (expression, kind, kinds, multiplicative) => {
  const { group, nearRing } = evaluate(expression);
  const algebra = group ? groupAlgebra(group) : nearRingAlgebra(nearRing);
  const random = seededRandom(6);
  for (let run = 0; run < 300; run++) {
    const identity = { ...identityOf(3, randomTerm(random, kinds, 3, algebra.size, 4)), multiplicative };
    const again = parseIdentity(writeIdentity(identity, TYPED), { kind, names: algebra.group.names });
    const values = { x1: random(algebra.size), x2: random(algebra.size), x3: random(algebra.size) };
    const valueOf = ({ left, variables }) =>
      naiveValue(
        left,
        operationsOf(algebra),
        variables.map((name) => values[name]),
      );
    expect(valueOf(again)).toBe(valueOf(identity));
  }
});
