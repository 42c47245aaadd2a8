import type { Group } from '../../group/group';
import {
  automorphismGroup,
  automorphismsFixing,
  orbitWithPaths,
  withoutMaps,
  type AutomorphismGroup,
} from '../../group/homomorphisms';
import { BaseImages } from './base-images';

/** An element u that could be the identity of a near-ring. */
export interface Identity {
  /** Its base starts with u. */
  maps: BaseImages;
  /** Where automorphisms carry u. Every unit lies here. */
  orbit: ReadonlyMap<number, unknown>;
  fixing: AutomorphismGroup;
}

/** One from each orbit of Aut(Γ). Since π(x) carries u to x, every element is the image of u under an endomorphism. */
export function* identities(group: Group): Generator<Identity> {
  const { generators } = automorphismGroup(withoutMaps(group));
  const orders = group.elementOrders();
  const orbits: Map<number, unknown>[] = [];
  for (const x of group.elements())
    if (!orbits.some((orbit) => orbit.has(x))) orbits.push(orbitWithPaths(x, generators, group.order));
  const firsts = orbits.map((orbit) => Math.min(...orbit.keys()));
  for (const [i, u] of firsts.entries()) {
    if (orders.some((order) => orders[u] % order !== 0)) continue;
    const maps = new BaseImages(group, u);
    if (firsts.some((x) => maps.sending(x, group.elements()).next().done)) continue;
    yield { maps, orbit: orbits[i], fixing: automorphismsFixing(withoutMaps(group), [u]) };
  }
}
