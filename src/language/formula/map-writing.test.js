import { expect, test } from 'vitest';
import { Group } from '../../algebra/group/group';
import { constantMap, innerAutomorphism } from '../../algebra/group/maps';
import { evaluate } from '../expression/evaluate';
import { formulaOf } from './map-writing';

test.each(['Z6', 'S4', 'D4', 'Q8', 'Z2 x S3', 'SL(2,3)', 'SmallGroup(16,3)'])(
  'constants and inner automorphisms of %s have formulas that read back inside an expression',
  (name) => {
    const { group } = evaluate(name);
    const maps = group.elements().flatMap((g) => [constantMap(group.order, g), innerAutomorphism(group, g)]);
    const formulas = maps.map((map) => formulaOf(group, map));
    expect(formulas).not.toContain(null);
    expect(evaluate(`generated(${name}, ${formulas.join(', ')})`).nearRing.maps).toEqual(maps);
  },
);

test('a map that only agrees on generators, or whose names would mislead, has no formula', () => {
  const { group } = evaluate('Z4');
  expect(formulaOf(group, Uint16Array.of(0, 1, 0, 3))).toBeNull();
  const named = new Group(group.table, ['x', 'a, b', '(', '1']);
  expect([0, 1, 2].map((g) => formulaOf(named, constantMap(4, g)))).toEqual([null, null, null]);
});
