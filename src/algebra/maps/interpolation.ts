import type { Group } from '../group/group';
import { zeroPartGenerators } from '../n-group/left-ideal';
import { orbit, pairOrbit, pairsOf, type NGroup } from '../n-group/n-group';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { nonZeroOrbits, type FixedPointFreeGroup } from './fixed-point-free';
import { zeroPartRingFailure } from './map-laws';
import type { MapNearRing } from './map-near-ring';

/**
 * The near-ring to compare N with: M_{D⁰}(Γ), or M(Γ) if there is no D. A member of it takes any values at the free
 * points, and those fix the rest (Binder–Mayr, Theorem 8.2).
 */
export interface Target {
  readonly symmetries: FixedPointFreeGroup | null;
  readonly points: readonly number[];
}

export const targetFor = (group: Group, symmetries: FixedPointFreeGroup | null): Target => ({
  symmetries,
  points: symmetries ? nonZeroOrbits(group, symmetries).map(([first]) => first) : group.elements(),
});

/** Values that a member of the target takes at some points, and no member of N does. */
export interface Gap {
  points: number[];
  values: number[];
}

function pointGap(nGroup: NGroup, { points }: Target): Gap | null {
  const { group } = nGroup;
  const point = points.find((x) => orbit(nGroup, x).order < group.order);
  if (point === undefined) return null;
  return { points: [point], values: [group.elements().find((v) => !orbit(nGroup, point).has(v))!] };
}

function missingPair(nGroup: NGroup, a: number, b: number): [number, number] | null {
  const { order } = nGroup.group;
  const reached = pairOrbit(nGroup, a, b);
  if (reached.order === order ** 2) return null;
  let pair = 0;
  while (reached.has(pair)) pair++;
  return [Math.floor(pair / order), pair % order];
}

/**
 * Proposition 10.5 and Theorem 10.1 for two points. N(a, b) is all of Γ × Γ once it holds a pair whose orbit is, so a
 * short random walk in it mostly saves the closure.
 */
function pairGap(nGroup: NGroup, { points, symmetries }: Target, progress: Progress): Gap | null {
  const { group, maps } = nGroup;
  const { ambient, apply } = pairsOf(group);
  const [full, random] = [new Uint8Array(ambient.order), seededRandom(1)];
  function meetsFull(start: number): boolean {
    let [p, q] = [apply(maps[0], start), apply(maps[maps.length - 1], start)];
    for (let step = 0; step < ambient.order && !full[p]; step++) {
      const image = apply(maps[random(maps.length)], random(4) === 0 ? start : p);
      [p, q] = [ambient.add(image, q), p];
    }
    return full[p] === 1;
  }
  const translates = (x: number): number[] => symmetries?.elements.map((alpha) => alpha[x]) ?? [x];
  for (const [i, b] of points.entries()) {
    progress('Interpolating at pairs of points', i, points.length);
    for (const a of points.slice(0, i)) {
      const values = meetsFull(a * group.order + b) ? null : missingPair(nGroup, a, b);
      if (values) return { points: [a, b], values };
      for (const u of translates(a))
        for (const v of translates(b)) full[u * group.order + v] = full[v * group.order + u] = 1;
    }
  }
  return null;
}

/** For a near-ring of affine maps that interpolates at two points and has more than two free ones: the least gap. */
function affineGap(nGroup: NGroup, { points, symmetries }: Target): Gap {
  const { group } = nGroup;
  const { zero } = group;
  const [a, b] = points.filter((x) => x !== zero);
  // An affine map that vanishes at all the other points vanishes at the last.
  const vanishing = (...at: number[]): Gap => ({
    points: at,
    values: at.map((_, i) => (i < at.length - 1 ? zero : a)),
  });
  if (symmetries) return vanishing(a, b, group.add(a, b));
  if (group.add(a, a) !== zero) return vanishing(zero, a, group.add(a, a));
  const linear = { group, maps: zeroPartGenerators(nGroup) };
  for (const other of points) {
    const values = other === zero || other === a ? null : missingPair(linear, a, other);
    if (values) return { points: [zero, a, other], values: [zero, ...values] };
  }
  return vanishing(zero, a, b, group.add(a, b));
}

/**
 * A gap on at most k points, or null if N has the k-interpolation property. N must lie in the target. Past two points
 * no orbit is needed: by Theorem 11.1, N is then the whole target unless N₀ is a ring.
 */
export function interpolationGap(
  nGroup: MapNearRing,
  target: Target,
  k: number,
  progress: Progress = silent,
): Gap | null {
  if (nGroup.centralizes?.size === BigInt(nGroup.group.order) ** BigInt(target.points.length)) return null;
  const most = Math.min(k, target.points.length);
  const gap = (most >= 1 && pointGap(nGroup, target)) || (most >= 2 && pairGap(nGroup, target, progress));
  if (gap) return gap;
  if (most <= 2 || zeroPartRingFailure(nGroup)) return null;
  const affine = affineGap(nGroup, target);
  return affine.points.length <= most ? affine : null;
}
