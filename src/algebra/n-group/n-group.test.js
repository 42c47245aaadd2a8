import { expect, test } from 'vitest';
import { span } from '../group/closure';
import { countEndomorphisms, endomorphismGenerators, searchEndomorphisms } from '../group/endomorphism-tree';
import { constantMap, identityMap } from '../group/maps';
import { members as latticeMembers } from '../lattice/enumerate';
import { sortMembers } from '../lattice/lattice';
import { generatorTerm, valuesOfTerm } from '../maps/term';
import { seededRandom } from '../random';
import { check, listedNearRings, nGroups, seeds } from '../testing/arbitrary';
import {
  after,
  allEndomorphisms,
  allSubgroups,
  closeUnder,
  isCongruenceClass,
  isInvariant,
  isOneToOne,
  plus,
  range,
  sortedSets,
} from '../testing/naive';
import { commutatorTable, nCentre, nCommutator } from './commutator';
import { directFactors, factorRows } from './direct-product';
import { leftIdealOrbit, zeroMover, zeroPart, zeroSymmetricOrbit, zeroSymmetricSubgroups } from './left-ideal';
import { nClosure, pointsOf } from './n-group';
import { nNormalSubgroups } from './n-normal';
import { generatorOperators, orbitTerms, pairTerms, reach } from './reach';

const valuesAt = (maps, x) => [...new Set(maps.map((f) => f[x]))].sort((a, b) => a - b);

/** Gumm's commutator: generate a congruence of the algebra ξ from the pairs (y, y), and read off the class of zero. */
function gummCommutator({ group, maps }, xs, ys) {
  const n = group.order;
  const pair = (a, b) => a * n + b;
  const both = (f) => (p) => pair(f(Math.floor(p / n), 0), f(p % n, 1));
  const xi = range(n).flatMap((a) => xs.map((x) => pair(a, group.add(a, x))));
  const translations = xi.flatMap((q) => {
    const parts = [Math.floor(q / n), q % n];
    return [both((a, i) => group.add(a, parts[i])), both((a, i) => group.add(parts[i], a))];
  });
  const operations = [...translations, ...maps.map((e) => both((a) => e[a]))];
  const parent = range(n * n);
  const find = (p) => (parent[p] === p ? p : (parent[p] = find(parent[p])));
  const zero = pair(group.zero, group.zero);
  for (const pending = ys.map((y) => [zero, pair(y, y)]); pending.length > 0;) {
    const [p, q] = pending.pop();
    if (find(p) === find(q)) continue;
    parent[find(p)] = find(q);
    for (const operation of operations) pending.push([operation(p), operation(q)]);
  }
  return xs.filter((z) => find(pair(group.zero, z)) === find(zero));
}

test('orbits are the values of the members, and each term takes its value', () => {
  check(60, listedNearRings(12), seeds, (nGroup, seed) => {
    const { group, maps, members } = nGroup;
    const random = seededRandom(seed);
    const [a, b] = [random(group.order), random(group.order)];
    const orbit = orbitTerms(nGroup, a);
    expect(sortedSets([[...orbit.keys()]])).toEqual(sortedSets([valuesAt(members, a)]));
    for (const [value, term] of orbit) expect(valuesOfTerm(term, group, maps)[a]).toBe(value);

    const pairs = pairTerms(nGroup, a, b);
    expect(new Set(pairs.keys())).toEqual(new Set(members.map((f) => f[a] * group.order + f[b])));
    for (const [value, term] of pairs) {
      const f = valuesOfTerm(term, group, maps);
      expect(f[a] * group.order + f[b]).toBe(value);
    }

    const seeds = [a, b].map((x, i) => [x, generatorTerm(maps.length + i)]);
    const closure = reach(pointsOf(group), seeds, generatorOperators(nGroup));
    const holding = allSubgroups(group).filter(
      (set) => isInvariant(members, set) && set.includes(a) && set.includes(b),
    );
    expect(closure.size).toBe(Math.min(...holding.map((set) => set.length)));
    expect(nClosure(nGroup, [a, b]).elements).toEqual([...closure.keys()]);
    const symbols = [...maps, constantMap(group.order, a), constantMap(group.order, b)];
    for (const [value, term] of closure) expect(valuesOfTerm(term, group, symbols)[0]).toBe(value);
  });
});

