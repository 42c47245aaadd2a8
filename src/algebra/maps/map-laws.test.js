import { expect, test } from 'vitest';
import { cyclicGroup } from '../group/families';
import { constantMap, mapOf } from '../group/maps';
import { seededRandom } from '../random';
import { check, groups, listedNearRings, seeds } from '../testing/arbitrary';
import { listNearRing, plus, range } from '../testing/naive';
import {
  abelianFailure,
  distributivityFailure,
  elementDistributivityFailure,
  ringFailure,
  zeroPartRingFailure,
} from './map-laws';
import { valuesOfTerm } from './term';

const everyPair = (members, law) => members.every((g) => members.every((h) => law(g, h)));

function naiveLaws(group, members) {
  const add = plus(group);
  const distributes = (f) =>
    everyPair(members, (g, h) => g.every((x, i) => f[group.add(x, h[i])] === group.add(f[x], f[h[i]])));
  const abelian = everyPair(members, (g, h) => String(add(g, h)) === String(add(h, g)));
  return { abelian, distributes, distributive: members.every(distributes) };
}

function expectWitness({ group, maps }, members, { gamma, a, b, term }) {
  for (const x of [a, b]) expect(members.some((f) => f[gamma] === x)).toBe(true);
  if (!term) return expect(group.add(a, b)).not.toBe(group.add(b, a));
  const f = valuesOfTerm(term, group, maps);
  expect(members.map(String)).toContain(String(f));
  expect(f[group.add(a, b)]).not.toBe(group.add(f[a], f[b]));
}

function expectZeroPart(nGroup, members) {
  const { group } = nGroup;
  const zeroPart = members.filter((f) => f[group.zero] === group.zero);
  const { abelian, distributive } = naiveLaws(group, zeroPart);
  const failure = zeroPartRingFailure(nGroup);
  expect(failure === null).toBe(abelian && distributive);
  if (failure) expectWitness(nGroup, zeroPart, failure);
  return failure;
}

test('the laws agree with testing all members, and each witness is one', () => {
  check(150, listedNearRings(12, 80), (nGroup) => {
    const { group, members } = nGroup;
    const { abelian, distributes, distributive } = naiveLaws(group, members);
    const failures = [abelianFailure(nGroup), distributivityFailure(nGroup), ringFailure(nGroup)];
    expect(failures.map((failure) => failure === null)).toEqual([abelian, distributive, abelian && distributive]);
    for (const failure of failures) if (failure) expectWitness(nGroup, members, failure);
    for (const f of members.slice(0, 5)) expect(elementDistributivityFailure(nGroup, f) === null).toBe(distributes(f));
    expectZeroPart(nGroup, members);
  });
});

test('N₀ is tested correctly when the constants take the generators somewhere new', () => {
  const outcomes = new Set();
  check(250, groups(9, 4), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const [point, value, k] = range(3).map(() => random(group.order));
    const bump = mapOf(group.order, (x) => (x === point ? value : group.zero));
    const maps = [bump, constantMap(group.order, random(group.order)), mapOf(group.order, (x) => group.multiple(k, x))];
    const members = listNearRing(group, maps, 70);
    if (members) outcomes.add(expectZeroPart({ group, maps }, members) === null);
  });
  expect(outcomes.size).toBe(2);
});

test('N₀ can fail to be a ring although every e₀ is additive on the orbits of N₀', () => {
  const group = cyclicGroup(16);
  const maps = [mapOf(16, (x) => (2 * x) % 16), constantMap(16, 1), mapOf(16, (x) => (x === 5 ? 8 : 0))];
  const { term, a, b } = zeroPartRingFailure({ group, maps });
  const f = valuesOfTerm(term, group, maps);
  expect(term.kind).not.toBe('generator');
  expect(f[0]).toBe(0);
  expect([a % 2, b % 2]).toEqual([0, 0]);
  expect(f[group.add(a, b)]).not.toBe(group.add(f[a], f[b]));
});
