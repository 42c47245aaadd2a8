import type { Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { isEndomorphism, keyOf, type Values } from '../group/maps';
import { subgroupSection, type Section } from '../group/subgroups';
import { perObject } from '../lazy';
import { ELEMENT_LIMIT } from '../limits';
import type { Chain } from '../maps/chain';
import type { MapNearRing } from '../maps/map-near-ring';
import { growing, isSurelyLarge } from '../maps/size';
import { zeroPart } from '../n-group/left-ideal';
import { inducedMaps, orbit, type NGroup } from '../n-group/n-group';
import { silent, type Progress } from '../progress';
import { Refusal } from '../refusal';
import { generatorsOf } from './chains';

/** An answer is proved, or wrong with a probability below 2⁻⁶⁴. */
export type Certainty = 'proved' | 'bounded-error';

export const weakest = (...all: Certainty[]): Certainty => (all.includes('bounded-error') ? 'bounded-error' : 'proved');

/** A subgroup of (N, +), with how sure it is that it is the one asked for. */
export interface Part {
  readonly chain: Chain;
  readonly certainty: Certainty;
}

/** A near-ring of maps with the chain of all its members. */
export interface Whole extends Part {
  readonly nearRing: MapNearRing;
  readonly group: Group;
  readonly order: bigint;
  /** Generators of (N, +). */
  readonly summands: readonly Values[];
  /** The endomorphisms φ for which a generator is a constant plus φ. */
  readonly linearParts: readonly Values[];
  /** The other generators. */
  readonly nonAffine: readonly Values[];
}

/** Whether N has more elements than a table may. */
export const isTooLargeToTabulate = (nearRing: MapNearRing): boolean =>
  isSurelyLarge(nearRing) || (!nearRing.centralizes && growing(nearRing).prove().chain.order() > ELEMENT_LIMIT);

const known = new WeakMap<MapNearRing, Whole>();

export function wholeOf(nearRing: MapNearRing, progress: Progress = silent): Whole {
  if (known.has(nearRing)) return known.get(nearRing)!;
  const { group, maps, centralizes } = nearRing;
  const grown = growing(nearRing).grow(progress);
  const asDefined = grown.chain.order() === centralizes?.size;
  const { chain, standing } = asDefined ? grown : grown.settle(progress);
  const isAffine = (e: Values): boolean => isEndomorphism(group, zeroPart(group, e));
  const [inputs, strong] = [chain.inputs.map(({ values }) => values), generatorsOf(chain)];
  const whole: Whole = {
    nearRing,
    group,
    chain,
    order: chain.order(),
    certainty: asDefined || standing.certainty === 'proved' ? 'proved' : 'bounded-error',
    summands: inputs.length < strong.length ? inputs : strong,
    linearParts: maps.filter(isAffine).map((e) => zeroPart(group, e)),
    nonAffine: maps.filter((e) => !isAffine(e)),
  };
  known.set(nearRing, whole);
  return whole;
}

/** N before its chain is built. A method that gets by with the generators answers, and any other is refused. */
export function withoutChain(nearRing: MapNearRing): Whole {
  const whole = { nearRing, group: nearRing.group };
  const get = (): never => {
    throw new Refusal('It has not been worked out yet.');
  };
  for (const field of ['chain', 'order', 'certainty', 'summands', 'linearParts', 'nonAffine'] satisfies (keyof Whole)[])
    Object.defineProperty(whole, field, { get });
  return whole as Whole;
}

/** An orbit Nγ as an N-group of its own, with the points that have it. */
export interface Orbit {
  readonly subgroup: Subgroup;
  readonly section: Section;
  readonly nGroup: NGroup;
  readonly points: number[];
}

/** The distinct orbits, the smallest first. */
export const orbitsOf = perObject((nearRing: NGroup): Orbit[] => {
  const found = new Map<string, Orbit>();
  for (const gamma of nearRing.group.elements()) {
    const subgroup = orbit(nearRing, gamma);
    const key = keyOf(subgroup.sorted());
    if (!found.has(key)) {
      const section = subgroupSection(nearRing.group, subgroup);
      const nGroup = { group: section.group, maps: inducedMaps(nearRing.maps, section) };
      found.set(key, { subgroup, section, nGroup, points: [] });
    }
    found.get(key)!.points.push(gamma);
  }
  return [...found.values()].sort((a, b) => a.subgroup.order - b.subgroup.order);
});
