import { constantMap, type Values } from '../group/maps';
import { orbit, type NGroup } from '../n-group/n-group';
import { primeFactors } from '../numbers';
import type { Progress } from '../progress';
import type { Random } from '../random';
import type { Chain } from './chain';

/** L, a bound on the length of a chain of subgroups in spinning's K. */
function chainLengthBound(nGroup: NGroup): number {
  const orbitSizes = nGroup.group.elements().map((gamma) => orbit(nGroup, gamma).order);
  return orbitSizes.reduce((sum, size) => sum + size * primeFactors(size).length, 0);
}

/**
 * Looks for a sum of composites e∘h that lies outside the chain's subgroup H. If there is one, it is missed with a
 * probability below 2⁻⁶⁴/(|Γ|·Ω), which pays for the |Γ|·Ω times that H can grow.
 *
 * If some h has e∘h ∉ H then at least one in L does, so L/8 draws meet one with a probability above 0.117. A sum over a
 * random half of those draws then lies outside H at least half of the time, and takes only one sifting.
 */
export function sampleInBatches(
  nGroup: NGroup,
  maps: readonly Values[],
  chain: Chain,
  random: Random,
  progress: Progress,
): { stranger: Values } | { samples: number } {
  const { order, zero, table } = nGroup.group;
  const { entries } = table;
  const draws = Math.ceil(chainLengthBound(nGroup) / 8);
  const batches = Math.ceil(17 * (45 + Math.log(order * primeFactors(order).length)));
  const h = new Uint16Array(order);
  let samples = 0;
  for (let batch = 0; batch < batches; batch++) {
    progress('Testing random members', batch, batches);
    const sums = maps.map(() => constantMap(order, zero));
    for (let draw = 0; draw < draws; draw++) {
      if (random(2) === 0) continue;
      samples++;
      chain.randomValues(random, h);
      for (let k = 0; k < maps.length; k++)
        for (let x = 0, sum = sums[k], e = maps[k]; x < order; x++) sum[x] = entries[sum[x] * order + e[h[x]]];
    }
    const stranger = sums.find((sum) => !chain.has(sum));
    if (stranger) return { stranger };
  }
  return { samples };
}
