// Ways to check a count that share as little as possible with the counting.
import { Group } from '../group/group';
import { range } from '../numbers';
import { shuffled, type Random } from '../random';
import { tabulate } from '../table/table';
import { endomorphismMonoid } from './endomorphism-monoid';
import { OPEN, PartialMultiplication } from './partial-multiplication';

/** The same group with its elements in a random order, on which every search takes another course. */
export function relabelled(group: Group, random: Random): Group {
  const old = shuffled(group.elements(), random);
  return new Group(tabulate(group.order, (a, b) => old.indexOf(group.add(old[a], old[b]))));
}

/** A probe looks at this many of the likeliest values, and at the others only one time in `SELDOM`. */
const [LIKELY, SELDOM] = [400, 50];

/**
 * Knuth's estimate of the number of multiplications, with its standard error. A probe walks down the plain search, with
 * no symmetry and no counting. Its value is 1 over the chance of its path, or 0 at a dead end, so the mean is right
 * whatever the chances are. They favour maps with a small square, whose families hold nearly all near-rings.
 */
export function estimateMultiplications(group: Group, probes: number, random: Random): { mean: number; error: number } {
  const monoid = endomorphismMonoid(group);
  const partial = new PartialMultiplication(monoid);
  const kinds = range(monoid.size).map((f) => monoid.ranks[monoid.compose(f, f)] * group.order + monoid.ranks[f]);
  const byKind = range(monoid.size).sort((f, g) => kinds[f] - kinds[g]);
  const [likely, others] = [byKind.slice(0, LIKELY), byKind.slice(LIKELY)];
  const pick = (list: readonly number[]): number => list[random(list.length)];

  function probe(): number {
    let weight = 1;
    partial.retract(0);
    for (const b of [group.zero, ...shuffled(group.elements(), random)]) {
      if (partial.pi[b] !== OPEN) continue;
      const isSeldom = others.length > 0 && random(SELDOM) === 0;
      if (others.length > 0) weight *= isSeldom ? SELDOM : SELDOM / (SELDOM - 1);
      const values = (isSeldom ? others : likely).filter((f) => partial.probe(b, f) !== 'fails');
      if (values.length === 0) return 0;
      // Half the time any value, and otherwise any kind and then any value of that kind.
      const present = [...new Set(values.map((f) => kinds[f]))];
      const ofKind = (kind: number): number[] => values.filter((f) => kinds[f] === kind);
      const f = pick(random(2) === 0 ? values : ofKind(pick(present)));
      weight /= (1 / values.length + 1 / (present.length * ofKind(kinds[f]).length)) / 2;
      partial.extend(b, f);
    }
    return weight;
  }
  const weights = range(probes).map(probe);
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / probes;
  return { mean, error: Math.sqrt(weights.reduce((sum, weight) => sum + (weight - mean) ** 2, 0)) / probes };
}
