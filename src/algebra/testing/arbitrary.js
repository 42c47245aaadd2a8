import fc from 'fast-check';
import { catalogue, smallGroup } from '../group/catalogue';
import { randomEndomorphism, withoutMaps } from '../group/homomorphisms';
import { mapOf } from '../group/maps';
import { relabelled } from '../census/second-checks';
import { seededRandom, shuffled } from '../random';
import { allSubgroups, isNormal, listNearRing, range } from './naive';

/** Runs a property on the same inputs every time. */
export const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 2026, numRuns });

export const seeds = fc.noBias(fc.noShrink(fc.nat()));

export { relabelled, shuffled };

/** Catalogue groups up to this order, relabelled. Non-abelian ones come up about half of the time. */
export function groups(greatest, least = 1) {
  const all = catalogue()
    .filter(({ id }) => id[0] <= greatest && id[0] >= least)
    .map(({ id }) => smallGroup(...id));
  const nonAbelian = all.filter((group) => !group.isAbelian());
  return seeds.map((seed) => {
    const random = seededRandom(seed);
    const pool = nonAbelian.length > 0 && random(3) === 0 ? nonAbelian : all;
    return relabelled(pool[random(pool.length)], random);
  });
}

/** A map with enough structure to generate a near-ring that is not everything. It often moves zero. */
export function structuredMap(group, random) {
  const pick = (items) => items[random(items.length)];
  const subgroups = allSubgroups(group);
  const [image, kernel] = [pick(subgroups), pick(subgroups.filter((set) => isNormal(group, set)))];
  const endomorphism = randomEndomorphism(withoutMaps(group), random);
  const noise = range(group.order).map(() => pick(image));
  const cosetOf = (x) => Math.min(...kernel.map((k) => group.add(x, k)));
  const bump = (x) => noise[cosetOf(x)];
  const pointed = (x) => group.difference(bump(group.zero), bump(x));
  const shapes = [
    (x) => endomorphism[x],
    (x) => group.add(noise[0], endomorphism[x]),
    bump,
    pointed,
    (x) => group.add(endomorphism[x], pointed(x)),
    (x) => (image.includes(x) ? x : group.zero),
  ];
  return mapOf(group.order, pick(shapes));
}

/** Groups with one to three structured maps. */
export const nGroups = (greatest, least = 2) =>
  fc.tuple(groups(greatest, least), seeds).map(([group, seed]) => {
    const random = seededRandom(seed);
    return { group, maps: range(1 + random(3)).map(() => structuredMap(group, random)) };
  });

/** The same, with `members` listing all of N. */
export const listedNearRings = (greatest, most) =>
  nGroups(greatest)
    .map((nGroup) => ({ ...nGroup, members: listNearRing(nGroup.group, nGroup.maps, most) }))
    .filter(({ members }) => members !== null);

/** The expression of an N-group from these generators. */
export function expressionOf({ group, maps }) {
  const table = range(group.order).map((a) => range(group.order).map((b) => group.add(a, b)));
  return `generated(group(${JSON.stringify(table)}), ${maps.map((map) => `[${map}]`).join(', ')})`;
}
