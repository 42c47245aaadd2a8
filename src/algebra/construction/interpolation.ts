import { close, span, type Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { keyOf, type Values } from '../group/maps';
import { normalRules, wholeGroup } from '../group/subgroups';
import { perObject } from '../lazy';
import { limitText } from '../limits';
import { orbit } from '../n-group/n-group';
import { Chain } from '../maps/chain';
import { allMaps, polynomialNearRing, type MapNearRing } from '../maps/map-near-ring';
import { growing } from '../maps/size';
import { ZERO } from '../maps/term';
import { range } from '../numbers';
import type { Progress } from '../progress';
import { Refusal } from '../refusal';
import { mapsMeeting, type Link } from './local-maps';

/** The maps that keep every congruence: f(x) ≡ f(y) modulo the normal closure of −x + y. */
export const compatibleNearRing = perObject((group: Group): MapNearRing => {
  const distinct = new Map<string, Subgroup>();
  const closures = group.elements().map((x) => {
    const closure = close(group, normalRules(group), [x]);
    const key = keyOf(closure.sorted());
    return distinct.get(key) ?? distinct.set(key, closure).get(key)!;
  });
  const isProper = ({ order }: Subgroup): boolean => order > 1 && order < group.order;
  if (!closures.some(isProper)) return allMaps(group);
  const whole = wholeGroup(group);
  return mapsMeeting(group, (point) => {
    // The earlier points in one coset have congruent values already, so one of them speaks for all.
    const neighbours = new Map(range(point).map((x) => [closures[group.difference(x, point)], x]));
    const links = [...neighbours].map(([modulo, x]): Link => ({ modulo, forced: (h) => h[x] }));
    return { range: whole, links: links.filter(({ modulo }) => isProper(modulo)) };
  });
});

/** A compatible map that is no polynomial, or null if the group is 1-affine complete. */
export function nonPolynomialMap(group: Group, progress: Progress): Values | null {
  const polynomials = growing(polynomialNearRing(group));
  return compatibleNearRing(group).maps.find((f) => !polynomials.grow(progress, f).chain.has(f)) ?? null;
}

/** The sets of so many numbers below a bound. */
export function* subsets(bound: number, size: number): Generator<number[]> {
  if (size === 0) return yield [];
  for (let last = size - 1; last < bound; last++) for (const rest of subsets(last, size - 1)) yield [...rest, last];
}

const SUBSET_LIMIT = 50_000;

/** LₖN, the maps that agree with some member of N on each set of k points. */
export function localInterpolation(nearRing: MapNearRing, k: number): MapNearRing {
  const { group } = nearRing;
  if (k >= group.order) return nearRing;
  const count = range(k).reduce((binomial, i) => (binomial * (group.order - i)) / (i + 1), 1);
  if (count > SUBSET_LIMIT)
    throw new Refusal(
      `A group of order ${group.order} has more sets of ${k} points than the limit of ${limitText(SUBSET_LIMIT)}.`,
    );

  const linkOn = (points: readonly number[]): Link => {
    const restrict = (h: Values): Values => Uint16Array.from(points, (x) => h[x]);
    const restrictions = new Chain(group, points.length);
    for (const { values } of growing(nearRing).settle().chain.inputs)
      restrictions.add({ values: restrict(values), term: ZERO });
    return {
      modulo: span(group, restrictions.valuesAt(points.length - 1)),
      forced: (h) => restrictions.approximate(restrict(h)).values.at(-1)!,
    };
  };
  const local = mapsMeeting(group, (point) => {
    const reach = orbit(nearRing, point);
    const earlier = k === 1 ? [] : [...subsets(point, Math.min(k - 1, point))];
    const links = earlier.map((points) => linkOn([...points, point]));
    return { range: reach, links: links.filter(({ modulo }) => modulo.order < reach.order) };
  });
  // One point needs only the orbits, which come from the generators.
  if (k === 1) return { ...local, restsOn: nearRing.restsOn };
  const { chain, standing } = growing(nearRing);
  return standing.certainty === 'proved' ? local : { ...local, restsOn: { source: nearRing, order: chain.order() } };
}
