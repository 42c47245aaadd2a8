import type { Group } from '../group/group';
import { endomorphisms, startHomomorphism, withoutMaps } from '../group/homomorphisms';
import type { Values } from '../group/maps';
import { UNSET } from '../group/partial-homomorphism';
import { perObject } from '../lazy';
import type { NearRing } from './near-ring';

/** Up to this many endomorphisms are held, and trying each is quicker than a search. */
const FEW = 4096;

/** The elements that an additive map may send this one to, going by their orders. */
function possibleImages(group: Group, x: number): number[] {
  const orders = group.elementOrders();
  return group.elements().filter((image) => orders[x] % orders[image] === 0);
}

const fewEndomorphisms = perObject((group: Group): Values[] | null => {
  const most = group.generators().reduce((product, x) => product * possibleImages(group, x).length, 1);
  return most <= FEW ? [...endomorphisms(withoutMaps(group))] : null;
});

export const additiveMaps = (group: Group): Iterable<Values> =>
  fewEndomorphisms(group) ?? endomorphisms(withoutMaps(group));

/** x·d(y) + d(x)·y, which a derivation makes equal to d(x·y). */
const byProductRule = (nearRing: NearRing, d: ArrayLike<number>, x: number, y: number): number =>
  nearRing.group.add(nearRing.multiply(x, d[y]), nearRing.multiply(d[x], y));

function obeysProductRule(nearRing: NearRing, d: Values): boolean {
  for (let x = d.length - 1; x >= 0; x--)
    for (let y = d.length - 1; y >= 0; y--)
      if (d[nearRing.multiply(x, y)] !== byProductRule(nearRing, d, x, y)) return false;
  return true;
}

/** Backtracks over the images of additive generators. Any two known values force the value at their product. */
function* searchDerivations(nearRing: NearRing, spend?: (steps: number) => void): Generator<Values> {
  const { group } = nearRing;
  const partial = startHomomorphism(withoutMaps(group), withoutMaps(group), false)!;
  const { domain, values } = partial;
  function follow(x: number, y: number): boolean {
    const [product, image] = [nearRing.multiply(x, y), byProductRule(nearRing, values, x, y)];
    return values[product] === UNSET ? partial.extend(product, image) : values[product] === image;
  }
  function followFrom(start: number): boolean {
    for (let i = start; i < domain.length; i++) {
      spend?.(8 * i);
      for (let j = i; j >= 0; j--) if (!follow(domain[i], domain[j]) || !follow(domain[j], domain[i])) return false;
    }
    return true;
  }
  function* complete(): Generator<Values> {
    const point = group.generators().find((x) => values[x] === UNSET);
    if (point === undefined) return yield values.slice();
    const size = domain.length;
    for (const image of possibleImages(group, point)) {
      spend?.(size);
      if (!partial.extend(point, image)) continue;
      if (followFrom(size)) yield* complete();
      partial.retract(size);
    }
  }
  if (followFrom(0)) yield* complete();
}

/** The product rule at c·0, for a constant c, gives c = 0. So no other near-ring has a derivation, not even zero. */
const isZeroSymmetric = (nearRing: NearRing): boolean =>
  nearRing.group.generators().every((g) => nearRing.multiply(g, nearRing.group.zero) === nearRing.group.zero);

/** The additive maps d with d(x·y) = x·d(y) + d(x)·y. A long search reports its steps to `spend`. */
export function derivations(nearRing: NearRing, spend?: (steps: number) => void): Iterable<Values> {
  if (!isZeroSymmetric(nearRing)) return [];
  const few = fewEndomorphisms(nearRing.group);
  return few?.filter((d) => obeysProductRule(nearRing, d)) ?? searchDerivations(nearRing, spend);
}

export function nonZeroDerivation(nearRing: NearRing): Values | null {
  if (!isZeroSymmetric(nearRing)) return null;
  const { group } = nearRing;
  const isNonZero = (d: Values): boolean => group.generators().some((g) => d[g] !== group.zero);
  const few = fewEndomorphisms(group);
  if (few) return few.find((d) => isNonZero(d) && obeysProductRule(nearRing, d)) ?? null;
  for (const d of searchDerivations(nearRing)) if (isNonZero(d)) return d;
  return null;
}
