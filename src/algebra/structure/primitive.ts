import { close, span, type Subgroup } from '../group/closure';
import { startHomomorphism } from '../group/homomorphisms';
import { mapOf, type Values } from '../group/maps';
import { quotientSection, subgroupSection, type Section } from '../group/subgroups';
import { perObject } from '../lazy';
import { commutatorSeeds } from '../n-group/commutator';
import { zeroMover, zeroSymmetricSubgroups } from '../n-group/left-ideal';
import { orbit, type NGroup } from '../n-group/n-group';
import { nNormalSubgroups } from '../n-group/n-normal';
import { chiefSeriesOf, maximalMembers } from '../near-ring/maximal';
import { partialGenerator } from '../near-ring/n-group-kinds';
import { properMember } from '../near-ring/prime';
import type { RadicalName } from '../near-ring/radicals';
import type { Progress } from '../progress';
import { kernel, type Reading } from './kernel';
import { orbitsOf, type Orbit, type Part, type Whole } from './whole';

/** A factor X/Y of subgroups of Γ on which N acts. */
export interface Factor {
  readonly top: Subgroup;
  readonly bottom: Subgroup;
  /** Whether f acts as x ↦ −f(0) + f(x). */
  readonly byDifferences: boolean;
  readonly section: Section;
  /** The factor, with the action of each generator. */
  readonly nGroup: NGroup;
  /** What a member of N makes of an element of the factor. */
  act(f: Values, x: number): number;
}

export function factorOf({ group, maps }: NGroup, top: Subgroup, bottom: Subgroup, byDifferences = false): Factor {
  const inner = subgroupSection(group, top);
  const normal = span(
    inner.group,
    bottom.generators.map((y) => inner.project[y]),
  );
  const outer = bottom.order === 1 ? null : quotientSection(inner.group, normal);
  const section = outer
    ? {
        group: outer.group,
        lift: outer.lift.map((x) => inner.lift[x]),
        project: inner.project.map((x) => (x < 0 ? x : outer.project[x])),
      }
    : inner;
  const { lift, project } = section;
  const act: Factor['act'] = byDifferences
    ? (f, x) => project[group.difference(f[group.zero], f[lift[x]])]
    : (f, x) => project[f[lift[x]]];
  const nGroup = { group: section.group, maps: maps.map((e) => mapOf(lift.length, (x) => act(e, x))) };
  return { top, bottom, byDifferences, section, nGroup, act };
}

/** The elements γ with Nγ = Γ. */
export const generatingPoints = (nGroup: NGroup): number[] =>
  nGroup.group.elements().filter((gamma) => orbit(nGroup, gamma).order === nGroup.group.order);

/** The highest type of a simple monogenic N-group. */
export function typeOf(nGroup: NGroup): 0 | 1 | 2 {
  if (partialGenerator(nGroup) !== null) return 0;
  return properMember(zeroSymmetricSubgroups(nGroup)) ? 1 : 2;
}

/** The images of a generating point under the N-homomorphisms from one N-group to another. */
export function imagesOf(generator: number, source: NGroup, target: NGroup): number[] {
  const partial = startHomomorphism(source, target, false);
  const size = partial?.domain.length ?? 0;
  return target.group.elements().filter((image) => {
    const fits = partial?.extend(generator, image);
    partial?.retract(size);
    return fits;
  });
}

/** An N-group of type 0: simple, monogenic and not zero. */
export interface Primitive extends Factor {
  readonly type: 0 | 1 | 2;
  readonly generators: readonly number[];
}

/** The simple quotients of an orbit, and if N has constants, the central factors of one chief series. */
function* simpleFactors(nearRing: NGroup, { subgroup, section, nGroup }: Orbit): Generator<Factor> {
  const inGamma = ({ generators }: Subgroup): Subgroup =>
    close(
      nearRing.group,
      {},
      generators.map((x) => section.lift[x]),
    );
  const system = nNormalSubgroups(nGroup);
  for (const maximal of maximalMembers(system)) yield factorOf(nearRing, subgroup, inGamma(maximal));
  const series = zeroMover(nearRing) < 0 ? [] : chiefSeriesOf(system);
  for (let i = series.length - 1; i > 0; i--)
    if (commutatorSeeds(nGroup, series[i].generators, nGroup.group.generators(), series[i - 1]).next().done)
      yield factorOf(nearRing, inGamma(series[i]), inGamma(series[i - 1]), true);
}

/** The N-groups of type 0 up to isomorphism. They are all found inside Γ; docs/structure.md says why. */
export const primitivesOf = perObject((nearRing: NGroup): Primitive[] => {
  const found: Primitive[] = [];
  for (const inside of orbitsOf(nearRing).toReversed())
    for (const factor of simpleFactors(nearRing, inside)) {
      const { nGroup } = factor;
      const generators = generatingPoints(nGroup);
      const isKnown = (known: Primitive): boolean =>
        known.nGroup.group.order === nGroup.group.order &&
        known.generators.length === generators.length &&
        imagesOf(known.generators[0], known.nGroup, nGroup).some((image) => generators.includes(image));
      if (generators.length > 0 && !found.some(isKnown)) found.push({ ...factor, generators, type: typeOf(nGroup) });
    }
  return found;
});

/** The conditions that a member annihilates these elements of a factor. */
export const annihilating = ({ act, nGroup }: Factor, elements = nGroup.group.elements()): Reading[] =>
  elements.map((x) => (f) => act(f, x));

const radicalsKnown = perObject<Whole, Map<string, Part>>(() => new Map());

/** J₀, J₁ and J₂ annihilate the N-groups of their type, and J½ the generators of those of type 0. */
export function radicalOf(whole: Whole, name: RadicalName, progress?: Progress): Part {
  const all = primitivesOf(whole.nearRing);
  // What annihilates the generators of a strongly monogenic N-group annihilates all of it.
  const points = all.map(({ type, generators, nGroup }) => {
    if (name === '1/2') return type > 0 ? nGroup.group.elements() : generators;
    return type >= Number(name) ? nGroup.group.elements() : [];
  });
  const [known, key] = [radicalsKnown(whole), points.map(({ length }) => length).join()];
  if (!known.has(key)) {
    const readings = all.flatMap((primitive, i) => annihilating(primitive, points[i]));
    known.set(key, { chain: kernel(whole.chain, readings, progress), certainty: whole.certainty });
  }
  return known.get(key)!;
}
