import type { Values } from '../group/maps';
import type { Chain } from '../maps/chain';
import { commutatorOf, generatorsBeyond, generatorsOf, multipleOf, randomMember, valuesAtPoint } from './chains';
import { greatestPassing, type Step } from './chief-series';
import { commutatorDemands, demanded } from './demands';
import { kernel, valueIn } from './kernel';
import { Layer } from './layer';
import { complements } from './modules';
import type { Operators } from './operators';
import { orbitsOf } from './whole';

// For chief factors S = U/M and T = M/L, the ideals C other than M between L and U. Then U/L = M/L × C/L.

/** T is not abelian, so C is its centraliser: at each point, C has the largest values that meet those of M in L's. */
function centraliser({ whole }: Operators, top: Step, bottom: Step): Chain {
  const { group, nearRing } = whole;
  const generators = [top.upper, top.lower, bottom.lower].map(generatorsOf);
  const readings = orbitsOf(nearRing).flatMap(({ subgroup, points }) =>
    points.flatMap((gamma) => {
      const [u, m, l] = generators.map((some) => valuesAtPoint(group, some, gamma));
      if (m.order === l.order) return [];
      const avoids = greatestPassing(whole, subgroup, l, u, (w) => m.elements.every((x) => l.has(x) || !w.has(x)));
      return [valueIn(avoids, gamma)];
    }),
  );
  return kernel(top.upper, readings);
}

/** T is abelian and S is not, so C holds every commutator in U. This finds one outside M. */
function commutatorOutside(operators: Operators, { upper, lower }: Step): Values {
  const { whole, random } = operators;
  const seconds = commutatorDemands(whole, [], []).slice(2);
  for (;;) {
    const [a, b, h] = [randomMember(upper, random), randomMember(upper, random), operators.anyMember()];
    const tried = [commutatorOf(whole.group, a, b), ...seconds.map((demand) => demanded(demand, [a, b], h))];
    const found = tried.find((x) => !lower.has(x));
    if (found) return found;
  }
}

/** Both are abelian of exponent p. Then C exists only if U/L is a module, and the complements of T solve equations. */
function* moduleComplements(operators: Operators, top: Step, bottom: Step, p: number): Generator<Values> {
  const { group } = operators.whole;
  const { lower } = bottom;
  const [ss, ts] = [generatorsBeyond(top.upper, top.lower), generatorsBeyond(bottom.upper, lower)];
  const commutes = (s: Values): boolean => [...ss, ...ts].every((x) => lower.has(commutatorOf(group, s, x)));
  if (!ss.every((s) => lower.has(multipleOf(group, p, s)) && commutes(s))) return;
  const layer = new Layer(p, lower, [top.lower, top.upper]);
  const matrices = layer.matrices(operators.onFactors());
  for (const row of complements(p, ts.length, layer.basis.length, matrices)) yield layer.member(row);
}

/** For each C that may exist, a member that generates it over L. */
function candidates(operators: Operators, top: Step, bottom: Step): Iterable<Values> {
  if (bottom.p === null) return generatorsBeyond(centraliser(operators, top, bottom), bottom.lower).slice(0, 1);
  if (top.p === null) return [commutatorOutside(operators, top)];
  if (top.p === bottom.p) return moduleComplements(operators, top, bottom, top.p);
  return [multipleOf(operators.whole.group, bottom.p, generatorsBeyond(top.upper, top.lower)[0])];
}

/** The steps from L up to each C. */
export function* otherMiddles(operators: Operators, top: Step, bottom: Step): Generator<Step> {
  const { lower } = bottom;
  const order = (lower.order() * top.upper.order()) / top.lower.order();
  for (const generator of candidates(operators, top, bottom)) {
    const upper = operators.close(lower, [generator], order + 1n);
    if (upper.order() > order || top.lower.has(generator)) continue;
    // An ideal cannot be smaller, so then `confirm` finds the operator that is lacking.
    if (upper.order() < order) operators.confirm(upper, lower);
    operators.glance(upper);
    yield { upper, lower, p: top.p };
  }
}
