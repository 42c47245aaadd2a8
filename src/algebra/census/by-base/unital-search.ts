import { span, type Subgroup } from '../../group/closure';
import type { Group } from '../../group/group';
import { elementColours } from '../../group/invariants';
import type { Values } from '../../group/maps';
import { members } from '../../lattice/enumerate';
import { factorise } from '../../numbers';
import { Growing } from './growing';
import { identities, type Identity } from './identities';
import { moveLimit, Moves } from './moves';
import { PartialMonoid } from './partial-monoid';
import { completions, type FoundClass, type Run } from './sifting-search';

const DEALING_DEPTH = 4;

/** Multiplying by a unit moves the units in cycles that all have its order as their length. */
function hasEqualCycles(f: (x: number) => number, units: readonly number[]): boolean {
  const seen = new Set<number>();
  let expected = 0;
  for (const start of units) {
    if (seen.has(start)) continue;
    let length = 1;
    for (let x = f(start); x !== start; x = f(x)) length++;
    if (length !== (expected ||= length) || units.length % length !== 0) return false;
    for (let x = f(start); x !== start; x = f(x)) seen.add(x);
  }
  return true;
}

/** The classes with this identity, and with these non-units if they are given. */
function classesWith({ maps, orbit, fixing }: Identity, nonUnits: Subgroup | null, run: Run): Generator<FoundClass> {
  const { group, base } = maps;
  const colours = elementColours(group).map((colour, x) => (nonUnits?.has(x) ? ~colour : colour));
  const moves = new Moves(maps, maps.sending(base[0], group.elements(), colours), fixing.order);

  function valuesOf(x: number): Growing {
    const list = new Growing();
    if (!nonUnits || nonUnits.has(x)) {
      for (const f of maps.sending(x, nonUnits?.elements ?? group.elements())) list.appendImages(base, (g) => f[g]);
      return list;
    }
    // The values of a unit are one coset of the moves.
    const [first] = maps.sending(x, group.elements(), colours);
    if (!first) return list;
    const units = group.elements().filter((y) => !nonUnits.has(y));
    const offer = (f: (g: number) => number): void => void (hasEqualCycles(f, units) && list.appendImages(base, f));
    offer((g) => first[g]);
    for (let at = 0; at < moves.values.length; at += group.order) offer((g) => first[moves.values[at + g]]);
    return list;
  }

  // Each new unit at least doubles the monoid, while the other points seldom constrain each other.
  const turn = (x: number): number => (x === group.zero ? 0 : orbit.has(x) && !nonUnits?.has(x) ? 1 : 2);
  return completions(
    {
      partial: new PartialMonoid(maps),
      points: moves.branchingOrder().sort((x, y) => turn(x) - turn(y)),
      valuesOf,
      moves,
      dealingDepth: DEALING_DEPTH,
    },
    run,
  );
}

/** One subgroup from each orbit of some automorphisms, among those that pass the test. */
function* subgroupOrbits(
  group: Group,
  generators: readonly Values[],
  passes: (subgroup: Subgroup) => boolean,
): Generator<Subgroup> {
  const seen = new Set<string>();
  for (const subgroup of members({ group, rules: {} })) {
    if (seen.has(subgroup.sorted().join()) || !passes(subgroup)) continue;
    const orbit = [subgroup];
    seen.add(subgroup.sorted().join());
    for (const member of orbit)
      for (const alpha of generators) {
        const moved = span(
          group,
          member.generators.map((x) => alpha[x]),
        );
        if (seen.size < seen.add(moved.sorted().join()).size) orbit.push(moved);
      }
    yield subgroup;
  }
}

/** Whether the automorphisms that keep an identity can be held, so that these searches do not refuse. */
export const hasFewSymmetries = (group: Group): boolean =>
  [...identities(group)].every(({ fixing }) => fixing.order <= moveLimit(group.order));

/** One near-ring from each class with an identity, on a group with more than one element. */
export function* unitalClasses(group: Group, run: Run): Generator<FoundClass> {
  for (const identity of identities(group)) yield* classesWith(identity, null, run);
}

/**
 * One near-ring from each local class, on a group with more than one element. Its order is a power of a prime, and the
 * non-units form a subgroup L. There π(x) maps Γ into L, and for any other x it is an automorphism that keeps L.
 */
export function* localClasses(group: Group, run: Run): Generator<FoundClass> {
  if (factorise(BigInt(group.order)).length > 1) return;
  for (const identity of identities(group)) {
    const { maps, orbit, fixing } = identity;
    const couldBeNonUnits = (subgroup: Subgroup): boolean =>
      !subgroup.has(maps.base[0]) && group.elements().every((x) => subgroup.has(x) || orbit.has(x));
    for (const nonUnits of subgroupOrbits(group, fixing.generators, couldBeNonUnits))
      yield* classesWith(identity, nonUnits, run);
  }
}

/** One near-field from each class: the local near-rings whose only non-unit is 0. */
export function* nearFieldClasses(group: Group, run: Run): Generator<FoundClass> {
  for (const identity of identities(group))
    if (identity.orbit.size === group.order - 1) yield* classesWith(identity, span(group, []), run);
}
