import { expect, test } from 'vitest';
import { elementsOfKind } from '../../questions/near-ring/element-kinds';
import { HOLDS } from '../../questions/near-ring/property-registry';
import { catalogue, smallGroup } from '../group/catalogue';
import { span } from '../group/closure';
import { cyclicGroup, dicyclicGroup, dihedralGroup, directProduct } from '../group/families';
import { linearGroup } from '../group/linear';
import { Group } from '../group/group';
import { isomorphism } from '../group/homomorphisms';
import { mapOf } from '../group/maps';
import { quotientSection } from '../group/subgroups';
import { nonZeroOrbits } from '../maps/fixed-point-free';
import { polynomialNearRing } from '../maps/map-near-ring';
import { nearRingFailure, tabulateMaps } from '../near-ring/near-ring';
import { growing } from '../maps/size';
import { silent } from '../progress';
import { seededRandom } from '../random';
import { tabulate } from '../table/table';
import { check, groups, listedNearRings } from '../testing/arbitrary';
import { allSubgroups, isCongruenceClass, isNormal, range } from '../testing/naive';
import { census, naive, relabelledNearRing } from '../testing/naive-near-ring';
import { embedding, inducedNearRing } from './derived';
import { blocksOf, translationDesign } from './design';
import { ferreroNearRing, ferreroGroup } from './ferrero';
import { finiteField, primePower } from './field';
import { compatibleNearRing, localInterpolation, nonPolynomialMap } from './interpolation';
import {
  dicksonNearField,
  properDicksonPairs,
  dicksonVariants,
  EXCEPTIONAL,
  exceptionalNearField,
} from './near-fields';
import { matrixRing, residueRing } from './rings';

const isNearRing = ({ group, times }) => nearRingFailure(group, times) === null;
const sizeOf = (nearRing) => Number(growing(nearRing).prove().chain.order());
const unitGroup = (field) => new Group(tabulate(field.size - 1, (a, b) => field.multiply(a + 1, b + 1) - 1));

test('every prime power to 130 gives a field', () => {
  for (const q of range(131).filter(primePower)) {
    const field = finiteField(q);
    expect([isNearRing(field), HOLDS.commutative(field), HOLDS['near-field'](field)], `GF(${q})`).toEqual([
      true,
      true,
      true,
    ]);
  }
});

test('the numbering of field elements is fixed', () => {
  const field = finiteField(8);
  expect(field.group.names).toEqual(['0', '1', 't', 't+1', 't²', 't²+1', 't²+t', 't²+t+1']);
  expect(field.multiply(2, 4)).toBe(3);
});

test('matrices multiply rows by columns, wherever the zero of the entries stands', () => {
  const full = matrixRing(2, residueRing(3), 'matrices');
  const named = (name) => full.group.names.indexOf(name);
  expect(full.multiply(named('[1 2; 0 1]'), named('[1 0; 1 2]'))).toBe(named('[0 1; 1 2]'));
  expect(elementsOfKind(full, 'unit')).toHaveLength(48);
  const scalars = relabelledNearRing(residueRing(4), seededRandom(3));
  expect(scalars.group.zero).not.toBe(0);
  const [upper, strict] = [matrixRing(2, scalars, 'upper'), matrixRing(3, scalars, 'strictly-upper')];
  for (const ring of [full, upper, strict]) expect(isNearRing(ring) && HOLDS.ring(ring)).toBe(true);
  expect([upper, strict].map(HOLDS.nilpotent)).toEqual([false, true]);
});

test('every proper Dickson near-field within the limit is a near-field with centre GF(q)', () => {
  const pairs = properDicksonPairs();
  expect(pairs.map(([q, n]) => q ** n)).toEqual([
    9, 25, 49, 64, 81, 121, 169, 289, 343, 361, 529, 625, 625, 729, 841, 961,
  ]);
  expect(pairs.filter(([q, n]) => dicksonVariants(q, n).length > 1)).toEqual([
    [7, 3],
    [5, 4],
  ]);
  for (const [q, n] of pairs)
    dicksonVariants(q, n).forEach((_, i) => {
      const field = dicksonNearField(q, n, i + 1);
      expect(isNearRing(field) && HOLDS['near-field'](field), `(${q}, ${n})`).toBe(true);
      expect(elementsOfKind(field, 'central')).toHaveLength(q);
    });
  expect(isomorphism(unitGroup(dicksonNearField(3, 2)), dicyclicGroup(2))).not.toBeNull();
});

test('the exceptional near-fields have the multiplicative groups that Zassenhaus found', () => {
  const fields = EXCEPTIONAL.slice(0, 6).map(exceptionalNearField);
  for (const field of fields) expect(isNearRing(field) && HOLDS['near-field'](field)).toBe(true);
  const [tetrahedral, icosahedral] = [linearGroup('SL', 2, 3), linearGroup('SL', 2, 5)];
  const times = (group, n) => directProduct([group, cyclicGroup(n)]);
  const octahedral = unitGroup(fields[2]);
  expect([...new Set(octahedral.elementOrders())].sort()).toEqual([1, 2, 3, 4, 6, 8]);
  [tetrahedral, times(tetrahedral, 5), octahedral, times(octahedral, 11), icosahedral, times(icosahedral, 7)].forEach(
    (group, i) => expect(isomorphism(unitGroup(fields[i]), group), EXCEPTIONAL[i].numeral).not.toBeNull(),
  );
  expect(() => exceptionalNearField(EXCEPTIONAL[6])).toThrow(/3,481.*limit/);
});

