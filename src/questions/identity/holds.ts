import { sameMap } from '../../algebra/group/maps';
import { decidingAlgebra } from '../../algebra/identity/check';
import { Evaluator } from '../../algebra/identity/evaluator';
import { evaluateOnMaps } from '../../algebra/identity/maps';
import { chooseMethod } from '../../algebra/identity/method';
import { compile } from '../../algebra/identity/program';
import type { Identity } from '../../algebra/identity/term';
import { counted, type Prose } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import type { Answer } from '../question';
import { truthOf, type Decision } from './decision';
import { abridged, LONGEST_MAP, mapProse, Writer } from './writer';

export interface HoldsAnswer extends Answer<boolean | null> {
  certainty: 'proved' | 'bounded-error' | 'undecided';
  method: Decision['verdict']['method'];
  evaluations: number;
  /** For a near-ring too large to tabulate, the variables are maps, and the sides are their values at `point`. */
  witness?: { assignment: Record<string, number | number[]>; point?: number; left: number; right: number };
}

type Explanation = Pick<HoldsAnswer, 'reason' | 'witness' | 'lit'>;

const byName = <Value>({ variables }: Identity, values: readonly Value[]): Record<string, Value> =>
  Object.fromEntries(variables.map((name, i) => [name, values[i]]));

function tableProof({ algebra: whole, verdict }: Decision & { on: 'tables' }, { identity }: Writer): Prose {
  const algebra = decidingAlgebra(whole, identity);
  const method = chooseMethod(algebra);
  const tried = counted(verdict.evaluations, 'assignment');
  const degree = 'degree' in method ? method.degree : 0;
  const short = `the assignments whose values take at most ${counted(degree, 'generator')} in all. There ${verdict.evaluations === 1 ? 'is' : 'are'} ${verdict.evaluations.toLocaleString('en')}, and none is a counterexample.`;
  const group = algebra === whole ? 'The group' : 'The identity uses only addition. The additive group';
  switch (verdict.method) {
    case 'nilpotent-group':
      return `${group} is nilpotent of class ${degree}, so it is enough to try ${short}`;
    case 'short-assignments':
      return `Products of ${counted(degree + 1, 'element')} vanish. The terms are too long to multiply out, but it is enough to try ${short}`;
    case 'nilpotent-ring': {
      const { length } = verdict.expansion;
      const start = `Multiplied out, with products of ${counted(degree + 1, 'element')} left out because they vanish,`;
      if (length === 0) return `${start} the two sides are the same.`;
      return `${start} the two sides differ by ${counted(length, 'monomial')}. Split by variable, every part of that is zero.`;
    }
    case 'dihedral-group': {
      const odd = `${group} is dihedral, so the identity becomes a few multilinear polynomials in signs $±1$. Each is the zero polynomial`;
      const { dihedral } = method as typeof method & { name: 'dihedral-group' };
      if (dihedral.even === 1) return `${odd} modulo ${dihedral.odd}.`;
      return `${odd} modulo ${dihedral.odd}, which settles the quotient $D_{${dihedral.odd}}$. The quotient $D_{${dihedral.even}}$ is nilpotent, and it took ${tried}.`;
    }
    case 'search':
      if (verdict.evaluations === 0) return 'The two sides are the same term.';
      if (verdict.byLaws)
        return algebra.times
          ? 'The two sides become the same when they are multiplied out by the laws that the tables obey.'
          : 'The two sides become the same when brackets are removed and inverses cancelled, so it holds in every group.';
      if (verdict.collapsed)
        return 'A subterm whose variables occur nowhere else was replaced by its set of values. The two sides agree for every choice of those values and the other variables.';
      return identity.variables.length === 0
        ? 'The two sides have the same value.'
        : 'The two sides agree under every assignment.';
  }
}

function onTables(decision: Decision & { on: 'tables' }, write: Writer): Explanation {
  const { algebra, verdict } = decision;
  const { identity, say } = write;
  const { counterexample } = verdict;
  if (!verdict.complete)
    return {
      reason: `There are too many assignments to try them all, and ${verdict.evaluations.toLocaleString('en')} evaluations found no counterexample. That proves nothing.`,
    };
  if (!counterexample) return { reason: tableProof(decision, write) };
  const { left, right } = new Evaluator(compile(identity), algebra).assign(counterexample);
  const start = counterexample.length === 0 ? 'The' : `With ${write.assignment(counterexample, algebra.zero)}, the`;
  return {
    reason: `${start} left side is $${say.element(left)}$ and the right side is $${say.element(right)}$.`,
    witness: { assignment: byName(identity, counterexample), left, right },
    lit: [...new Set(counterexample)],
  };
}

const MAP_PROOFS: Record<string, Prose> = {
  composition:
    'At each point, both sides apply the same maps to the same points. So it holds in every near-ring of maps.',
  linearity:
    'Every member is additive on every orbit, so $N$ is a ring. With the maps distributed over sums, both sides are the same at each point.',
  'point-orbits':
    'The identity uses only addition, which works point by point, and it holds in the orbit of each point.',
  'tuple-orbits':
    'At one point of $Γ$, the two sides read each map at only a few points. The orbit of those points holds all the values that a member can take there, and the sides agree for all of them.',
};

function onMaps({ maps: { group, maps: generators }, verdict }: Decision & { on: 'maps' }, write: Writer): Explanation {
  const { identity } = write;
  const { counterexample } = verdict;
  if (!verdict.complete)
    return {
      reason: `The identity reads its maps at too many points to try all their values, and ${verdict.evaluations.toLocaleString('en')} evaluations found no counterexample. That proves nothing.`,
    };
  if (!counterexample) {
    const doubt = ' The members of $N$ were found by sampling; the chance that any is missing is below $2^{−64}$.';
    return { reason: MAP_PROOFS[verdict.method] + (verdict.certainty === 'proved' ? '' : doubt) };
  }
  const say = new Wording(group.names, write.say.convention);
  const [left, right] = evaluateOnMaps(compile(identity), group, counterexample, say.convention, identity.members);
  const point = left.findIndex((value, x) => value !== right[x]);
  const places = counterexample.map((map) => generators.findIndex((other) => sameMap(map, other)));
  const isBrief = group.order <= LONGEST_MAP || !places.includes(-1);
  const maps = counterexample.slice(0, 5).map((map, i) => {
    const name = places[i] < 0 ? mapProse(map, say) : say.map(places[i]);
    return `$${write.variable(i)}${isBrief ? ` = ${name}` : ''}$`;
  });
  const chosen = `${isBrief ? 'With' : 'For some choice of'} ${abridged(maps, 4).join(', ')}, the`;
  return {
    reason: `${maps.length === 0 ? 'The' : chosen} left side sends $${say.element(point)}$ to $${say.element(left[point])}$ and the right side sends it to $${say.element(right[point])}$.`,
    witness: {
      assignment: byName(
        identity,
        counterexample.map((map) => [...map]),
      ),
      point,
      left: left[point],
      right: right[point],
    },
    lit: [point],
  };
}

export function holdsAnswer(decision: Decision, write: Writer): HoldsAnswer {
  const { method, evaluations, complete } = decision.verdict;
  return {
    value: truthOf(decision.verdict),
    certainty: !complete ? 'undecided' : decision.on === 'maps' ? decision.verdict.certainty : 'proved',
    method,
    evaluations,
    ...(decision.on === 'tables' ? onTables(decision, write) : onMaps(decision, write)),
  };
}
