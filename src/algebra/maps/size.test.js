import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { automorphismGroup, withoutMaps } from '../group/homomorphisms';
import { addMaps, compose, constantMap, mapOf } from '../group/maps';
import { pairOrbit } from '../n-group/n-group';
import { silent } from '../progress';
import { seededRandom } from '../random';
import { check, groups, listedNearRings, nGroups, seeds } from '../testing/arbitrary';
import { after, closeUnder, plus, range } from '../testing/naive';
import { Chain } from './chain';
import { meetsLevelBound } from './level-bound';
import { allMaps, zeroPreservingMaps } from './map-near-ring';
import { exclusion } from './membership';
import { nearRingFailure, tabulateMaps } from '../near-ring/near-ring';
import { sampleInBatches } from './sampling';
import { GrowingNearRing } from './size';
import { spin } from './spinning';
import { ZERO } from './term';

function chainOf(group, vectors, automorphisms = []) {
  const symmetries = automorphisms.map((values) => ({ values, term: ZERO }));
  const chain = new Chain(group, vectors[0].length, symmetries);
  for (const values of vectors) chain.add({ values, term: ZERO });
  return chain;
}

test('a chain holds exactly the subgroup that its vectors generate', () => {
  check(60, groups(8), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const vectors = range(2).map(() => mapOf(3, () => random(group.order)));
    const expected = closeUnder(vectors, [plus(group)]);
    expect(chainOf(group, vectors).list().map(String).sort()).toEqual(expected.map(String).sort());
  });
});

test('a chain is complete when its vectors are sparse, so that some levels fill early', () => {
  check(150, groups(8), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const vectors = range(3).map(() => mapOf(3, () => (random(3) ? random(group.order) : group.zero)));
    const chain = chainOf(group, vectors);
    expect(chain.order()).toBe(BigInt(closeUnder(vectors, [plus(group)]).length));
  });
});

test('a chain with symmetries holds what the images of its vectors generate, and so do its inputs', () => {
  check(200, groups(32, 6), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const automorphisms = automorphismGroup(withoutMaps(group)).generators.filter(() => random(2));
    const vectors = range(1 + random(3)).map(() => mapOf(4, () => (random(4) ? random(group.order) : group.zero)));
    const images = new Map(vectors.map((vector) => [String(vector), vector]));
    for (const vector of images.values())
      for (const image of automorphisms.map((e) => compose(e, vector))) images.set(String(image), image);
    const expected = chainOf(group, [...images.values()]).order();
    const chain = chainOf(group, vectors, automorphisms);
    expect(chain.order()).toBe(expected);
    expect([...images.values()].every((image) => chain.has(image))).toBe(true);
    expect(chainOf(group, [mapOf(4, () => group.zero), ...chain.inputs.map(({ values }) => values)]).order()).toBe(
      expected,
    );
  });
});

test.each(['I(S4)', 'A(S3 x S3)'])('%s is the sums of all the composites of its generators', (expression) => {
  const { nearRing } = evaluate(expression);
  const composites = closeUnder(nearRing.maps, [after]).map((f) => Uint16Array.from(f));
  expect(new GrowingNearRing(nearRing).settle().chain.order()).toBe(chainOf(nearRing.group, composites).order());
});

test('the orbit of a pair is the values that the members take on it', () => {
  check(120, listedNearRings(12), (nearRing) => {
    const { order } = nearRing.group;
    for (const a of range(order))
      for (const b of range(a)) {
        const expected = new Set(nearRing.members.map((f) => f[a] * order + f[b]));
        expect(new Set(pairOrbit(nearRing, a, b).elements)).toEqual(expected);
      }
  });
});

test('size, membership and tables agree with listing N', () => {
  check(120, listedNearRings(12), seeds, (nearRing, seed) => {
    const { group, members } = nearRing;
    const random = seededRandom(seed);
    expect(new GrowingNearRing(nearRing).settle().chain.order()).toBe(BigInt(members.length));
    const known = new Set(members.map(String));
    for (const member of members.slice(0, 20)) {
      const neighbour = member.with(random(group.order), random(group.order));
      expect(exclusion(nearRing, Uint16Array.from(member))).toBeNull();
      expect(exclusion(nearRing, Uint16Array.from(neighbour)) === null).toBe(known.has(String(neighbour)));
    }
    const { group: additive, times, elementMaps } = tabulateMaps(nearRing);
    expect(nearRingFailure(additive, times)).toBeNull();
    const b = random(members.length);
    elementMaps.forEach((f, a) => {
      expect(String(elementMaps[additive.add(a, b)])).toBe(String(addMaps(group, f, elementMaps[b])));
      expect(String(elementMaps[times.entries[a * times.size + b]])).toBe(String(compose(f, elementMaps[b])));
    });
  });
});

test('spinning and sampling find an escape from a subgroup exactly when there is one', () => {
  const outcomes = new Set();
  check(150, listedNearRings(8), seeds, (nearRing, seed) => {
    const { group, maps, members } = nearRing;
    const random = seededRandom(seed);
    const chain = chainOf(group, [
      ...maps,
      ...range(random(3)).map(() => Uint16Array.from(members[random(members.length)])),
    ]);
    const closed = chain.list().every((h) => maps.every((e) => chain.has(after(e, h))));
    expect(spin(nearRing, maps, chain, silent) === null).toBe(closed);
    const { stranger } = sampleInBatches(nearRing, maps, chain, random, silent);
    expect(stranger === undefined).toBe(closed);
    if (stranger) expect(members.map(String)).toContain(String(stranger));
    if (meetsLevelBound(nearRing, chain, silent)) expect(closed).toBe(true);
    outcomes.add(closed);
  });
  expect(outcomes.size).toBe(2);
});

test('spinning alone, with no sampling, reaches the size that sampling does', () => {
  check(40, nGroups(10), (nearRing) => {
    const { group, maps } = nearRing;
    const chain = chainOf(group, maps);
    for (let h; (h = spin(nearRing, maps, chain, silent));)
      for (const e of maps) chain.add({ values: compose(e, h.values), term: ZERO });
    expect(new GrowingNearRing(nearRing).settle().chain.order()).toBe(chain.order());
    expect(chain.has(constantMap(group.order, group.zero))).toBe(true);
  });
});

test('the few generators of M(Γ) and M₀(Γ) give all of them', () => {
  check(30, groups(12), (group) => {
    for (const nearRing of [allMaps(group), zeroPreservingMaps(group)])
      expect(new GrowingNearRing(nearRing).prove().chain.order()).toBe(nearRing.centralizes.size);
  });
});
