import { span, type Subgroup } from '../group/closure';
import { additivityFailure, innerAutomorphism, keyOf, mapOf, type Values } from '../group/maps';
import { lazy, perObject } from '../lazy';
import { zeroMover, zeroPartGenerators, zeroSymmetricOrbit } from '../n-group/left-ideal';
import { distinctOrbits, pairsOf, type NGroup } from '../n-group/n-group';
import { difference } from '../n-group/n-normal';
import { orbitTerms, reach, type Operator, type Seed } from '../n-group/reach';
import { compositeTerm, differenceTerm, generatorTerm, sumTerm, ZERO, type Term } from './term';

// The tests of Binder–Mayr's section 10. Each gives null if the law holds, and otherwise shows where it fails.

/** a and b lie in the orbit of γ. */
export interface PairInOrbit {
  gamma: number;
  a: number;
  b: number;
}

/** The member of N that the term stands for has f(a + b) ≠ f(a) + f(b). */
export interface NonAdditive extends PairInOrbit {
  term: Term;
}

const orbitsOf = perObject((nGroup: NGroup) => distinctOrbits(nGroup));
const zeroOrbitsOf = perObject((nGroup: NGroup) => distinctOrbits(nGroup, zeroSymmetricOrbit));

function firstFailure<Found>(
  orbits: ReturnType<typeof distinctOrbits>,
  test: (orbit: Subgroup) => Found | null,
): (Found & { gamma: number }) | null {
  for (const { gamma, orbit } of orbits) {
    const found = test(orbit);
    if (found) return { ...found, gamma };
  }
  return null;
}

const asPair = (pair: [number, number] | null) => pair && { a: pair[0], b: pair[1] };

const brokenSum = ({ group }: NGroup, f: Values, { elements, generators }: Subgroup) =>
  asPair(additivityFailure(group, f, elements, generators));

/** N is abelian exactly when every Nγ is (Proposition 10.2). */
export const abelianFailure = (nGroup: NGroup, orbits = orbitsOf(nGroup)): PairInOrbit | null =>
  firstFailure(orbits, (orbit) => asPair(nGroup.group.nonCommutingPair(orbit.generators)));

/** A member is distributive exactly when it is additive on every Nγ (Proposition 10.1). */
export const elementDistributivityFailure = (nGroup: NGroup, f: Values): PairInOrbit | null =>
  firstFailure(orbitsOf(nGroup), (orbit) => brokenSum(nGroup, f, orbit));

/**
 * Distributive generators are not enough unless N is abelian. Products of distributive members are distributive, and
 * f + g is additive at (a, b) exactly when f(b) and g(a) commute. So the values of the generators on the generators of
 * each Nγ have to commute as well, and then all values do.
 */
export function distributivityFailure(nGroup: NGroup): NonAdditive | null {
  const { group, maps } = nGroup;
  for (const [index, e] of maps.entries()) {
    const failure = elementDistributivityFailure(nGroup, e);
    if (failure) return { ...failure, term: generatorTerm(index) };
  }
  if (group.isAbelian()) return null;
  return firstFailure(orbitsOf(nGroup), ({ generators }) => {
    const origins = new Map(
      maps.flatMap((e, index) => generators.map((x) => [e[x], { term: generatorTerm(index), x }])),
    );
    const clash = group.nonCommutingPair([...origins.keys()])?.map((value) => origins.get(value)!);
    return clash ? { term: sumTerm(clash[0].term, clash[1].term), a: clash[1].x, b: clash[0].x } : null;
  });
}

export type RingFailure = ({ law: 'abelian' } & PairInOrbit) | ({ law: 'distributive' } & NonAdditive);

export function ringFailure(nGroup: NGroup): RingFailure | null {
  const pair = abelianFailure(nGroup);
  if (pair) return { law: 'abelian', ...pair };
  const member = distributivityFailure(nGroup);
  return member && { law: 'distributive', ...member };
}

