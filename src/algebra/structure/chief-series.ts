import { close, span, type Subgroup } from '../group/closure';
import { keyOf } from '../group/maps';
import { perObject } from '../lazy';
import type { Chain } from '../maps/chain';
import { nCommutator } from '../n-group/commutator';
import { nNormalRules } from '../n-group/n-normal';
import { primeFactors } from '../numbers';
import { Refusal } from '../refusal';
import { generatorsOf, valuesAtPoint } from './chains';
import { kernel, valueIn, type Reading } from './kernel';
import { Layer } from './layer';
import { split } from './meat-axe';
import type { Operators } from './operators';
import { orbitsOf, type Orbit, type Whole } from './whole';

/** Two ideals, one inside the other. `p` is the exponent of their factor if that is abelian as an N-group. */
export interface Step {
  readonly upper: Chain;
  readonly lower: Chain;
  readonly p: number | null;
}

/** [A, A] + pA, for an N-normal subgroup A of an orbit. */
function derived({ subgroup, section, nGroup }: Orbit, values: Subgroup, p: number): Subgroup {
  const a = span(
    section.group,
    values.generators.map((x) => section.project[x]),
  );
  const seeds = [...nCommutator(nGroup, a, a).generators, ...a.generators.map((x) => section.group.multiple(p, x))];
  return span(
    subgroup.ambient,
    seeds.map((x) => section.lift[x]),
  );
}

/** The members x of the ideal X with x(γ) ∈ [Xγ, Xγ] + p·Xγ for all γ, if for some p these are not all. */
function abelianStep({ group, nearRing }: Whole, upper: Chain, values: readonly Subgroup[]): Step | null {
  for (const p of new Set(primeFactors(group.order))) {
    const readings = orbitsOf(nearRing).flatMap((orbit) => {
      const known = new Map<string, Subgroup>();
      return orbit.points.flatMap((gamma): Reading[] => {
        const key = keyOf(values[gamma].sorted());
        if (!known.has(key)) known.set(key, derived(orbit, values[gamma], p));
        return known.get(key)!.order < values[gamma].order ? [valueIn(known.get(key)!, gamma)] : [];
      });
    });
    if (readings.length > 0) return { upper, lower: kernel(upper, readings), p };
  }
  return null;
}

/** An N-normal subgroup of the orbit that is maximal among those from `least` on, inside `within`, which pass a test. */
export function greatestPassing(
  { nearRing }: Whole,
  orbit: Subgroup,
  least: Subgroup,
  within: Subgroup,
  passes: (subgroup: Subgroup) => boolean,
): Subgroup {
  const rules = nNormalRules(nearRing, orbit);
  return within.elements.reduce((kept, x) => {
    const larger = kept.has(x) ? kept : close(nearRing.group, rules, [x], kept);
    return passes(larger) ? larger : kept;
  }, least);
}

/** When every Xγ is perfect: the members that send a least orbit on which X acts into a maximal subgroup of Xγ. */
function perfectStep(whole: Whole, upper: Chain, values: readonly Subgroup[]): Step {
  const isMoved = (gamma: number): boolean => values[gamma].order > 1;
  const { subgroup, points } = orbitsOf(whole.nearRing).find((orbit) => orbit.points.some(isMoved))!;
  const gamma = subgroup.elements.find(isMoved) ?? points.find(isMoved)!;
  const top = values[gamma];
  const maximal = greatestPassing(whole, subgroup, span(whole.group, []), top, ({ order }) => order < top.order);
  const readings = [gamma, ...subgroup.elements].map((delta) => valueIn(maximal, delta));
  return { upper, lower: kernel(upper, readings), p: null };
}

/** A series of ideals from N down to 0, cut out by conditions on values. Its factors are abelian or chief. */
export const coarseSeries = perObject((whole: Whole): Step[] => {
  const { group } = whole;
  const steps: Step[] = [];
  for (let upper = whole.chain; upper.order() > 1n; upper = steps.at(-1)!.lower) {
    const generators = generatorsOf(upper);
    const values = group.elements().map((gamma) => valuesAtPoint(group, generators, gamma));
    steps.push(abelianStep(whole, upper, values) ?? perfectStep(whole, upper, values));
  }
  return steps;
});

/** A subgroup between the two of a step that the operators keep, or null if its factor is chief. */
export function between(operators: Operators, { upper, lower, p }: Step): Chain | null {
  if (p === null || upper.order() === lower.order() * BigInt(p)) return null;
  operators.progress('Splitting an abelian factor');
  const layer = new Layer(p, lower, [upper]);
  const rows = split(p, layer.basis.length, layer.matrices(operators.onFactors()), operators.random);
  if (rows === 'simple') return null;
  if (!rows) throw new Refusal('Undecided: an abelian factor of N could be neither split nor shown to be simple.');
  const members = rows.map((row) => layer.member(row));
  const middle = operators.close(lower, members, lower.order() * BigInt(p) ** BigInt(rows.length));
  operators.glance(middle);
  return middle;
}

/** A series from N down to 0 that the operators keep, and that cannot be refined. */
export function chiefSeries(operators: Operators): Step[] {
  const refined = (step: Step): Step[] => {
    const middle = between(operators, step);
    return middle ? [...refined({ ...step, lower: middle }), ...refined({ ...step, upper: middle })] : [step];
  };
  return coarseSeries(operators.whole).flatMap(refined);
}
