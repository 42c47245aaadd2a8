import type { Group } from '../group/group';
import { NearRing } from '../near-ring/near-ring';
import { range } from '../numbers';
import { dealer, WHOLE, type Dealer, type Part } from './dealing';
import { endomorphismMonoid, type EndomorphismMonoid } from './endomorphism-monoid';
import { branchingOrder } from './least-in-orbit';
import { MultiplicationSearch, type SearchPlan } from './search';

/** All near-rings on a group, or those with an identity. */
export type Scope = 'all' | 'unital';

export interface CensusOptions {
  scope?: Scope;
  part?: Part;
  /** In place of `part`, for a run that can be resumed. */
  takes?: Dealer;
  /** Confines π to a submonoid of End(Γ), and isomorphisms to its units. */
  monoid?: EndomorphismMonoid;
  /** Called now and then with a rough share of the search that is done. */
  pulse?(share: number): void;
}

/** An isomorphism class of near-rings, by one of its members. */
export interface NearRingClass {
  /** For each b, the number in the monoid of a ↦ a·b. It is overwritten by the next class. */
  pi: Int32Array;
  /** The number of automorphisms of the near-ring. */
  automorphisms: number;
  /** The number of multiplications on the group that lie in the class. */
  members: number;
}

type Plan = Pick<SearchPlan, 'candidates' | 'symmetries' | 'dealingDepth'>;

/** Every multiplication on the group, in dictionary order of π. On Zₙ that is Golev's order. */
export function multiplicationSearch(group: Group, zeroSymmetric = false, pulse?: () => void): MultiplicationSearch {
  const monoid = endomorphismMonoid(group);
  const all = Int32Array.from(range(monoid.size));
  const candidates = (b: number): Int32Array =>
    zeroSymmetric && b === group.zero ? Int32Array.of(monoid.ranks.indexOf(1)) : all;
  const plan = {
    points: group.elements(),
    candidates,
    symmetries: [],
    ordered: true,
    takes: dealer(WHOLE),
    dealingDepth: 0,
    pulse,
  };
  return new MultiplicationSearch(monoid, plan);
}

/** One plan for each element u, up to automorphisms, that could be the identity: π(u) = id and π(x)(u) = x. */
function unitalPlans(group: Group, monoid: EndomorphismMonoid, all: Int32Array, symmetries: number[]): Plan[] {
  const { order, values } = monoid;
  const identity = Int32Array.of(monoid.identity);
  return group
    .elements()
    .filter((u) => symmetries.every((alpha) => values[alpha * order + u] >= u))
    .flatMap((u) => {
      const sending = group.elements().map((): number[] => []);
      for (const f of all) sending[values[f * order + u]].push(f);
      if (sending.some((list) => list.length === 0)) return [];
      return {
        candidates: (x: number) => (x === u ? identity : Int32Array.from(sending[x])),
        symmetries: symmetries.filter((alpha) => values[alpha * order + u] === u),
        dealingDepth: 4,
      };
    });
}

/** One near-ring from each isomorphism class on the group. */
export function* nearRingClasses(group: Group, options: CensusOptions = {}): Generator<NearRingClass> {
  const { scope = 'all', part = WHOLE, takes = dealer(part), monoid = endomorphismMonoid(group), pulse } = options;
  const { identity } = monoid;
  const symmetries = range(monoid.size).filter((f) => monoid.ranks[f] === group.order && f !== identity);
  // Large images force most, so trying them first gives the first results soonest.
  const all = Int32Array.from(range(monoid.size).sort((f, g) => monoid.ranks[g] - monoid.ranks[f]));
  const plans: Plan[] =
    scope === 'unital'
      ? unitalPlans(group, monoid, all, symmetries)
      : [{ candidates: () => all, symmetries, dealingDepth: 5 }];
  for (const [index, plan] of plans.entries()) {
    const search: MultiplicationSearch = new MultiplicationSearch(monoid, {
      ...plan,
      points: branchingOrder(group.order, monoid.values, plan.symmetries),
      takes,
      pulse: pulse && (() => pulse((index + search.share()) / plans.length)),
    });
    while (search.next()) {
      const automorphisms = search.stabiliser().length + 1;
      yield { pi: search.pi, automorphisms, members: (symmetries.length + 1) / automorphisms };
    }
  }
}

export const nearRingOf = (group: Group, pi: ArrayLike<number>): NearRing =>
  new NearRing(group, endomorphismMonoid(group).tableOf(pi));
