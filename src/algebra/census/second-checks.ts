// Ways to check a count that share as little as possible with the counting.
import { Group } from '../group/group';
import { mix } from '../group/invariants';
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

/** Of each kind of endomorphism, a node tries the values that it already has and at most this many random others. */
const TRIED = 120;

/** A node of the search, by its choices, that stands for `weight` nodes. */
interface Sample {
  choices: [point: number, value: number][];
  weight: number;
}

/**
 * An estimate of the number of multiplications, with its standard error, by Chen's stratified form of Knuth's probes. A
 * probe goes down the plain search, with no symmetry and no counting. At each depth it sorts the nodes that it has
 * reached by their looks, and keeps a random one of each sort to stand for them all. The mean is right whatever the
 * sorts are. They keep alive the families that start out rare and end up holding nearly all near-rings.
 */
export function estimateMultiplications(group: Group, probes: number, random: Random): { mean: number; error: number } {
  const monoid = endomorphismMonoid(group);
  const partial = new PartialMultiplication(monoid);
  const { pi } = partial;
  const kinds = range(monoid.size).map((f) => monoid.ranks[monoid.compose(f, f)] * group.order + monoid.ranks[f]);
  const byKind = [...new Set(kinds)].map((kind) => range(monoid.size).filter((f) => kinds[f] === kind));

  /** Values to try, each with the number of values that it stands for. */
  function* values(): Generator<[number, number]> {
    const used = new Set(pi.filter((f) => f !== OPEN));
    for (const f of used) yield [f, 1];
    for (const list of byKind)
      for (let i = 0; i < Math.min(list.length, TRIED); i++) {
        const f = list[list.length > TRIED ? random(list.length) : i];
        if (!used.has(f)) yield [f, Math.max(1, list.length / TRIED)];
      }
  }

  /** How many points have a value, and how many different values there are of each kind. */
  function looks(): number {
    let hash = partial.size;
    for (let b = 0; b < pi.length; b++) if (pi[b] !== OPEN && pi.indexOf(pi[b]) === b) hash += mix(kinds[pi[b]], 1);
    return hash;
  }

  function deeper(samples: Iterable<Sample>, b: number): Iterable<Sample> {
    const kept = new Map<number, Sample>();
    function offer(choices: Sample['choices'], weight: number): void {
      const sort = looks();
      const sample = kept.get(sort) ?? kept.set(sort, { choices, weight: 0 }).get(sort)!;
      sample.weight += weight;
      if (random(2 ** 30) * sample.weight < weight * 2 ** 30) sample.choices = choices;
    }
    for (const { choices, weight } of samples) {
      partial.retract(0);
      for (const choice of choices) partial.extend(...choice);
      const { size } = partial;
      if (pi[b] !== OPEN) offer(choices, weight);
      else
        for (const [f, share] of values()) {
          if (!partial.extend(b, f)) continue;
          offer([...choices, [b, f]], weight * share);
          partial.retract(size);
        }
    }
    return kept.values();
  }

  const weights = range(probes).map(() => {
    const points = new Set([group.zero, ...shuffled(group.elements(), random)]);
    const ends = [...points].reduce(deeper, [{ choices: [], weight: 1 }] as Iterable<Sample>);
    return [...ends].reduce((sum, { weight }) => sum + weight, 0);
  });
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / probes;
  return { mean, error: Math.sqrt(weights.reduce((sum, weight) => sum + (weight - mean) ** 2, 0)) / probes };
}