test('the N-normal subgroups are the congruences, and the N₀-subgroups are those that N₀ keeps', () => {
  check(60, listedNearRings(12), (nGroup) => {
    const { group, members } = nGroup;
    const found = (system) => sortedSets([...latticeMembers(system)].map((member) => member.elements));
    const subgroups = allSubgroups(group);
    const zeroPart = members.filter((f) => f[group.zero] === group.zero);
    expect(found(nNormalSubgroups(nGroup))).toEqual(
      sortedSets(subgroups.filter((set) => isCongruenceClass(group, members, set))),
    );
    expect(found(zeroSymmetricSubgroups(nGroup))).toEqual(
      sortedSets(subgroups.filter((set) => isInvariant(zeroPart, set))),
    );
    for (const x of group.elements()) expect(zeroSymmetricOrbit(nGroup, x).sorted()).toEqual(valuesAt(zeroPart, x));
  });
});

test('Lγ is the set of values of the left ideal', () => {
  check(40, listedNearRings(12, 40), seeds, (nGroup, seed) => {
    const { group, members } = nGroup;
    const add = plus(group);
    const minus = (f) => f.map((x) => group.negate(x));
    const generator = members[seededRandom(seed)(members.length)];
    const ideal = new Map([[String(generator), generator]]);
    for (const l of ideal.values()) {
      const conjugates = members.map((n) => add(add(minus(n), l), n));
      const differences = members.flatMap((n) => members.map((m) => add(minus(after(n, m)), after(n, add(m, l)))));
      for (const f of [...[...ideal.values()].map((k) => add(k, l)), ...conjugates, ...differences])
        ideal.set(String(f), f);
    }
    const all = closeUnder([...ideal.values()], [add]);
    for (const x of group.elements()) expect(leftIdealOrbit(nGroup, [generator], x).sorted()).toEqual(valuesAt(all, x));
  });
});

test("the commutator, its table and the centre agree with Gumm's definition", () => {
  let beyondTheGroup = 0;
  check(70, nGroups(12), seeds, (nGroup, seed) => {
    const { group } = nGroup;
    const random = seededRandom(seed);
    const sorted = sortMembers(latticeMembers(nNormalSubgroups(nGroup)));
    const table = commutatorTable(nGroup, sorted);
    for (const [i, j] of range(3).map(() => [random(sorted.length), random(sorted.length)])) {
      const expected = gummCommutator(nGroup, sorted[i].sorted(), sorted[j].sorted());
      expect(nCommutator(nGroup, sorted[i], sorted[j]).sorted()).toEqual(expected);
      expect(sorted[table[i][j]].sorted()).toEqual(expected);
      if (group.isAbelian() && expected.length > 1) beyondTheGroup++;
    }
    const central = sorted.findLast((z) => gummCommutator(nGroup, z.sorted(), group.elements()).length === 1);
    expect(nCentre(nGroup).sorted()).toEqual(central.sorted());
  });
  expect(beyondTheGroup).toBeGreaterThan(3);
});

test('N-endomorphisms are counted, generated and split over a direct sum correctly', () => {
  let sums = 0;
  check(120, nGroups(8), seeds, (whole, seed) => {
    // Half of the time one map that fixes zero, since direct sums are rare otherwise.
    const nGroup = seed % 2 ? whole : { group: whole.group, maps: [zeroPart(whole.group, whole.maps[0])] };
    const { group, maps } = nGroup;
    const all = allEndomorphisms(group).filter((s) =>
      maps.every((e) => String(after(s, [...e])) === String(after(e, s))),
    );
    expect(countEndomorphisms(nGroup)).toBe(BigInt(all.length));
    expect(searchEndomorphisms(nGroup, undefined, undefined, true).count).toBe(BigInt(all.filter(isOneToOne).length));
    const generated = new Map([[String(identityMap(group.order)), identityMap(group.order)]]);
    for (const f of generated.values())
      for (const s of endomorphismGenerators(nGroup)) generated.set(String(after(f, s)), after(f, s));
    expect([...generated.keys()].sort()).toEqual(all.map(String).sort());

    const factors = zeroMover(nGroup) < 0 && directFactors(nGroup);
    if (!factors) return;
    expect(
      span(
        group,
        factors.flatMap((factor) => factor.generators),
      ).order,
    ).toBe(group.order);
    expect(factorRows(nGroup, factors).reduce((count, row) => count * row.fitting, 1)).toBe(all.length);
    sums++;
  });
  expect(sums).toBeGreaterThan(3);
});
