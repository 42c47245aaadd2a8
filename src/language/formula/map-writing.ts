import type { Group } from '../../algebra/group/group';
import { isConstant, sameMap, type Values } from '../../algebra/group/maps';
import { unlessRefused } from '../../algebra/refusal';
import { readMap } from './map';
import { Source } from '../text/source';

/** The right side of a formula that the map may have, judged from its values on generators. */
function guess(group: Group, map: Values): string | null {
  const { names } = group;
  const fits = (f: (x: number) => number): boolean => group.generators().every((x) => f(x) === map[x]);
  if (isConstant(map)) return names[map[0]];
  if (fits((x) => x)) return 'x';
  const g = group.elements().find((by) => fits((x) => group.conjugate(x, by)));
  return g === undefined ? null : `-${/^\w+$|^\(.*\)$/.test(names[g]) ? names[g] : `(${names[g]})`} + x + ${names[g]}`;
}

/** A formula for a constant, the identity or an inner automorphism. Null unless `readMap` reads it as that very map. */
export function formulaOf(group: Group, map: Values): string | null {
  const right = guess(group, map);
  if (right === null) return null;
  const formula = `x -> ${right}`;
  return unlessRefused(() => sameMap(readMap(Source.of(formula), group), map)) ? formula : null;
}
