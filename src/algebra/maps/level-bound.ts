import { orbit, pairOrbit, type NGroup } from '../n-group/n-group';
import type { Progress } from '../progress';
import type { Chain } from './chain';

/**
 * Whether every level of the chain is as large as N's can be, so that the chain holds all of N. Level k of N lies in
 * Nγₖ and, for each j < k, in {v : (0, v) ∈ N(γⱼ, γₖ)}.
 */
export function meetsLevelBound(nGroup: NGroup, chain: Chain, progress: Progress): boolean {
  const { order, zero } = nGroup.group;
  const unsettled = (k: number): boolean => {
    const size = chain.valuesAt(k).length;
    let bound = orbit(nGroup, k).elements;
    for (let j = 0; j < k && bound.length > size; j++) {
      progress('Comparing each level with its bound', order - k, order);
      const pairs = pairOrbit(nGroup, j, k);
      bound = bound.filter((v) => pairs.has(zero * order + v));
    }
    return bound.length > size;
  };
  // A shortfall most often shows at the last levels.
  return nGroup.group.elements().findLast(unsettled) === undefined;
}
