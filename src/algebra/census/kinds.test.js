import { expect, test } from 'vitest';
import { catalogue, smallGroup } from '../group/catalogue';
import { cyclicGroup, directProduct } from '../group/families';
import { NearRing, nearRingFailure } from '../near-ring/near-ring';
import { seededRandom } from '../random';
import { range } from '../testing/naive';
import { canonicalForm } from './canonical-form';
import { nearRingClasses, nearRingOf } from './census';
import { dealer } from './dealing';
import { classesOfKind } from './kinds';
import { relabelled } from './second-checks';

const random = seededRandom(32);
const product = (...orders) => directProduct(orders.map(cyclicGroup));
const count = (group, kind) => [...classesOfKind(group, kind)].length;

/** The kinds that a near-ring is of, from the definitions. */
function kindsOf(nearRing) {
  const { group } = nearRing;
  const N = group.elements();
  const [plus, times] = [(a, b) => group.add(a, b), (a, b) => nearRing.multiply(a, b)];
  const one = N.find((e) => N.every((a) => times(e, a) === a && times(a, e) === a));
  const rest = N.filter((a) => !N.some((b) => times(a, b) === one && times(b, a) === one));
  const ring = N.every((a) =>
    N.every(
      (b) => plus(a, b) === plus(b, a) && N.every((c) => times(c, plus(a, b)) === plus(times(c, a), times(c, b))),
    ),
  );
  const unital = one !== undefined;
  const local = unital && rest.length > 0 && rest.every((a) => rest.every((b) => rest.includes(plus(a, b))));
  return { unital, local, 'near-field': local && rest.length === 1, ring, 'unital-ring': ring && unital };
}

const keyOf = (nearRing, { automorphisms, members }) => {
  const { plus, times } = canonicalForm(nearRing);
  return `${plus.entries} ${times.entries} ${automorphisms} ${members}`;
};

/** Each narrow search, on a renumbered group, must give the classes that the search with a table of End(Γ) has. */
function compareKinds(id, scope, kinds) {
  const group = smallGroup(...id);
  const expected = Object.fromEntries(kinds.map((kind) => [kind, []]));
  for (const found of nearRingClasses(group, { scope })) {
    const nearRing = nearRingOf(group, found.pi);
    const isOf = kindsOf(nearRing);
    for (const kind of kinds) if (isOf[kind]) expected[kind].push(keyOf(nearRing, found));
  }
  const copy = relabelled(group, random);
  for (const kind of kinds) {
    const keys = Array.from(classesOfKind(copy, kind), (found) => {
      expect(nearRingFailure(copy, found.times())).toBeNull();
      return keyOf(new NearRing(copy, found.times()), found);
    });
    expect(keys.sort(), kind).toEqual(expected[kind].sort());
  }
}

const WITH_IDENTITY = ['unital', 'local', 'near-field', 'unital-ring'];

test.each(catalogue().filter(({ id }) => id[0] <= 10))('each kind on $name is that part of all classes', ({ id }) =>
  compareKinds(id, 'all', [...WITH_IDENTITY, 'ring']),
);

test.each(catalogue().filter(({ id }) => id[0] > 10 && id[0] < 32 && ![10, 11, 14].includes(id[1])))(
  'each kind with identity on $name is that part of the classes with identity',
  ({ id }) => compareKinds(id, 'unital', WITH_IDENTITY),
);

// OEIS A027623 and A037291.
test.each([
  [16, 'ring', 390],
  [27, 'ring', 59],
  [16, 'unital-ring', 50],
  [24, 'unital-ring', 11],
])('order %i has the published number of the kind %s', (order, kind, published) => {
  const groups = catalogue().filter(({ id }) => id[0] === order);
  expect(groups.reduce((sum, { id }) => sum + count(smallGroup(...id), kind), 0)).toBe(published);
});

test('the near-fields of order p² are the field, Dickson’s, and those of Zassenhaus', () => {
  expect([3, 5, 7, 11].map((p) => count(product(p, p), 'near-field'))).toEqual([2, 3, 3, 4]);
});

test.each(['unital', 'local', 'ring', 'unital-ring'])('the parts of a search for %s share out its classes', (kind) => {
  const found = (takes) =>
    Array.from(classesOfKind(product(4, 2, 2), kind, { takes }), ({ times }) => `${times().entries}`);
  const parts = range(3).map((index) => found(dealer({ index, of: 3 })));
  expect(parts.flat().sort()).toEqual(found().sort());
  expect(Math.min(...parts.map((part) => part.length))).toBeGreaterThan(0);
});

test('a group with too many automorphisms is refused before they are listed', () => {
  expect(() => count(product(2, 2, 2, 2, 2, 2), 'local')).toThrow(/319,979,520 automorphisms, past the limit/);
});