test('Ferrero pairs give planar near-rings for any representatives, and designs with the counted parameters', () => {
  const group = cyclicGroup(13);
  for (const factor of [12, 3, 5, 4, 2]) {
    const automorphisms = ferreroGroup(group, [mapOf(13, (x) => (factor * x) % 13)]);
    const orbits = nonZeroOrbits(group, automorphisms);
    for (const chosen of [orbits, orbits.slice(-1)]) {
      const representatives = chosen.map((orbit) => orbit.at(-1));
      const nearRing = ferreroNearRing(group, automorphisms, representatives);
      expect(isNearRing(nearRing) && naive(nearRing).properties().planar).toBe(true);
    }
    for (const bases of [orbits, orbits.map((orbit) => [0, ...orbit])]) {
      const design = translationDesign(group, bases);
      const blocks = Array.from(blocksOf(group, bases, design), ({ points }) => points);
      const all = bases.flatMap((base) => range(13).map((g) => base.map((x) => (x + g) % 13).sort((a, b) => a - b)));
      expect(blocks.map(String).sort()).toEqual([...new Set(all.map(String))].sort());
      const through = (x, y) => blocks.filter((block) => block.includes(x) && block.includes(y)).length;
      const lambdas = new Set(range(13).flatMap((x) => range(x).map((y) => through(x, y))));
      expect([design.b, design.r, new Set(design.lambdas.keys())]).toEqual([blocks.length, through(5, 5), lambdas]);
    }
  }
});

test('a fixed point of a product of the generators is found', () => {
  const group = cyclicGroup(15);
  expect(() => ferreroGroup(group, [mapOf(15, (x) => (2 * x) % 15)])).toThrow(/fixed point/);
});

test('every near-ring to order 6 embeds, and its quotients are near-rings', () => {
  for (const nearRing of census([1, 2, 3, 4, 5, 6])) {
    const copy = tabulateMaps(embedding(nearRing));
    expect([copy.size, naive(copy).properties()]).toEqual([nearRing.size, naive(nearRing).properties()]);
    for (const ideal of naive(nearRing).lattices.ideals) {
      const section = quotientSection(nearRing.group, span(nearRing.group, ideal));
      const quotient = inducedNearRing(nearRing, section);
      const { project } = section;
      const respects = (a, b) => project[nearRing.multiply(a, b)] === quotient.multiply(project[a], project[b]);
      expect(range(nearRing.size).every((a) => range(nearRing.size).every((b) => respects(a, b)))).toBe(true);
    }
  }
});

/** How many maps there are whose every beginning passes the test. */
function countMaps(order, fits, start = []) {
  if (start.length === order) return 1;
  const longer = range(order).map((value) => [...start, value]);
  return longer.filter(fits).reduce((sum, next) => sum + countMaps(order, fits, next), 0);
}

test('the compatible maps are exactly those that keep every congruence', () => {
  check(25, groups(8, 4), (group) => {
    const normal = allSubgroups(group).filter((set) => isNormal(group, set));
    if (normal.length === 2) return;
    const compatible = compatibleNearRing(group);
    expect(normal.every((set) => isCongruenceClass(group, compatible.maps, set))).toBe(true);
    const keeps = (f, x, y) =>
      normal.every((set) => !set.includes(group.difference(x, y)) || set.includes(group.difference(f[x], f[y])));
    expect(sizeOf(compatible)).toBe(countMaps(group.order, (f) => f.every((_, x) => keeps(f, x, f.length - 1))));
  });
});

test('a group is 1-affine complete exactly when it has as many polynomial as compatible maps', () => {
  const complete = catalogue()
    .filter(({ id }) => id[0] <= 16)
    .filter(({ id }) => {
      const group = smallGroup(...id);
      const verdict = nonPolynomialMap(group, silent) === null;
      expect(verdict).toBe(sizeOf(polynomialNearRing(group)) === sizeOf(compatibleNearRing(group)));
      return verdict;
    });
  expect(complete.map(({ id }) => String(id))).toEqual(expect.arrayContaining(['2,1', '4,2', '8,5', '9,2', '16,2']));
  expect(complete.map(({ id }) => String(id))).not.toContain('3,1');
});

test('LₖN holds exactly the maps that N interpolates at every k points', () => {
  check(40, listedNearRings(6, 100), ({ members, ...nearRing }) => {
    const { order } = nearRing.group;
    const pointSets = range(2 ** order).map((mask) => range(order).filter((x) => mask & (1 << x)));
    for (const k of [1, 2, 3]) {
      const restrictions = pointSets
        .filter((points) => points.length > 0 && points.length <= k)
        .map((points) => [points, new Set(members.map((n) => String(points.map((x) => n[x]))))]);
      const fits = (f, onlyLast) =>
        restrictions.every(
          ([points, known]) =>
            (onlyLast && points.at(-1) !== f.length - 1) || known.has(String(points.map((x) => f[x]))),
        );
      const local = localInterpolation(nearRing, k);
      expect(local.maps.every((f) => fits(f, false))).toBe(true);
      if (k > 1 || order < 5) expect(sizeOf(local)).toBe(countMaps(order, (f) => fits(f, true)));
    }
  });
});

test('L₂P(Γ) is the near-ring of compatible maps', () => {
  for (const group of [dihedralGroup(4), dicyclicGroup(2), smallGroup(16, 11), smallGroup(12, 4)])
    expect(sizeOf(localInterpolation(polynomialNearRing(group), 2))).toBe(sizeOf(compatibleNearRing(group)));
});
