import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogue, smallGroup } from '../group/catalogue';
import { Group } from '../group/group';
import { automorphisms, withoutMaps } from '../group/homomorphisms';
import { NearRing } from '../near-ring/near-ring';
import { lexicographic, range } from '../numbers';
import { renumbered } from './canonical-form';
import { nearRingClasses, nearRingOf } from './census';
import { labelAmong, labelOf, numberingOf } from './numbering';

/** By the definition: every automorphism is tried on every class, and whole tables are compared. */
function naiveNumbering(group, scope) {
  const all = [...automorphisms(withoutMaps(group))];
  return Array.from(nearRingClasses(group, { scope }), ({ pi }) => {
    const { times } = nearRingOf(group, pi);
    return all.map((alpha) => renumbered(times, alpha).entries).sort(lexicographic)[0];
  }).sort(lexicographic);
}

test.each([
  ...catalogue().flatMap(({ id }) => (id[0] <= 9 ? [[id, 'all']] : [])),
  [[12, 3], 'all'],
  [[8, 5], 'unital'],
  [[16, 3], 'unital'],
  [[16, 12], 'unital'],
  [[27, 4], 'unital'],
])('the classes on %j (%s) stand in the order of their least tables', (id, scope) => {
  const numbering = numberingOf(id, scope);
  const tables = range(numbering.count).map((k) => numbering.nearRingAt(k + 1).times.entries.join());
  expect(tables).toEqual(naiveNumbering(smallGroup(...id), scope).map((entries) => entries.join()));
});

test('a renumbered copy gets the same label, and the isomorphism leads back to the labelled tables', () => {
  const ids = fc.constantFrom([1, 1], [6, 1], [8, 3], [8, 5], [9, 2], [12, 1], [15, 1], [16, 10], [24, 15], [27, 3]);
  const copies = ids.chain((id) =>
    fc.tuple(fc.constant(id), fc.nat(), fc.shuffledSubarray(range(id[0]), { minLength: id[0] })),
  );
  fc.assert(
    fc.property(copies, ([id, seed, shuffle]) => {
      const scope = id[0] > 15 ? 'unital' : 'all';
      const numbering = numberingOf(id, scope);
      const place = 1 + (seed % numbering.count);
      const { group, times } = numbering.nearRingAt(place);
      const elements = Uint16Array.from(shuffle);
      const label = labelOf(new NearRing(new Group(renumbered(group.table, elements)), renumbered(times, elements)));
      expect(label).toMatchObject({ scope, id: [...id, place], among: numbering.count });
      for (const table of [group.table, times])
        expect(renumbered(table, label.isomorphism)).toEqual(renumbered(table, elements));
    }),
    { seed: 19, numRuns: 150 },
  );
});

test('the numbering with identity leaves out a near-ring that has none', () => {
  expect(labelAmong('unital', numberingOf([4, 2], 'all').nearRingAt(1))).toBeNull();
});
