import { compose, constantMap } from '../group/maps';
import type { Chain } from '../maps/chain';
import { zeroMover } from '../n-group/left-ideal';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { generatorsBeyond, generatorsOf } from './chains';
import { rightDemand } from './demands';
import { findEscape } from './escape';
import { fingerprintOf, kernel } from './kernel';
import { coversAmong, idealLattice, inFixedOrder, type IdealList } from './lattice';
import { annihilating, primitivesOf } from './primitive';
import { weakest, type Whole } from './whole';

/** In a finite zero-symmetric near-ring they are N and the annihilators of the N-groups of type 0. */
function primitiveIdeals({ nearRing, chain, certainty }: Whole): IdealList {
  const annihilators = primitivesOf(nearRing).map((primitive) => kernel(chain, annihilating(primitive)));
  const distinct = new Map([chain, ...annihilators].map((ideal) => [fingerprintOf(ideal), ideal]));
  return { ideals: inFixedOrder([...distinct.values()]), complete: true, certainty };
}

/**
 * The prime ideals, N among them. P is prime unless I∘J ⊆ P for some covers I and J of P. That needs I∘0 ⊆ P, and then
 * it holds for any other cover J, since i∘j ≡ i∘0 modulo J. So only an ideal with one cover needs a test.
 */
export function primeIdeals(whole: Whole, progress: Progress = silent): IdealList {
  if (zeroMover(whole.nearRing) < 0) return primitiveIdeals(whole);
  const lattice = idealLattice(whole, progress);
  if (!lattice.complete) return { ...lattice, ideals: [whole.chain] };
  const { edges } = coversAmong(lattice.ideals);
  const [zero, random] = [constantMap(whole.group.order, whole.group.zero), seededRandom(1)];
  let { certainty } = lattice;
  function isPrime(ideal: Chain, place: number): boolean {
    const covers = edges.flatMap(([lower, upper]) => (lower === place ? [lattice.ideals[upper]] : []));
    const cover = covers.find((upper) => generatorsOf(upper).every((i) => ideal.has(compose(i, zero))));
    if (!cover || covers.length > 1) return !cover;
    const over = { chain: cover, summands: generatorsOf(cover) };
    const outcome = findEscape(whole, ideal, [rightDemand(generatorsBeyond(cover, ideal))], random, progress, over);
    if (typeof outcome === 'string') certainty = weakest(certainty, outcome);
    return typeof outcome !== 'string';
  }
  const ideals = lattice.ideals.filter(isPrime);
  return { ideals, complete: true, certainty };
}
