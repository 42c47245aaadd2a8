import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { parseIdentity } from '../../language/identity/identity';
import { ask } from '../../questions/ask';
import { seededRandom } from '../random';
import { groupAlgebra, nearRingAlgebra } from './algebra';
import { followsFromLaws } from './normal-form';
import { compile } from './program';
import { naiveHolds } from './testing/terms';

test.each([
  ['S5', '(x*y*z*w*v)^-1 = v^-1*w^-1*z^-1*y^-1*x^-1'],
  ['A5', '[a*b*c, d*e*a] = c^-1*[a*b, d*e*a]*c*[c, d*e*a]'],
  ['Zmod(12)', 'a*b*c*d*e*f*g*h*i*j = j*i*h*g*f*e*d*c*b*a'],
  ['GF(64)', '(a + b + c)*(a + b + c + d*e*f) = a^2 + b^2 + c^2 + d*e*f*(a + b + c)'],
  ['dickson(7, 2)', '(a*(b + c) - d)*e*f = a*(b*e*f + c*e*f) - d*(e*f)'],
])('%s satisfies %s with no sweep', (expression, identity) => {
  const answer = ask(expression, `holds("${identity}")`);
  expect(answer).toMatchObject({ value: true, certainty: 'proved' });
  expect(answer.evaluations).toBeLessThan(1000);
});

function randomText(random, signs, depth) {
  if (depth === 0 || random(5) === 0) return ['x', 'y', 'x', 'y', '0', '#1'][random(6)];
  return `(${randomText(random, signs, depth - 1)} ${signs[random(signs.length)]} ${randomText(random, signs, depth - 1)})`;
}

test.each([
  ['S3', 'right'],
  ['Zmod(4)', 'right'],
  ['upper(2, GF(2))', 'right'],
  ['tabulated(M(Z2))', 'right'],
  ['tabulated(M(Z2))', 'left'],
  ['dickson(3, 2)', 'left'],
  ['tabulated(generated(S3, x -> (1 2), x -> (1 3)))', 'right'],
])('what follows from the laws of %s, read on the %s, holds there', (expression, convention) => {
  const { group, nearRing } = evaluate(expression);
  const algebra = group ? groupAlgebra(group) : nearRingAlgebra(nearRing, convention);
  const signature = { kind: group ? 'group' : 'near-ring', names: algebra.group.names };
  const random = seededRandom(1);
  let proved = 0;
  for (let i = 0; i < 3000; i++) {
    const [left, right] = [2, 3].map((depth) => randomText(random, group ? '+-' : '+-**', depth));
    const identity = parseIdentity(`${left} = ${right}`, signature);
    if (left === right || !followsFromLaws(compile(identity), algebra)) continue;
    expect(naiveHolds(algebra, identity), `${left} = ${right}`).toBe(true);
    proved++;
  }
  expect(proved).toBeGreaterThan(5);
});
