import { close, type Subgroup } from '../group/closure';
import { wholeGroup } from '../group/subgroups';
import { ringFailure } from '../maps/map-laws';
import { zeroMover, zeroPartGenerators } from '../n-group/left-ideal';
import { orbit, type NGroup } from '../n-group/n-group';
import { nNormalSubgroups } from '../n-group/n-normal';
import { maximalMembers } from '../near-ring/maximal';
import { product } from '../numbers';
import { kernel } from './kernel';
import { generatorsOf } from './chains';
import { zeroSymmetricMembers } from './ideals';
import { twinsOf } from './members';
import {
  annihilating,
  factorOf,
  generatingPoints,
  imagesOf,
  primitivesOf,
  radicalOf,
  typeOf,
  type Factor,
  type Primitive,
} from './primitive';
import type { Whole } from './whole';

/** A simple factor in a series of Γ. It has no type if it is not monogenic. */
export interface SeriesFactor extends Factor {
  readonly type: 0 | 1 | 2 | null;
  /** Whether only N₀ acts on it, since the constants lie outside it. */
  readonly ofZeroPart: boolean;
}

/** A composition series of the N-group Γ from the top. Below the last term that holds the constants, it is one for N₀. */
export function seriesOf(nGroup: NGroup, zeroPart: () => NGroup): SeriesFactor[] {
  const { group } = nGroup;
  const constants = orbit(nGroup, group.zero);
  const factors: SeriesFactor[] = [];
  for (let top = wholeGroup(group); top.order > 1; top = factors.at(-1)!.bottom) {
    const ofZeroPart = !top.includes(constants);
    const acting = ofZeroPart ? zeroPart() : nGroup;
    const { section, nGroup: inside } = factorOf(acting, top, close(group, {}, []));
    const inGamma = ({ generators }: Subgroup): Subgroup =>
      close(
        group,
        {},
        generators.map((x) => section.lift[x]),
      );
    const maximal = maximalMembers(nNormalSubgroups(inside)).map(inGamma);
    const factor = factorOf(acting, top, maximal.findLast((lower) => lower.includes(constants)) ?? maximal.at(-1)!);
    const type = generatingPoints(factor.nGroup).length > 0 ? typeOf(factor.nGroup) : null;
    factors.push({ ...factor, type, ofZeroPart });
  }
  return factors;
}

/** N₀ acting on Γ, by its additive generators. */
export function zeroPartAction(whole: Whole): NGroup {
  const { group, nearRing } = whole;
  return { group, maps: [...zeroPartGenerators(nearRing), ...generatorsOf(zeroSymmetricMembers(whole).chain)] };
}

/** What a 2-primitive near-ring is. Each kind is recognised by lying in the named near-ring and having its size. */
export type PrimitiveKind =
  /** The linear or affine maps of GF(q)ⁿ. */
  | { kind: 'matrices' | 'affine'; q: number; n: number }
  | { kind: 'constants' }
  /** All maps that take one value on each of these many classes of points. */
  | { kind: 'all-maps'; classes: number }
  /**
   * The maps that commute with a group D of automorphisms, vanish at the `idle` non-zero points, and take one value on
   * each class of the others. There are fewer classes than points only if there is no identity.
   */
  | { kind: 'centralizer'; automorphisms: number; idle: number; classes: number }
  | { kind: 'other' };

/** By the density theorem, for a near-ring of this size that is faithful on an N-group of type 2. */
export function primitiveKind(nGroup: NGroup, size: bigint): PrimitiveKind {
  const { group } = nGroup;
  const order = BigInt(group.order);
  const hasConstants = zeroMover(nGroup) >= 0;
  const linear = { group, maps: zeroPartGenerators(nGroup) };
  const generators = generatingPoints(linear);
  const classesOf = (points: readonly number[]): number => new Set(points.map((x) => twinsOf(nGroup)[x])).size;
  const classes = classesOf(hasConstants ? group.elements() : generators);
  if (hasConstants && size === order) return { kind: 'constants' };
  if (hasConstants && size === order ** BigInt(classes)) return { kind: 'all-maps', classes };
  if (generators.length === 0) return { kind: 'other' };
  const q = imagesOf(generators[0], linear, linear).length;
  if (ringFailure(linear) === null) {
    const n = Math.round(Math.log(group.order) / Math.log(q));
    const isFull = size === order ** BigInt(hasConstants ? n + 1 : n);
    return isFull ? { kind: hasConstants ? 'affine' : 'matrices', q, n } : { kind: 'other' };
  }
  if (hasConstants || size !== order ** BigInt(classes / (q - 1))) return { kind: 'other' };
  return { kind: 'centralizer', automorphisms: q - 1, idle: group.order - 1 - generators.length, classes };
}

/** |N/(0 : M)|, the size of the near-ring that N induces on a factor. */
export const inducedSize = (whole: Whole, factor: Factor): bigint =>
  whole.order / kernel(whole.chain, annihilating(factor)).order();

/**
 * N-groups of type 2 whose annihilators meet in J₂, none of which can be left out. N/J₂ is a subdirect product of the
 * near-rings that N induces on them, and the sizes say whether it is all of the product.
 */
export function semisimpleParts(whole: Whole): { parts: Primitive[]; isDirect: boolean } {
  const radical = radicalOf(whole, '2').chain.order();
  const sized = primitivesOf(whole.nearRing)
    .filter(({ type }) => type === 2)
    .map((primitive) => ({ primitive, size: inducedSize(whole, primitive) }));
  const isDirect = (some: typeof sized): boolean => product(some.map(({ size }) => size)) * radical === whole.order;
  let kept = sized;
  for (const candidate of sized.toSorted((a, b) => (a.size < b.size ? -1 : 1))) {
    if (isDirect(kept)) break;
    const others = kept.filter((other) => other !== candidate);
    const readings = others.flatMap(({ primitive }) => annihilating(primitive));
    if (kernel(whole.chain, readings).order() === radical) kept = others;
  }
  return { parts: kept.map(({ primitive }) => primitive), isDirect: isDirect(kept) };
}
