import { compose, constantMap, type Values } from '../group/maps';
import type { Chain } from '../maps/chain';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { closeNormally, commutatorOf, copyOf, generatorsBeyond, randomMember, type Operator } from './chains';
import { demanded, leftDemands, linearOperators, operatorOf, rightDemand } from './demands';
import { findEscape } from './escape';
import { isCutOutByValues } from './ideals';
import type { Certainty, Whole } from './whole';

const FIRST_ON_THE_RIGHT = 10;
const FIRST_ON_THE_LEFT = 4;
const QUICK_TESTS = 8;

/** Thrown when the operators turn out to be too few. Those that were lacking have been added, so the work starts again. */
class TooFewOperators extends Error {}

/**
 * A few of the maps x ↦ x∘h and x ↦ −e∘h + e∘(h + x) that keep every ideal. The normal subgroups that they keep include
 * all the ideals, and are usually no more. `confirm` finds that out, and adds an operator if not.
 */
export class Operators {
  readonly whole: Whole;
  readonly random = seededRandom(1);
  readonly progress: Progress;
  private readonly list: Operator[];

  constructor(whole: Whole, progress: Progress = silent) {
    const { group, nearRing } = whole;
    this.whole = whole;
    this.progress = progress;
    const members = (count: number): Values[] => Array.from({ length: count }, () => this.anyMember());
    const right = [constantMap(group.order, group.zero), ...nearRing.maps.slice(0, 6), ...members(FIRST_ON_THE_RIGHT)];
    this.list = [
      ...linearOperators(whole),
      ...right.map((h) => (x: Values) => compose(x, h)),
      ...leftDemands(whole, []).flatMap((demand) => members(FIRST_ON_THE_LEFT).map((h) => operatorOf(demand, h))),
    ];
  }

  anyMember(): Values {
    return randomMember(this.whole.chain, this.random);
  }

  /** With the commutators, which say how conjugation acts on an abelian factor. */
  onFactors(): Operator[] {
    const { group, summands } = this.whole;
    return [...this.list, ...(group.isAbelian() ? [] : summands).map((n) => (x: Values) => commutatorOf(group, x, n))];
  }

  /** The least normal subgroup above `lower` that holds the seeds and that the operators keep. See `closeNormally`. */
  close(lower: Chain, seeds: readonly Values[], ceiling: bigint): Chain {
    return closeNormally(copyOf(lower), seeds, this.whole.summands, this.list, ceiling);
  }

  /** Tries a few random operators on a subgroup, which finds most of those that are no ideals at little cost. */
  glance(chain: Chain): void {
    for (let test = 0; test < QUICK_TESTS; test++) {
      const [x, h] = [randomMember(chain, this.random), this.anyMember()];
      for (const demand of [rightDemand([]), ...leftDemands(this.whole, [])])
        if (!chain.has(demanded(demand, [x], h))) this.learn(operatorOf(demand, h));
    }
  }

  /** How sure it is that a subgroup which the operators keep is an ideal, given that its subgroup `lower` is one. */
  confirm(chain: Chain, lower: Chain): Certainty {
    const { whole } = this;
    if (isCutOutByValues(whole, chain, true)) return 'proved';
    const xs = generatorsBeyond(chain, lower);
    const outcome = findEscape(whole, chain, [rightDemand(xs), ...leftDemands(whole, xs)], this.random, this.progress);
    return typeof outcome === 'string' ? outcome : this.learn(operatorOf(outcome.demand, outcome.h));
  }

  private learn(operator: Operator): never {
    this.list.push(operator);
    throw new TooFewOperators();
  }
}

/** Does some work, again and again until the operators are enough for it. */
export function withOperators<Result>(
  whole: Whole,
  progress: Progress,
  work: (operators: Operators) => Result,
): Result {
  for (const operators = new Operators(whole, progress); ;)
    try {
      return work(operators);
    } catch (error) {
      if (!(error instanceof TooFewOperators)) throw error;
    }
}
