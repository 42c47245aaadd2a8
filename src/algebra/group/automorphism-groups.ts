import { checkElementLimit } from '../limits';
import { lexicographic } from '../numbers';
import { subscript } from '../sub-and-superscripts';
import { groupTable } from './cayley-graph';
import { Group } from './group';
import { automorphismGroup, withoutMaps } from './homomorphisms';
import { compose, identityMap, innerAutomorphism, keyOf, type Values } from './maps';
import { centre, quotientSection } from './subgroups';
import { span } from './closure';

/** Tells automorphisms apart by their values on generators. */
export const automorphismKey = (group: Group, f: Values): string => keyOf(group.generators().map((g) => f[g]));

/** Every automorphism in dictionary order, which starts with the identity. Check their number first. */
export function listAutomorphisms(group: Group): Values[] {
  const identity = identityMap(group.order);
  const found = new Map([[automorphismKey(group, identity), identity]]);
  for (const f of found.values())
    for (const generator of automorphismGroup(withoutMaps(group)).generators) {
      const key = keyOf(group.generators().map((g) => f[generator[g]]));
      if (!found.has(key)) found.set(key, compose(f, generator));
    }
  return [...found.values()].sort(lexicographic);
}

/** Aut(G), where α + β is α after β. The names are id, α₁, α₂, … in dictionary order of the lists of values. */
export function automorphismsAsGroup(group: Group): Group {
  checkElementLimit(automorphismGroup(withoutMaps(group)).order, 'This automorphism group');
  const maps = listAutomorphisms(group);
  const numbers = new Map(maps.map((f, number) => [automorphismKey(group, f), number]));
  return new Group(
    groupTable(maps.length, (a, b) => numbers.get(automorphismKey(group, compose(maps[a], maps[b])))!),
    maps.map((_, number) => (number === 0 ? 'id' : `α${subscript(number)}`)),
  );
}

/** Inn(G) as G modulo its centre, so that [g] is conjugation by g. */
export const innerAutomorphismsAsGroup = (group: Group): Group => quotientSection(group, centre(group)).group;

/** Out(G), which is Aut(G) modulo Inn(G). */
export function outerAutomorphismsAsGroup(group: Group): Group {
  const all = automorphismsAsGroup(group);
  const keys = listAutomorphisms(group).map((f) => automorphismKey(group, f));
  const inner = group.generators().map((g) => keys.indexOf(automorphismKey(group, innerAutomorphism(group, g))));
  return quotientSection(all, span(all, inner)).group;
}
