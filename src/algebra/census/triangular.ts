import { span } from '../group/closure';
import type { Group } from '../group/group';
import { startHomomorphism, withoutMaps } from '../group/homomorphisms';
import { mix } from '../group/invariants';
import type { Values } from '../group/maps';
import { perObject } from '../lazy';
import { NearRing } from '../near-ring/near-ring';
import { product, range } from '../numbers';
import { canonicalForm } from './canonical-form';
import { nearRingClasses, type CensusOptions, type NearRingClass } from './census';
import { EndomorphismMonoid, monoidLimit } from './endomorphism-monoid';
import { WHOLE } from './dealing';

/**
 * A part of End(Γ) that is small enough to hold. Each of the first k generators goes into the subgroup that it and the
 * earlier ones generate, and every other to one of its own multiples, with k as large as fits.
 */
export const triangularMonoid = perObject((group: Group): EndomorphismMonoid => {
  const generators = group.generators();
  const targetsFor = (k: number): number[][] =>
    generators.map((g, i) => span(group, i < k ? generators.slice(0, i + 1) : [g]).elements);
  const fits = (k: number): boolean => product(targetsFor(k).map(({ length }) => length)) <= monoidLimit(group) / 4;
  const targets = targetsFor(range(generators.length + 1).findLast(fits) ?? 0);
  const partial = startHomomorphism(withoutMaps(group), withoutMaps(group), false)!;
  const maps: Values[] = [];
  function choose(i: number): void {
    if (i === generators.length) return void maps.push(partial.values.slice());
    const size = partial.domain.length;
    for (const image of targets[i]) {
      if (partial.extend(generators[i], image)) choose(i + 1);
      partial.retract(size);
    }
  }
  choose(0);
  return new EndomorphismMonoid(group, maps, maps.length);
});

/**
 * Some classes on a group whose endomorphisms are too many to hold: those with a member whose π lies in the triangular
 * monoid. Its units miss some isomorphisms, so repeats are dropped by canonical form, and one part does all the work.
 */
export function* triangularClasses(group: Group, options: CensusOptions): Generator<NearRingClass> {
  if (options.part?.index) return;
  const monoid = triangularMonoid(group);
  const seen = new Set<number>();
  for (const { pi } of nearRingClasses(group, { ...options, part: WHOLE, monoid })) {
    // Equal hashes can only drop a class from a list that is partial anyway.
    const hash = canonicalForm(new NearRing(group, monoid.tableOf(pi))).times.entries.reduce((a, b) => mix(a, b), 0);
    if (!seen.has(hash)) yield { pi, automorphisms: 0, members: 0 };
    seen.add(hash);
  }
}
