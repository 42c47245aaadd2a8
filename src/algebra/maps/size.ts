import {
  addMaps,
  compose,
  constantMap,
  identityMap,
  isBijective,
  isEndomorphism,
  keyOf,
  sameMap,
  type Values,
} from '../group/maps';
import { perObject } from '../lazy';
import { ELEMENT_LIMIT } from '../limits';
import { zeroPart } from '../n-group/left-ideal';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { Refusal } from '../refusal';
import { Chain } from './chain';
import { meetsLevelBound } from './level-bound';
import type { MapNearRing } from './map-near-ring';
import { sampleInBatches } from './sampling';
import { spin, spinPositions } from './spinning';
import { generatorTerm, ZERO } from './term';
import { composite, type Vector } from './vector';

/** How sure it is that the chain holds all of N. What it does hold is always in N. */
export type Standing =
  | { certainty: 'lower-bound' }
  | { certainty: 'bounded-error'; method: 'sampling'; samples: number }
  | { certainty: 'proved'; method: 'additive-generators' | 'level-bound' | 'spinning' };

/** Spinning is tried before sampling when its vectors are at most this long, or N is at most this large. */
const QUICK_SPIN = 256;
const FIRST_SAMPLES = 24;

/** N as the least subgroup H of Γ^Γ that holds the generators and has e∘H ⊆ H for each of them. */
export class GrowingNearRing {
  readonly chain: Chain;
  private own: Standing = { certainty: 'lower-bound' };
  private readonly nearRing: MapNearRing;
  private readonly generators: Vector[];
  /** The generators that are not a constant plus an endomorphism. The others need testing on H's generators only. */
  private readonly nonAffine: Vector[];
  /** The generators with which members have to be composed: not the identity, nor the chain's own symmetries. */
  private readonly composers: Vector[];
  private readonly random = seededRandom(1);
  private composed = -1;
  private grown = false;

  constructor(nearRing: MapNearRing, withTerms = false) {
    const { group, maps } = nearRing;
    this.nearRing = nearRing;
    this.generators = maps.map((values, index) => ({ values, term: withTerms ? generatorTerm(index) : ZERO }));
    const identity = identityMap(group.order);
    const acting = nearRing.additive ? [] : this.generators.filter((e) => !sameMap(e.values, identity));
    this.nonAffine = acting.filter((e) => !isEndomorphism(group, zeroPart(group, e.values)));
    // Symmetries save commutators, of which an abelian group has none.
    const isAutomorphism = ({ values }: Vector): boolean => isBijective(values) && isEndomorphism(group, values);
    const symmetries = group.isAbelian() ? [] : acting.filter(isAutomorphism);
    this.composers = acting.filter((e) => !symmetries.includes(e));
    this.chain = new Chain(group, group.order, symmetries);
  }

  /** A near-ring is no more certain than the one that it was built from. */
  get standing(): Standing {
    return (this.own.certainty === 'proved' && inheritedDoubt(this.nearRing)) || this.own;
  }

  /** The quick part, which nearly always reaches all of N. It ends early once the chain holds `target`. */
  grow(progress: Progress = silent, target?: Values): this {
    if (this.grown) return this;
    const done = (): boolean => target !== undefined && this.chain.has(target);
    if (this.nearRing.additive) this.chain.addStrongGenerators(this.generators);
    else {
      for (const generator of this.generators) this.chain.add(generator, progress);
      this.composeWithInputs(progress, done);
    }
    if (done()) return this;
    if (this.nonAffine.length === 0) this.own = { certainty: 'proved', method: 'additive-generators' };
    else this.sample(progress);
    this.grown = true;
    return this;
  }

  /** Goes on until the size is proved, or wrong with a probability below 2⁻⁶⁴. What it adds has no terms. */
  settle(progress: Progress = silent): this {
    if (this.grow(progress).own.certainty !== 'lower-bound' || this.tryLevelBound(progress)) return this;
    if (this.chain.order() <= QUICK_SPIN || spinPositions(this.nearRing).points.length <= QUICK_SPIN)
      return this.spin(progress);
    const maps = this.nonAffine.map((e) => e.values);
    for (;;) {
      const outcome = sampleInBatches(this.nearRing, maps, this.chain, this.random, progress);
      if ('samples' in outcome) {
        this.own = { certainty: 'bounded-error', method: 'sampling', samples: outcome.samples };
        return this;
      }
      this.chain.add({ values: outcome.stranger, term: ZERO }, progress);
      this.composeWithInputs(progress, () => false);
      if (this.tryLevelBound(progress)) return this;
    }
  }

