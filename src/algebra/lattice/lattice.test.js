import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { normalRules } from '../group/subgroups';
import { nSubgroups } from '../n-group/n-group';
import { nNormalSubgroups } from '../n-group/n-normal';
import { seededRandom } from '../random';
import { check, groups, listedNearRings, seeds, shuffled } from '../testing/arbitrary';
import { allSubgroups, isCongruenceClass, isInvariant, isNormal, sortedSets } from '../testing/naive';
import { countMembers, countsByFormula } from './count';
import { members, principalMembers } from './enumerate';
import { coveringPairs, sortMembers } from './lattice';
import { layOut } from './layout';

const setsOf = (...of) => sortedSets(Array.from(members(...of), (member) => member.elements));
const subgroupsOf = (expression) => ({ group: evaluate(expression).group, rules: {} });

test('subgroups and normal subgroups agree with the definition', () => {
  check(25, groups(18), (group) => {
    const all = allSubgroups(group);
    expect(setsOf({ group, rules: {} })).toEqual(sortedSets(all));
    expect(setsOf({ group, rules: normalRules(group) })).toEqual(sortedSets(all.filter((set) => isNormal(group, set))));
    expect(countMembers({ group, rules: {} })).toBe(BigInt(all.length));
  });
});

test('N-subgroups and congruences from generators agree with the definition on all of N', () => {
  check(80, listedNearRings(12), (nGroup) => {
    const all = allSubgroups(nGroup.group);
    expect(setsOf(nSubgroups(nGroup))).toEqual(sortedSets(all.filter((set) => isInvariant(nGroup.members, set))));
    expect(setsOf(nNormalSubgroups(nGroup))).toEqual(
      sortedSets(all.filter((set) => isCongruenceClass(nGroup.group, nGroup.members, set))),
    );
  });
});

test('the member of an element is the least that holds it, in whatever order the elements are asked for', () => {
  check(40, groups(18), seeds, (group, seed) => {
    const normal = allSubgroups(group).filter((set) => isNormal(group, set));
    const memberOf = principalMembers({ group, rules: normalRules(group) });
    for (const x of shuffled(group.elements(), seededRandom(seed))) {
      const least = group.elements().filter((y) => normal.every((set) => set.includes(y) || !set.includes(x)));
      expect(memberOf(x).sorted()).toEqual(least);
    }
  });
});

test('an interval holds exactly the members between its ends, and the formula counts them', () => {
  const system = subgroupsOf('Z8 x Z4 x Z3');
  const all = sortMembers(members(system));
  for (const bottom of all.slice(0, 8))
    for (const top of all.slice(-8).filter((member) => member.includes(bottom))) {
      const between = all.filter((member) => member.includes(bottom) && top.includes(member));
      expect(setsOf(system, { bottom, top })).toEqual(sortedSets(between.map((member) => member.elements)));
      for (const [order, count] of countsByFormula(system, { bottom, top }))
        expect(Number(count)).toBe(between.filter((member) => member.order === order).length);
    }
  expect(countMembers(subgroupsOf('Z2^10'))).toBe(229_755_605n);
});

test('edges are the covering pairs', () => {
  const all = sortMembers(members(subgroupsOf('S4')));
  const below = (a, b) => a !== b && a.elements.every((x) => b.has(x));
  const expected = all.flatMap((a, i) =>
    all.flatMap((b, j) => (below(a, b) && !all.some((c) => below(a, c) && below(c, b)) ? [[i, j]] : [])),
  );
  expect(coveringPairs(all)).toEqual(expected);
});

function drawing(expression) {
  const all = sortMembers(members(subgroupsOf(expression)));
  const edges = coveringPairs(all);
  return { edges, points: layOut(all.length, edges) };
}

test.each(['Z1', 'A4', 'S4', 'A5', 'Z2^5'])(
  'the layout of %s repeats, keeps nodes apart and has edges rising',
  (name) => {
    const { edges, points } = drawing(name);
    expect(drawing(name).points).toEqual(points);
    expect(new Set(points.map(({ x, y }) => `${x},${y}`)).size).toBe(points.length);
    expect(points.every(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1)).toBe(true);
    expect(edges.every(([a, b]) => points[a].y < points[b].y)).toBe(true);
  },
);

test.each(['Z36', 'D4', 'Q8', 'Z8 x Z2'])('the planar lattice of %s is drawn with no crossing', (name) => {
  const { edges, points } = drawing(name);
  const turn = (...ends) => {
    const [a, b, c] = ends.map((end) => points[end]);
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  const straddles = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < -1e-12;
  expect(edges.filter((e) => edges.some((f) => straddles(e, f) && straddles(f, e)))).toEqual([]);
});
