import { expect, test } from 'vitest';
import { innerAutomorphism } from '../group/maps';
import { silent } from '../progress';
import { rows } from '../table/table';
import { check, listedNearRings, nGroups } from '../testing/arbitrary';
import { allSubgroups, isCongruenceClass, isInvariant } from '../testing/naive';
import { census } from '../testing/naive-near-ring';
import {
  actionOfMaps,
  actionOfTable,
  compatibilityFailure,
  isCompatibleByGenerators,
  monogenicGenerator,
  partialGenerator,
  tamenessFailure,
} from './n-group-kinds';

const outcomes = new Set();

function compare(nGroup, members, action) {
  const { group } = nGroup;
  const points = group.elements();
  const orbitSizes = points.map((gamma) => new Set(members.map((n) => n[gamma])).size);
  const zeroPart = members.filter((n) => n[group.zero] === group.zero);
  const listed = new Set(members.map(String));
  const shift = (n, gamma) => points.map((delta) => group.add(n[group.add(gamma, delta)], group.negate(n[gamma])));
  const found = {
    monogenic: monogenicGenerator(nGroup) !== null,
    noPartialOrbit: partialGenerator(nGroup) === null,
    tame: tamenessFailure(nGroup) === null,
    compatible: compatibilityFailure(group, action) === null,
  };
  expect(found).toEqual({
    monogenic: orbitSizes.includes(group.order),
    noPartialOrbit: orbitSizes.every((size) => size === 1 || size === group.order),
    tame: allSubgroups(group).every((H) => !isInvariant(zeroPart, H) || isCongruenceClass(group, members, H)),
    compatible: members.every((n) => points.every((gamma) => listed.has(String(shift(n, gamma))))),
  });
  for (const outcome of Object.entries(found)) outcomes.add(String(outcome));
}

test('kinds of N-groups agree with their definitions, for tables and for maps', () => {
  for (const nearRing of census([2, 3, 4, 5, 6, 7]))
    compare(nearRing.actingOnItself(), rows(nearRing.times), actionOfTable(nearRing));
  check(80, listedNearRings(8, 130), ({ members, ...nGroup }) =>
    compare(nGroup, members, actionOfMaps(nGroup, silent)),
  );
  expect(outcomes.size).toBe(8);
});

test('with the identity and the conjugations among them, the generators decide whether Γ is compatible', () => {
  const seen = new Set();
  check(60, nGroups(8), (given) => {
    const { group } = given;
    const conjugations = [group.zero, ...group.generators()].map((g) => innerAutomorphism(group, g));
    const isCompatible = (nGroup) => compatibilityFailure(group, actionOfMaps(nGroup, silent)) === null;
    if (isCompatibleByGenerators(given, silent)) expect(isCompatible(given)).toBe(true);
    const larger = { group, maps: [...given.maps, ...conjugations] };
    seen.add(isCompatible(larger));
    expect(isCompatibleByGenerators(larger, silent)).toBe(isCompatible(larger));
  });
  expect(seen.size).toBe(2);
});
