import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { parseIdentity } from '../../language/identity/identity';
import { NAMED_LAWS } from '../../language/identity/laws';
import { sameMap } from '../group/maps';
import { tabulateMaps } from '../near-ring/near-ring';
import { silent } from '../progress';
import { check, listedNearRings } from '../testing/arbitrary';
import { nearRingAlgebra } from './algebra';
import { checkIdentity } from './check';
import { checkOnMaps, evaluateOnMaps } from './maps';
import { membersOf } from './members';
import { atAPoint, searchOrbits } from './pointwise';
import { compile } from './program';

const read = (text) => parseIdentity(text, { kind: 'near-ring', names: [] });
const LAWS = [
  ...NAMED_LAWS['near-ring'].slice(0, 10).map(({ text }) => text),
  '2x = 0',
  'x(-y) = -xy',
  '6x + y = y',
].map(read);

test('the orbits decide what the tables decide, in both conventions, with members as counterexamples', () =>
  check(40, listedNearRings(8, 100), ({ group, maps, members }) => {
    const nearRing = { group, maps };
    const isMember = (map) => members.some((member) => sameMap(map, member));
    for (const convention of ['right', 'left'])
      for (const law of LAWS) {
        const holds = checkIdentity(nearRingAlgebra(tabulateMaps(nearRing), convention), law).counterexample === null;
        const source = membersOf(nearRing, silent);
        const { samples, complete } = searchOrbits(
          atAPoint(compile(law), convention),
          law.variables.length,
          group,
          source,
          1e9,
          silent,
        );
        expect([complete, samples === null]).toEqual([true, holds]);
        const { counterexample } = checkOnMaps(nearRing, law, { convention });
        expect(counterexample === null).toBe(holds);
        for (const assignment of holds ? [] : [counterexample, samples.map(source.extend)]) {
          expect(assignment.every(isMember)).toBe(true);
          expect(sameMap(...evaluateOnMaps(compile(law), group, assignment, convention))).toBe(false);
        }
      }
  }));

test.each([
  ['M(S4)', '(x + y)z = xz + yz', 'composition'],
  ['M0(Z100)', 'x*0 = 0', 'tuple-orbits'],
  ['I(S4)', 'x*0 = 0', 'tuple-orbits'],
  ['E(Z2^6)', 'x(y + z) = xy + xz', 'linearity'],
  ['P(Z2^4)', 'x(y + z) + x*0 = xy + xz', 'tuple-orbits'],
  ['E(Z2^3)', 'x^87 = x^3', 'tuple-orbits'],
  ['M(Z6)', 'x^65 = x^5', 'tuple-orbits'],
  ['M(A4)', '6x + 6y = 0', 'point-orbits'],
])('%s satisfies %s', (expression, law, method) =>
  expect(checkOnMaps(evaluate(expression).nearRing, read(law))).toMatchObject({
    method,
    counterexample: null,
    complete: true,
  }),
);

test('a true law that reads too many points is left undecided', () => {
  const verdict = checkOnMaps(evaluate('M(Z12)').nearRing, read('x^27731 = x^11'), { workLimit: 1e6 });
  expect(verdict).toMatchObject({ counterexample: null, complete: false });
});
