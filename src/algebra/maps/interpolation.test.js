import { expect, test } from 'vitest';
import { automorphisms, randomEndomorphism, withoutMaps } from '../group/homomorphisms';
import { constantMap, identityMap, invertMap, mapOf } from '../group/maps';
import { seededRandom } from '../random';
import { check, groups, nGroups, seeds } from '../testing/arbitrary';
import { after, closeUnder, range, runProgram } from '../testing/naive';
import { basisUnder, extendFrom } from './centralizer';
import { fixedPointFreeGroups } from './fixed-point-free-search';
import { interpolationGap, targetFor } from './interpolation';
import { interpolate, kaiserMultiplication } from './lagrange';
import { realize } from './realize';
import { GrowingNearRing } from './size';
import { toProgram } from './term';

const subsets = (items, k) =>
  k === 0 ? [[]] : items.flatMap((x, i) => subsets(items.slice(i + 1), k - 1).map((rest) => [x, ...rest]));

/** The values that the members of N take on the points, by closing the tuples under + and the generators. */
function tuplesOn({ group, maps }, points) {
  const found = new Map([[String(points.map(() => group.zero)), points.map(() => group.zero)]]);
  const summands = new Map();
  const offer = (tuple) => {
    if (found.has(String(tuple))) return;
    summands.set(String(tuple), tuple);
    for (const known of found.values())
      for (const summand of summands.values()) {
        const sum = known.map((x, i) => group.add(x, summand[i]));
        found.set(String(sum), sum);
      }
  };
  for (const e of maps) offer(after(e, points));
  for (const tuple of found.values()) for (const e of maps) offer(after(e, tuple));
  return found;
}

/** A near-ring inside a random target. About half of them consist of affine maps. */
function insideTarget(group, random) {
  const choices = [null, ...fixedPointFreeGroups(group).groups];
  const symmetries = choices[random(2) * random(choices.length)];
  const basis = basisUnder(group, symmetries?.generators ?? []);
  const member = () =>
    extendFrom(
      basis,
      basis.sources.map((x) => (symmetries && x === group.zero ? x : random(group.order))),
    );
  const commutes = (s) =>
    (symmetries?.generators ?? []).every((alpha) => String(after(s, alpha)) === String(after(alpha, s)));
  const linear = [
    identityMap(group.order),
    ...range(3)
      .map(() => randomEndomorphism(withoutMaps(group), random))
      .filter(commutes),
  ];
  const constants = symmetries ? [] : [constantMap(group.order, random(group.order))];
  const maps = random(2) ? [member(), member()] : [...linear, ...constants];
  return { nGroup: { group, maps }, target: targetFor(group, symmetries), member };
}

test('k-interpolation agrees with closing every k-tuple, and a gap is one', () => {
  const sizes = new Set();
  check(120, groups(5, 2), seeds, (group, seed) => {
    const { nGroup, target } = insideTarget(group, seededRandom(seed));
    for (const k of [1, 2, 3, 4]) {
      const most = Math.min(k, target.points.length);
      const expected = subsets(target.points, most).every(
        (points) => tuplesOn(nGroup, points).size === group.order ** most,
      );
      const gap = interpolationGap(nGroup, target, k);
      expect(gap === null).toBe(expected);
      if (gap) expect(tuplesOn(nGroup, gap.points).has(String(gap.values))).toBe(false);
      sizes.add(gap?.points.length);
    }
  });
  expect(sizes).toEqual(new Set([undefined, 1, 2, 3, 4]));
});

test('Theorem 11.1 agrees with the size, and Algorithm 3 then realizes any member', () => {
  let realized = 0;
  check(100, groups(12), seeds, (group, seed) => {
    const { nGroup, target, member } = insideTarget(group, seededRandom(seed));
    const complete =
      new GrowingNearRing(nGroup).settle().chain.order() === BigInt(group.order) ** BigInt(target.points.length);
    expect(interpolationGap(nGroup, target, Infinity) === null).toBe(complete);
    if (!complete) return;
    const m = member();
    const term = interpolate(nGroup, target, kaiserMultiplication(nGroup), m);
    expect(runProgram(nGroup, toProgram(term, group, nGroup.maps).steps)).toEqual([...m]);
    realized++;
  });
  expect(realized).toBeGreaterThan(20);
});

test('the chain realizes any member of any near-ring of maps', () => {
  const methods = new Set();
  check(60, nGroups(12), seeds, (nGroup, seed) => {
    const { group, maps } = nGroup;
    const { chain } = new GrowingNearRing(nGroup).settle();
    const f = chain.randomValues(
      seededRandom(seed),
      mapOf(group.order, () => 0),
    );
    const { term, method } = realize(nGroup, f);
    expect(runProgram(nGroup, toProgram(term, group, maps).steps)).toEqual([...f]);
    methods.add(method);
  });
  expect(methods.size).toBe(2);
});

test('every fixed-point-free group is conjugate to exactly one on the list', () => {
  check(25, groups(15), (group) => {
    const all = [...automorphisms(withoutMaps(group))];
    const isFree = (alpha) => [1, group.order].includes(alpha.filter((value, x) => value === x).length);
    const free = all.filter(isFree);
    const keyOf = (elements) => String(elements.map(String).sort());
    const generated = free.flatMap((a) => free.map((b) => closeUnder([a, b], [after], String, group.order)));
    const expected = new Set(generated.filter((elements) => elements?.every(isFree)).map(keyOf));
    const classes = fixedPointFreeGroups(group).groups.flatMap(({ elements }) => [
      ...new Set(all.map((g) => keyOf(elements.map((alpha) => after(invertMap(g), after(alpha, g)))))),
    ]);
    expect(classes.sort()).toEqual([...expected].sort());
  });
});