/**
 * N₀ is the least subgroup that holds the e₀ and is closed under h ↦ −e∘c + e∘(c + h) and h ↦ −c + h + c, for the
 * generators e and the constants c of N (from the proof of Proposition 7.2). These are those operators.
 */
function zeroPartOperators(nGroup: NGroup): Operator[] {
  const { group, maps } = nGroup;
  const operators = new Map<string, Operator>();
  const keep = (values: Values, after: Operator['after']): void => {
    if (!operators.has(keyOf(values))) operators.set(keyOf(values), { values, after });
  };
  for (const [c, reaching] of orbitTerms(nGroup, group.zero)) {
    const constant = compositeTerm(reaching, ZERO);
    if (!group.isAbelian()) keep(innerAutomorphism(group, c), (h) => differenceTerm(constant, sumTerm(h, constant)));
    maps.forEach((values, index) => {
      const e = (term: Term): Term => compositeTerm(generatorTerm(index), term);
      keep(
        mapOf(group.order, (x) => difference(group, values, c, x)),
        (h) => differenceTerm(e(constant), e(sumTerm(constant, h))),
      );
    });
  }
  return [...operators.values()];
}

function zeroPartTerm({ group, maps }: NGroup, index: number): Term {
  const e = generatorTerm(index);
  return maps[index][group.zero] === group.zero ? e : differenceTerm(compositeTerm(e, ZERO), e);
}

/**
 * A member of N₀ that is not additive on the abelian orbit N₀γ. With the e₀ additive there, all of N₀ is additive at
 * (a, b) exactly when each operator is additive at each pair in N₀(a, b).
 */
function zeroPartBreak(
  nGroup: NGroup,
  operators: () => Operator[],
  orbit: Subgroup,
): Omit<NonAdditive, 'gamma'> | null {
  const { group } = nGroup;
  const generators = zeroPartGenerators(nGroup);
  for (const [index, f] of generators.entries()) {
    const pair = brokenSum(nGroup, f, orbit);
    if (pair) return { ...pair, term: zeroPartTerm(nGroup, index) };
  }
  const images = span(
    group,
    orbit.elements.flatMap((x) => zeroSymmetricOrbit(nGroup, x).generators),
  );
  const suspects = operators().filter(({ values }) => brokenSum(nGroup, values, images));
  const pairs = pairsOf(group);
  for (const b of suspects.length > 0 ? orbit.generators : [])
    for (const a of orbit.elements) {
      const seeds = generators.map((f, i): Seed => [pairs.apply(f, a * group.order + b), zeroPartTerm(nGroup, i)]);
      for (const [pair, term] of reach(pairs, seeds, operators())) {
        const [u, v] = [Math.floor(pair / group.order), pair % group.order];
        const broken = suspects.find(({ values }) => values[group.add(u, v)] !== group.add(values[u], values[v]));
        if (broken) return { a, b, term: broken.after(term) };
      }
    }
  return null;
}

/** Whether N₀ is a ring, although only N has generators (Corollary 10.2). The orbits meant are the N₀γ. */
export const zeroPartRingFailure = perObject((nGroup: NGroup): RingFailure | null => {
  if (zeroMover(nGroup) < 0) return ringFailure(nGroup);
  const pair = abelianFailure(nGroup, zeroOrbitsOf(nGroup));
  if (pair) return { law: 'abelian', ...pair };
  const operators = lazy(() => zeroPartOperators(nGroup));
  const member = firstFailure(zeroOrbitsOf(nGroup), (orbit) => zeroPartBreak(nGroup, operators, orbit));
  return member && { law: 'distributive', ...member };
});

/** A generator and a point at which it does not commute with f, or null. */
export function commutingFailure({ group, maps }: NGroup, f: Values): { map: number; x: number } | null {
  for (const [map, e] of maps.entries()) {
    const x = group.elements().find((x) => f[e[x]] !== e[f[x]]);
    if (x !== undefined) return { map, x };
  }
  return null;
}
