import type { Group } from '../group/group';
import { range } from '../numbers';
import type { Dealer } from './dealing';
import { endomorphismMonoid, type EndomorphismMonoid } from './endomorphism-monoid';
import { countExtensions } from './extensions';
import { branchingOrder } from './least-in-orbit';
import { OPEN } from './partial-multiplication';
import { Cover, Images, productSets } from './product-sets';
import { MultiplicationSearch } from './search';

export type Counts = Record<'classes' | 'multiplications' | 'zeroSymmetric', bigint>;

export const noCounts = (): Counts => ({ classes: 0n, multiplications: 0n, zeroSymmetric: 0n });

/** Every part walks the search down to here, so deeper dealing evens the parts out at the price of repeated work. */
const DEALING_DEPTH = 2;

/** For each member of the stabiliser of the search's present result, how many of its multiplications that keeps. */
function keptBy(
  stabiliser: number[],
  monoid: EndomorphismMonoid,
  search: MultiplicationSearch,
  cover: Cover,
): bigint[] {
  const { pi } = search;
  const choices = (b: number): Int32Array => search.choices(b);
  // A search leaves points of R open only when no symmetry is left.
  if (search.isFree() && (stabiliser.length === 1 || cover.outside.length === 0)) {
    let ways = 1n;
    for (let b = 0; b < pi.length; b++) if (pi[b] === OPEN) ways *= BigInt(choices(b).length);
    return stabiliser.map(() => ways);
  }
  const core = { pi, choices, outside: cover.outside, missing: cover.missedBy(pi) };
  return stabiliser.map((alpha) => countExtensions(monoid, core, alpha));
}

/**
 * Counts the near-rings on a group without listing them. Let R be the set of products a·b, leaving out each b that is
 * a right identity. For one R of each orbit, the search finds π on R once for each orbit of the automorphisms, and its
 * extensions to the other points are counted. They fall into classes under the stabiliser H of that π, and by
 * Burnside's lemma the classes number the mean of what each member of H keeps.
 *
 * It adds to `counts` as it goes, so that they are a lower bound at every moment.
 */
export function countNearRings(group: Group, counts: Counts, takes: Dealer, pulse?: () => void): void {
  const monoid = endomorphismMonoid(group);
  const { identity, ranks } = monoid;
  const images = new Images(monoid, group.zero);
  const automorphisms = range(monoid.size).filter((f) => ranks[f] === group.order);
  const byRank = Int32Array.from(range(monoid.size).sort((f, g) => ranks[g] - ranks[f]));

  for (const { has, keeping } of productSets(monoid, images, automorphisms)) {
    const cover = new Cover(images, has);
    const candidates = byRank.filter((f) => cover.holdsImageOf(f));
    const symmetries = keeping.filter((alpha) => alpha !== identity);
    const search = new MultiplicationSearch(monoid, {
      points: branchingOrder(group.order, monoid.values, symmetries).filter((x) => has[x]),
      outside: cover.outside,
      candidates: () => candidates,
      promising: (pi, open) => cover.isFilledBy(pi, open),
      symmetries,
      takes,
      dealingDepth: DEALING_DEPTH,
      pulse,
    });
    while (search.next()) {
      const kept = keptBy([identity, ...search.stabiliser()], monoid, search, cover);
      const [sum, size] = [kept.reduce((a, b) => a + b), BigInt(kept.length)];
      if (sum % size !== 0n) throw new Error('Burnside’s sum is not divisible by the order of the stabiliser.');
      const multiplications = (kept[0] * BigInt(automorphisms.length)) / size;
      counts.classes += sum / size;
      counts.multiplications += multiplications;
      if (ranks[search.pi[group.zero]] === 1) counts.zeroSymmetric += multiplications;
    }
    pulse?.();
  }
}
