import { describe, expect, test } from 'vitest';
import { close } from '../group/closure';
import { keyOf } from '../group/maps';
import { members } from '../lattice/enumerate';
import { growing } from '../maps/size';
import { idealCommutator } from '../near-ring/ideal-commutator';
import { ideals, leftIdeals } from '../near-ring/ideals';
import { maximalMembers } from '../near-ring/maximal';
import { tabulateMaps } from '../near-ring/near-ring';
import { primeFailure } from '../near-ring/prime';
import { primitiveGroups, radical, RADICALS } from '../near-ring/radicals';
import * as special from '../near-ring/special-elements';
import { seededRandom } from '../random';
import { check, nGroups, seeds } from '../testing/arbitrary';
import { inducedSize, primitiveKind, semisimpleParts } from './anatomy';
import { sumAndIntersection } from './chains';
import { actionOnCosets, faithfulAction, tabulatedQuotient } from './cosets';
import { commutatorOfIdeals, generatedIdeal, generatedLeftIdeal } from './ideals';
import { idealLattice, maximalIdeals, properIdeal } from './lattice';
import { MEMBER_TESTS, walk } from './members';
import { primeIdeals } from './prime';
import { primitivesOf, radicalOf } from './primitive';
import { wholeOf } from './whole';

const RUNS = Number(process.env.RUNS ?? 1);

/** Near-rings of maps with their tables. About a third have constants. */
const tabulated = (most) =>
  nGroups(12)
    .filter((nearRing) => growing(nearRing).grow().chain.order() <= most)
    .map((nearRing) => ({ whole: wholeOf(nearRing), tables: tabulateMaps(nearRing) }));

const ELEMENT_TESTS = {
  idempotent: special.isIdempotent,
  nilpotent: special.isNilpotent,
  distributive: special.isDistributive,
  regular: special.isRegular,
  unit: special.isUnit,
  central: (tables, a) => special.nonCommuting(tables, a) === null,
};

const numbersIn = ({ elementMaps }, chain) => elementMaps.flatMap((map, a) => (chain.has(map) ? [a] : []));

const asKeys = (lists) => lists.map(String).sort();

describe('the methods without tables agree with the tables', () => {
  test('on generated ideals and left ideals, and on sums, intersections and commutators', () =>
    check(60 * RUNS, tabulated(256), seeds, ({ whole, tables }, seed) => {
      const random = seededRandom(seed);
      const both = (generate, system) => {
        const some = [0, 1].slice(random(2)).map(() => random(tables.size));
        const [part, expected] = [
          generate(
            whole,
            some.map((a) => tables.elementMaps[a]),
          ),
          close(tables.group, system(tables).rules, some),
        ];
        expect(numbersIn(tables, part.chain)).toEqual(expected.sorted());
        expect(part.chain.order()).toBe(BigInt(expected.order));
        return [part, expected];
      };
      const [[first, i], [second, j]] = [both(generatedIdeal, ideals), both(generatedIdeal, ideals)];
      const [left, l] = both(generatedLeftIdeal, leftIdeals);
      const { sum, intersection } = sumAndIntersection(first.chain, left.chain);
      expect(numbersIn(tables, sum)).toEqual(close(tables.group, {}, l.generators, i).sorted());
      expect(numbersIn(tables, intersection)).toEqual(i.sorted().filter((a) => l.has(a)));
      const commutator = commutatorOfIdeals(whole, first, second);
      expect(numbersIn(tables, commutator.chain)).toEqual(idealCommutator(tables, i, j).sorted());
    }));

  test('on the radicals and the N-groups of each type', () =>
    check(150 * RUNS, tabulated(256), ({ whole, tables }) => {
      for (const name of RADICALS)
        expect(numbersIn(tables, radicalOf(whole, name).chain)).toEqual(radical(tables, name).sorted());
      expect(asKeys(primitivesOf(whole.nearRing).map(({ type, nGroup }) => [type, nGroup.group.order]))).toEqual(
        asKeys(primitiveGroups(tables).map(({ type, kernels }) => [type, tables.size / kernels[0].order])),
      );
      const { parts, isDirect } = semisimpleParts(whole);
      if (tables.group.elements().every((a) => special.isZeroSymmetric(tables, a))) {
        expect(isDirect).toBe(true);
        for (const part of parts) expect(primitiveKind(part.nGroup, inducedSize(whole, part)).kind).not.toBe('other');
      }
    }));

  test('on the lattice of ideals', () =>
    check(120 * RUNS, tabulated(512), ({ whole, tables }) => {
      const expected = [...members(ideals(tables))].map((ideal) => ideal.sorted());
      const listed = ({ ideals: chains }) => asKeys(chains.map((chain) => numbersIn(tables, chain)));
      expect(listed(idealLattice(whole))).toEqual(asKeys(expected));
      expect(listed(maximalIdeals(whole))).toEqual(asKeys(maximalMembers(ideals(tables)).map((m) => m.sorted())));
      const primes = [...members(ideals(tables))].filter((ideal) => !primeFailure(tables, ideal));
      expect(listed(primeIdeals(whole))).toEqual(asKeys(primes.map((prime) => prime.sorted())));
      const proper = properIdeal(whole);
      if (proper) expect(expected.slice(1)).toContainEqual(numbersIn(tables, proper.chain));
      expect(proper === null).toBe(expected.length <= 2);
    }));

  test('on the members of each special kind', () =>
    check(40 * RUNS, tabulated(128), ({ whole, tables }) => {
      expect(Array.from(walk(whole.chain), keyOf).sort()).toEqual(tables.elementMaps.map(keyOf).sort());
      for (const [kind, passes] of Object.entries(MEMBER_TESTS))
        expect([kind, tables.elementMaps.map((map) => passes(whole, map))]).toEqual([
          kind,
          tables.group.elements().map((a) => ELEMENT_TESTS[kind](tables, a)),
        ]);
    }));

  test('on quotients', () =>
    check(30 * RUNS, tabulated(128), seeds, ({ whole, tables }, seed) => {
      const member = tables.elementMaps[seededRandom(seed)(tables.size)];
      const { chain } = generatedIdeal(whole, [member]);
      const inside = numbersIn(tables, chain);
      const above = [...members(ideals(tables))].filter((ideal) => inside.every((a) => ideal.has(a)));
      const action = faithfulAction(whole, chain);
      for (const quotient of [tabulatedQuotient(whole, chain), ...(action ? [tabulateMaps(action)] : [])]) {
        expect(quotient.size * inside.length).toBe(tables.size);
        expect([...members(ideals(quotient))].length).toBe(above.length);
      }
      const left = generatedLeftIdeal(whole, [member]).chain;
      const within = new Set(numbersIn(tables, left));
      const core = tables.group
        .elements()
        .filter((a) => tables.group.elements().every((b) => within.has(tables.multiply(a, b))));
      expect(wholeOf(actionOnCosets(whole, left)).order).toBe(BigInt(tables.size / core.length));
    }));
});
