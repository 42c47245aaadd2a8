import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { compatibleNearRing } from '../construction/interpolation';
import { mapOf } from '../group/maps';
import { silent } from '../progress';
import { seededRandom } from '../random';
import { plus, range } from '../testing/naive';
import { Chain } from './chain';
import { Level } from './chain-level';
import { meetsLevelBound } from './level-bound';
import { growing } from './size';
import { generatorTerm, valuesOfTerm } from './term';

test.each(['S4 x S3', 'D72', 'Z12 x Z12'])(
  'on %s, whose levels are split, a chain holds the right vectors and terms',
  (name) => {
    const { group } = evaluate(name);
    for (const seed of [1, 2, 3]) {
      const random = seededRandom(seed);
      const vectors = range(3).map(() => mapOf(2, () => random(group.order)));
      const chain = new Chain(group, 2);
      vectors.forEach((values, i) => chain.add({ values, term: generatorTerm(i) }));
      const sums = new Map([[String([group.zero, group.zero]), [group.zero, group.zero]]]);
      for (const sum of sums.values())
        for (const next of vectors.map((v) => plus(group)(sum, v))) sums.set(String(next), next);
      expect(chain.list().map(String).sort()).toEqual([...sums.keys()].sort());
      const { values, term } = chain.randomMember(random);
      expect(valuesOfTerm(term, group, vectors).slice(0, 2)).toEqual(values);
    }
  },
);

test('a full level on SL(2,9) takes under a third of what its 720 vectors would', () => {
  const { group } = evaluate('SL(2,9)');
  const level = new Level(group, 0, 720);
  for (const x of group.elements().toSorted((a, b) => group.elementOrders()[b] - group.elementOrders()[a]))
    if (level.places[x] < 0) level.adjoin({ values: mapOf(720, () => x), term: generatorTerm(0) }, () => {});
  expect(level.reached).toHaveLength(720);
  expect(level.bytes()).toBeLessThan((2 * 720 * 720) / 3);
});

test('conditions on two points need not make the level bound sharp', () => {
  const nearRing = compatibleNearRing(evaluate('Z3 x Z9').group);
  expect(meetsLevelBound(nearRing, growing(nearRing).prove().chain, silent)).toBe(false);
});
