import type { Values } from '../group/maps';
import { Chain } from '../maps/chain';
import { range } from '../numbers';
import { silent, type Progress } from '../progress';
import { generatorsBeyond, includes, randomMember } from './chains';
import { between, chiefSeries, coarseSeries, type Step } from './chief-series';
import { fingerprintOf } from './kernel';
import { otherMiddles } from './middles';
import { withOperators, type Operators } from './operators';
import { weakest, type Certainty, type Part, type Whole } from './whole';

/** The most ideals that are held at once. */
export const IDEAL_LIMIT = 2000;
const TRIES = 4;

/** Some ideals in ascending order of size, and whether they are all that were asked for. */
export interface IdealList {
  readonly ideals: readonly Chain[];
  readonly complete: boolean;
  readonly certainty: Certainty;
}

const compared = <Key>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

const bySize = (a: Chain, b: Chain): number => compared(a.order(), b.order());

/** An order that does not depend on how the ideals were found, so that a link can name one by its place. */
export const inFixedOrder = (ideals: Chain[]): Chain[] =>
  ideals.sort((a, b) => bySize(a, b) || compared(fingerprintOf(a), fingerprintOf(b)));

/**
 * The ideals C that meet the chief factor A/B in B and have C + A among the known ones, as steps. `known` leads from A
 * up to each of those by covers, and no step comes before the one that reaches its lower end. If U covers M, a
 * complement in U meets M in a complement there, so the complements grow one cover at a time.
 */
function* lifted(operators: Operators, known: readonly Step[], factor: Step): Generator<[sum: Chain, step: Step]> {
  const complements = new Map([[factor.upper, [factor.lower]]]);
  for (const step of known) {
    const found: Chain[] = [];
    complements.set(step.upper, found);
    for (const lower of complements.get(step.lower)!)
      for (const next of otherMiddles(operators, step, { upper: step.lower, lower, p: factor.p })) {
        found.push(next.upper);
        yield [step.upper, next];
      }
  }
}

/** Confirms that the upper end of each step is an ideal. A sum of two smaller ones needs no test. */
function confirmed(operators: Operators, steps: readonly Step[]): Certainty {
  const { whole, progress } = operators;
  const coarse = new Set(coarseSeries(whole).map(({ upper }) => upper));
  const tested: { ideal: Chain; member: Values }[] = [];
  let certainty = whole.certainty;
  for (const [done, { upper, lower }] of steps.toSorted((a, b) => bySize(a.upper, b.upper)).entries()) {
    progress('Confirming the ideals', done, steps.length);
    if (tested.some(({ ideal, member }) => upper.has(member) && !lower.has(member) && includes(upper, ideal))) continue;
    if (!coarse.has(upper)) certainty = weakest(certainty, operators.confirm(upper, lower));
    tested.push({ ideal: upper, member: generatorsBeyond(upper, lower)[0] });
  }
  return certainty;
}

function findLattice(operators: Operators): IdealList {
  const series = chiefSeries(operators);
  let steps: Step[] = [];
  let complete = true;
  for (const factor of series) {
    const added = [factor];
    for (const [, step] of complete ? lifted(operators, steps, factor) : []) {
      operators.progress('Ideals found so far', steps.length + added.push(step));
      complete = steps.length + added.length < IDEAL_LIMIT;
      if (!complete) break;
    }
    steps = [...added, ...steps];
  }
  const { group } = operators.whole;
  const ideals = [series.at(-1)?.lower ?? new Chain(group, group.order), ...steps.map(({ upper }) => upper)];
  return { ideals: inFixedOrder(ideals), complete, certainty: confirmed(operators, steps) };
}

function findMaximal(operators: Operators): IdealList {
  const series = chiefSeries(operators);
  const steps = series.slice();
  const ideals = series.slice(0, 1).map(({ lower }) => lower);
  for (const [i, factor] of series.entries())
    for (const [sum, step] of lifted(operators, series.slice(0, i).reverse(), factor)) {
      if (sum === operators.whole.chain) ideals.push(step.upper);
      if (steps.push(step) > IDEAL_LIMIT) return { ideals, complete: false, certainty: confirmed(operators, steps) };
    }
  return { ideals: inFixedOrder(ideals), complete: true, certainty: confirmed(operators, steps) };
}

function remembered<Result>(find: (operators: Operators) => Result): (whole: Whole, progress?: Progress) => Result {
  const known = new WeakMap<Whole, Result>();
  return (whole, progress = silent) => {
    if (!known.has(whole)) known.set(whole, withOperators(whole, progress, find));
    return known.get(whole)!;
  };
}

/** All ideals, lifted through a chief series one factor at a time, as Hulpke does for normal subgroups. */
export const idealLattice = remembered(findLattice);

/** The maximal ideals without the others: each is a complement in N of a factor of one chief series. */
export const maximalIdeals = remembered(findMaximal);

/** An ideal other than 0 and N, or null if N is simple. */
export const properIdeal = remembered((operators): Part | null => {
  const { whole } = operators;
  const [first, second] = coarseSeries(whole);
  if (second) return { chain: first.lower, certainty: whole.certainty };
  const chain = first && between(operators, first);
  return chain ? { chain, certainty: weakest(whole.certainty, operators.confirm(chain, first.lower)) } : null;
});

/** For ideals in ascending order of size: the pairs of an ideal and one that covers it, and what each ideal holds. */
export function coversAmong(ideals: readonly Chain[]): { edges: [number, number][]; below: Set<number>[] } {
  const orders = ideals.map((ideal) => ideal.order());
  const below: Set<number>[] = [];
  const edges: [number, number][] = [];
  ideals.forEach((upper, j) => {
    const held = (below[j] = new Set([j]));
    for (const i of range(j).reverse()) {
      if (held.has(i) || orders[j] % orders[i] !== 0n || !includes(upper, ideals[i])) continue;
      edges.push([i, j]);
      for (const lower of below[i]) held.add(lower);
    }
  });
  return { edges, below };
}

/** A few members that generate an ideal, as an ideal. Random ones nearly always do. */
export function idealGenerators(operators: Operators, ideal: Chain): Values[] {
  const { group } = operators.whole;
  const members: Values[] = [];
  for (let reached = new Chain(group, group.order); reached.order() < ideal.order();) {
    const tried = range(TRIES).map(() => randomMember(ideal, operators.random));
    let best = { member: tried[0], chain: reached };
    for (const member of tried) {
      const chain = best.chain.order() < ideal.order() ? operators.close(reached, [member], ideal.order()) : reached;
      if (chain.order() > best.chain.order()) best = { member, chain };
    }
    if (best.chain !== reached) members.push(best.member);
    reached = best.chain;
  }
  return members;
}
