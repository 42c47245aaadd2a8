import { expect, test } from 'vitest';
import { elementsOfKind } from '../../questions/near-ring/element-kinds';
import { HOLDS } from '../../questions/near-ring/property-registry';
import { span } from '../group/closure';
import { countEndomorphisms } from '../group/endomorphism-tree';
import { cyclicGroup, directProduct } from '../group/families';
import { automorphismGroup, automorphisms, endomorphisms } from '../group/homomorphisms';
import { members } from '../lattice/enumerate';
import { tabulate } from '../table/table';
import { allEndomorphisms, isOneToOne, sortedSets } from '../testing/naive';
import { census, naive } from '../testing/naive-near-ring';
import { idealCommutator } from './ideal-commutator';
import * as systems from './ideals';
import { maximalMembers } from './maximal';
import { NearRing } from './near-ring';
import { primeFailure } from './prime';
import { primitiveGroups, radical, RADICALS } from './radicals';
import { decompose } from './special-elements';

const small = census([1, 2, 3, 4, 5, 6, 7]);
/** Its radicals J₀ ⊂ J½ ⊂ J₁ all differ, which first happens at order 8. */
const separating = new NearRing(
  directProduct([cyclicGroup(4), cyclicGroup(2)]),
  tabulate(8, (a, b) => (b === 2 || b === 3 ? a & 6 : b >= 6 ? 4 * (a & 1) : 0)),
);
const cases = [...small, separating, ...census([8], 16), ...census([9], 12)].map((nearRing) => [
  nearRing,
  naive(nearRing),
]);
const setsOf = (subgroups) => sortedSets(Array.from(subgroups, ({ elements }) => elements));

test('the sample is the whole census to order 7, with near-rings that are not zero-symmetric', () => {
  expect(small.length).toBe(1 + 3 + 5 + 35 + 10 + 99 + 24);
  expect(small.filter((nearRing) => !HOLDS['zero-symmetric'](nearRing)).length).toBeGreaterThan(40);
});

test('each property agrees with its definition, and both holds and fails somewhere', () => {
  const outcomes = new Set();
  for (const [nearRing, known] of cases) {
    const found = Object.entries(HOLDS).map(([name, holds]) => [name, holds(nearRing)]);
    expect(Object.fromEntries(found)).toEqual(known.properties());
    for (const outcome of found) outcomes.add(String(outcome));
  }
  expect(outcomes.size).toBe(2 * 28);
});

test('special elements agree with their definitions, and each element splits into N₀ + N_c', () => {
  for (const [nearRing, { elements }] of cases) {
    const found = Object.keys(elements).map((kind) => [kind, elementsOfKind(nearRing, kind)]);
    expect(Object.fromEntries(found)).toEqual(elements);
    const splits = (a, [n0, nc]) =>
      elements['zero-symmetric'].includes(n0) && elements.constant.includes(nc) && nearRing.group.add(n0, nc) === a;
    expect(nearRing.group.elements().every((a) => splits(a, decompose(nearRing, a)))).toBe(true);
  }
});

test('the five lattices agree with their definitions', () => {
  for (const [nearRing, { lattices }] of cases)
    for (const [name, sets] of Object.entries(lattices))
      expect(setsOf(members(systems[name](nearRing))), name).toEqual(sortedSets(sets));
});

test('maximal and prime ideals agree with their definitions', () => {
  for (const [nearRing, { lattices, maximal, isPrime }] of cases) {
    for (const name of ['ideals', 'leftIdeals', 'rightIdeals'])
      expect(setsOf(maximalMembers(systems[name](nearRing))), name).toEqual(sortedSets(maximal(lattices[name])));
    const primes = lattices.ideals.filter((ideal) => !primeFailure(nearRing, span(nearRing.group, ideal)));
    expect(primes).toEqual(lattices.ideals.filter(isPrime));
  }
});

test('radicals and ν-modular left ideals agree with their definitions, and no two radicals always coincide', () => {
  const gaps = new Set();
  for (const [nearRing, known] of cases) {
    const found = RADICALS.map((name) => radical(nearRing, name).sorted());
    expect(found).toEqual(RADICALS.map(known.radical));
    for (const nu of [0, 1, 2]) {
      const kernels = primitiveGroups(nearRing).flatMap(({ type, kernels }) => (type >= nu ? kernels : []));
      expect(setsOf(kernels)).toEqual(sortedSets(known.modular(nu)));
    }
    for (const i of [0, 1, 2]) if (found[i].length < found[i + 1].length) gaps.add(i);
  }
  expect(gaps.size).toBe(3);
});

test('the commutator of ideals is that of universal algebra', () => {
  const sample = cases.filter(([{ size }], i) => size < 6 || (size < 9 && i % (size === 8 ? 40 : 5) === 0));
  for (const [nearRing, { lattices, commutator }] of sample) {
    const ideals = lattices.ideals.filter((ideal) => ideal.length > 1).slice(-4);
    for (const I of ideals)
      for (const J of ideals)
        expect(idealCommutator(nearRing, span(nearRing.group, I), span(nearRing.group, J)).sorted()).toEqual(
          commutator(I, J),
        );
  }
});

test('endomorphisms and automorphisms are those of (N, +) that respect products', () => {
  const sorted = (maps) => Array.from(maps, String).sort();
  for (const [nearRing] of cases.filter(([{ size }], i) => size < 8 || i % 10 === 0)) {
    const elements = nearRing.group.elements();
    const all = allEndomorphisms(nearRing.group).filter((f) =>
      elements.every((a) => elements.every((b) => f[nearRing.multiply(a, b)] === nearRing.multiply(f[a], f[b]))),
    );
    const [of, bijective] = [nearRing.withProducts(), all.filter(isOneToOne)];
    expect([sorted(endomorphisms(of)), sorted(automorphisms(of))]).toEqual([sorted(all), sorted(bijective)]);
    expect([countEndomorphisms(of), automorphismGroup(of).order].map(Number)).toEqual([all.length, bijective.length]);
  }
});
