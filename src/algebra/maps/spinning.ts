import { compose, constantMap, type Values } from '../group/maps';
import { orbit, type NGroup } from '../n-group/n-group';
import type { Progress } from '../progress';
import { Chain } from './chain';
import { ZERO } from './term';
import { vectorSum, type Vector } from './vector';

/** The positions (i, x) of the vectors V(h), with x in Nγᵢ. */
export function spinPositions(nGroup: NGroup): { points: number[]; shifts: number[] } {
  const positions = nGroup.group.elements().flatMap((i) => orbit(nGroup, i).elements.map((x) => [i, x]));
  return { points: positions.map(([i]) => i), shifts: positions.map(([, x]) => x) };
}

/**
 * A member h of the chain's subgroup H with e∘h outside H for one of the maps e, or null if there is none.
 *
 * With V(h)(i, x) = e(x + hᵢ), the group K = ⟨V(h) : h ∈ H⟩ is the least that holds V(0) and is closed under passing
 * from V(h) to V(g + h) for the generators g of H. The h that enlarge K are few, and their e∘h generate all the others.
 * Over an abelian Γ it is enough to add generators in ascending order.
 */
export function spin(nGroup: NGroup, maps: readonly Values[], chain: Chain, progress: Progress): Vector | null {
  const { group } = nGroup;
  const { points, shifts } = spinPositions(nGroup);

  function pass(e: Values): Vector | null {
    const spun = new Chain(group, points.length);
    const values = new Uint16Array(points.length);
    // Each kept h, with the first generator that is worth adding to it.
    const found: { h: Vector; from: number }[] = [];
    const leaves = (h: Vector, from: number): boolean => {
      for (let p = 0; p < values.length; p++) values[p] = e[group.add(shifts[p], h.values[points[p]])];
      // K's chain may stay incomplete: at worst a few more h are kept than need be.
      if (!spun.insert({ values, term: ZERO })) return false;
      found.push({ h, from });
      return !chain.has(compose(e, h.values));
    };
    if (leaves({ values: constantMap(group.order, group.zero), term: ZERO }, 0)) return found[0].h;
    for (const [done, { h, from }] of found.entries())
      for (let i = from; i < chain.inputs.length; i++) {
        progress('Spinning', done, found.length);
        if (leaves(vectorSum(group, chain.inputs[i], h), group.isAbelian() ? i : 0)) return found[found.length - 1].h;
      }
    return null;
  }

  for (const e of maps) {
    const escape = pass(e);
    if (escape) return escape;
  }
  return null;
}