  prove(progress: Progress = silent): this {
    const { restsOn } = this.nearRing;
    if (restsOn && growing(restsOn.source).prove(progress).chain.order() !== restsOn.order)
      throw new Refusal('Sampling missed members of the near-ring that this one was built from.');
    if (this.grow(progress).own.certainty === 'proved' || this.tryLevelBound(progress)) return this;
    return this.spin(progress);
  }

  private tryLevelBound(progress: Progress): boolean {
    const met = meetsLevelBound(this.nearRing, this.chain, progress);
    if (met) this.own = { certainty: 'proved', method: 'level-bound' };
    return met;
  }

  private spin(progress: Progress): this {
    const maps = this.nonAffine.map((e) => e.values);
    for (let h; (h = spin(this.nearRing, maps, this.chain, progress));) {
      this.absorb(h, progress);
      if (this.tryLevelBound(progress)) return this;
    }
    this.own = { certainty: 'proved', method: 'spinning' };
    return this;
  }

  /** Tests e∘h for random h until a few in a row add nothing. */
  private sample(progress: Progress): void {
    for (let quiet = 0; quiet < FIRST_SAMPLES; quiet++) {
      const h = this.chain.randomMember(this.random);
      if (this.nonAffine.every((e) => this.chain.has(compose(e.values, h.values)))) continue;
      this.absorb(h, progress);
      quiet = -1;
    }
  }

  private absorb(h: Vector, progress: Progress): void {
    this.addComposites(h, progress);
    this.composeWithInputs(progress, () => false);
  }

  private addComposites(h: Vector, progress: Progress): void {
    for (const e of this.composers) this.chain.add(composite(e, h), progress);
  }

  /** Adds e∘h for h = 0 and for every generator h of H, the new ones included. */
  private composeWithInputs(progress: Progress, done: () => boolean): void {
    const { inputs, group } = this.chain;
    const zero = { values: constantMap(group.order, group.zero), term: ZERO };
    for (; this.composed < inputs.length && !done(); this.composed++)
      this.addComposites(inputs[this.composed] ?? zero, progress);
  }
}

/** The one chain that all questions about a near-ring share. */
export const growing = perObject((nearRing: MapNearRing) => new GrowingNearRing(nearRing));

/** Chains on smaller groups are built about as fast as members can be guessed. */
const LEAST_GUESSED = 128;

/** Whether random sums and composites show more members than tables can hold, long before a chain would. */
const isPlainlyLarge = perObject(({ group, maps }: MapNearRing): boolean => {
  if (group.order < LEAST_GUESSED || maps.length === 0) return false;
  const [members, seen, random] = [[...maps], new Set(maps.map(keyOf)), seededRandom(1)];
  const some = (): Values => members[random(members.length)];
  for (let step = 0; step < 4 * ELEMENT_LIMIT && seen.size <= ELEMENT_LIMIT; step++) {
    const member = addMaps(group, some(), step % 2 ? some() : compose(some(), some()));
    if (seen.size < seen.add(keyOf(member)).size) members.push(member);
  }
  return seen.size > ELEMENT_LIMIT;
});

/** Whether N is known to be too large for tables, with no more work than growing its chain. */
export const isSurelyLarge = (nearRing: MapNearRing): boolean =>
  nearRing.centralizes
    ? nearRing.centralizes.size > ELEMENT_LIMIT
    : isPlainlyLarge(nearRing) || growing(nearRing).grow().chain.order() > ELEMENT_LIMIT;

/** The standing of the near-ring that this one was built from, for as long as that is not proved. */
export function inheritedDoubt({ restsOn }: MapNearRing): Standing | undefined {
  const standing = restsOn && growing(restsOn.source).standing;
  return standing?.certainty === 'proved' ? undefined : standing;
}
