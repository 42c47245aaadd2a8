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

/** A probe has one of these habits: after so many steps it mostly repeats a value that forces nothing. */
const FREE_STEPS = [2, 3, 5, Infinity, Infinity];
const REPEATS_IN_100 = 95;

/**
 * Knuth's estimate of the number of multiplications, with its standard error. A probe walks down the plain search, with
 * no symmetry and no counting. Its value is 1 over the chance of its path, or 0 at a dead end, so the mean is right
 * whatever the chances are. They favour the families that hold nearly all near-rings: maps with a small square, and a
 * few maps that are repeated freely.
 */
export function estimateMultiplications(group: Group, probes: number, random: Random): { mean: number; error: number } {
  const monoid = endomorphismMonoid(group);
  const partial = new PartialMultiplication(monoid);
  const kinds = range(monoid.size).map((f) => monoid.ranks[monoid.compose(f, f)] * group.order + monoid.ranks[f]);
  kinds[monoid.identity] = 0;
  const byKind = range(monoid.size).sort((f, g) => kinds[f] - kinds[g]);
  const [likely, others] = [byKind.slice(0, LIKELY), byKind.slice(LIKELY)];
  const pick = (list: readonly number[]): number => list[random(list.length)];

  /** A value for a point, or else the given one, with the chance of choosing it. Null at a dead end. */
  function choose(b: number, given?: number): { f: number; chance: number } | null {
    const isSeldom = others.length > 0 && (given === undefined ? random(SELDOM) === 0 : !likely.includes(given));
    const values = (isSeldom ? others : likely).filter((f) => partial.probe(b, f) !== 'fails');
    if (values.length === 0) return null;
    // Half the time any value, and otherwise any kind and then any value of that kind.
    const present = [...new Set(values.map((f) => kinds[f]))];
    const ofKind = (kind: number): number[] => values.filter((f) => kinds[f] === kind);
    const f = given ?? pick(random(2) === 0 ? values : ofKind(pick(present)));
    const ofList = others.length === 0 ? 1 : isSeldom ? 1 / SELDOM : 1 - 1 / SELDOM;
    return { f, chance: (ofList * (1 / values.length + 1 / (present.length * ofKind(kinds[f]).length))) / 2 };
  }

  function probe(): number {
    const habit = pick(FREE_STEPS);
    const chances = FREE_STEPS.map(() => 1 / FREE_STEPS.length);
    partial.retract(0);
    let step = 0;
    for (const b of [group.zero, ...shuffled(group.elements(), random)]) {
      if (partial.pi[b] !== OPEN) continue;
      const idle = [...new Set(partial.pi)].filter((f) => f !== OPEN && partial.probe(b, f) === 'alone');
      const repeats = idle.length > 0 && step >= habit && random(100) < REPEATS_IN_100;
      const choice = choose(b, repeats ? pick(idle) : undefined);
      if (!choice) return 0;
      const again = idle.includes(choice.f) ? 1 / idle.length : 0;
      for (const [i, steps] of FREE_STEPS.entries()) {
        const share = idle.length > 0 && step >= steps ? REPEATS_IN_100 / 100 : 0;
        chances[i] *= share * again + (1 - share) * choice.chance;
      }
      partial.extend(b, choice.f);
      step++;
    }
    return 1 / chances.reduce((sum, chance) => sum + chance);
  }
  const weights = range(probes).map(probe);
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / probes;
  return { mean, error: Math.sqrt(weights.reduce((sum, weight) => sum + (weight - mean) ** 2, 0)) / probes };
}
