import { expect, test } from 'vitest';
import { randomEndomorphism, withoutMaps } from '../group/homomorphisms';
import { compose, mapOf } from '../group/maps';
import { seededRandom } from '../random';
import { check, groups, seeds } from '../testing/arbitrary';
import { range } from '../testing/naive';
import { centralizer } from './centralizer';
import { cutOut, productChain } from './equaliser';
import { GrowingNearRing } from './size';

const allTuples = (order, width) =>
  range(width).reduce((tuples) => tuples.flatMap((tuple) => range(order).map((x) => [...tuple, x])), [[]]);

const someEndomorphisms = (group, random) =>
  range(1 + random(2)).map(() => randomEndomorphism(withoutMaps(group), random));

test('cutting out equations leaves exactly their solutions', () => {
  check(40, groups(12), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const side = () => {
      const [s, position] = [randomEndomorphism(withoutMaps(group), random), random(3)];
      return (h) => s[h[position]];
    };
    const equations = range(2).map(() => ({ target: group, left: side(), right: side() }));
    const solutions = cutOut(productChain(group, range(3).map(group.generators)), equations);
    const expected = allTuples(group.order, 3).filter((h) =>
      equations.every(({ left, right }) => left(h) === right(h)),
    );
    expect(solutions.list().map(String).sort()).toEqual(expected.map(String).sort());
  });
});

test('a centralizer near-ring has as many members as there are commuting maps', () => {
  check(40, groups(6), seeds, (group, seed) => {
    const endomorphisms = someEndomorphisms(group, seededRandom(seed));
    const commutes = (f) => endomorphisms.every((s) => f.every((value, x) => f[s[x]] === s[value]));
    const count = allTuples(group.order, group.order).filter(commutes).length;
    expect(centralizer(group, endomorphisms).centralizes.size).toBe(BigInt(count));
  });
});

test('its generators commute with the endomorphisms and generate all of it', () => {
  check(60, groups(16), seeds, (group, seed) => {
    const endomorphisms = someEndomorphisms(group, seededRandom(seed));
    const nearRing = centralizer(group, endomorphisms);
    for (const f of nearRing.maps) for (const s of endomorphisms) expect(compose(f, s)).toEqual(compose(s, f));
    const { chain } = new GrowingNearRing(nearRing).grow();
    expect(chain.order()).toBe(nearRing.centralizes.size);
    expect(chain.has(mapOf(group.order, (x) => x))).toBe(true);
  });
});
