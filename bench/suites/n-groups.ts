import { catalogue } from '../../src/algebra/group/catalogue';
import { close, span } from '../../src/algebra/group/closure';
import type { Group } from '../../src/algebra/group/group';
import { randomEndomorphism, withoutMaps } from '../../src/algebra/group/homomorphisms';
import { mapOf, type Values } from '../../src/algebra/group/maps';
import { cosets, normalRules } from '../../src/algebra/group/subgroups';
import { range } from '../../src/algebra/numbers';
import { seededRandom, type Random } from '../../src/algebra/random';
import { evaluate, forgetStructures } from '../../src/language/expression/evaluate';
import { asGroup } from '../../src/language/expression/structure';
import { ask } from '../../src/questions/ask';
import { asking, valueOf, type Figure } from '../figure';

/** A random map that respects the cosets of a normal subgroup, so that N is large but not everything. */
function compatibleMap(group: Group, seed: number, random: Random): Values {
  const normal = close(group, normalRules(group), [seed]);
  const values = new Uint16Array(group.order);
  for (const coset of cosets(group, normal)) {
    const shift = random(group.order);
    for (const x of coset) values[x] = group.add(shift, normal.elements[random(normal.order)]);
  }
  return values;
}

/** Ways to draw a generator. Wholly random ones mostly give M(Γ), which is the easy case for the size. */
const SHAPES: Record<string, (group: Group, random: Random) => Values> = {
  random: (group, random) => mapOf(group.order, () => random(group.order)),
  scalar(group, random) {
    const k = random(group.order) | 1;
    return mapOf(group.order, (x) => group.multiple(k, x));
  },
  additive: (group, random) => randomEndomorphism(withoutMaps(group), random),
  compatible: (group, random) =>
    compatibleMap(
      group,
      group.elementOrders().indexOf(Math.min(...group.elementOrders().filter((k) => k > 1))),
      random,
    ),
  multiple(group, random) {
    const cyclic = (x: number): number[] => span(group, [x]).elements;
    return mapOf(group.order, (x) => cyclic(x)[random(cyclic(x).length)]);
  },
  perturbed(group, random) {
    const [linear, noise] = [randomEndomorphism(withoutMaps(group), random), span(group, [random(group.order)])];
    return mapOf(group.order, (x) => group.add(linear[x], noise.elements[random(noise.order)]));
  },
  polynomial(group, random) {
    const [a, b] = range(2).map(() => randomEndomorphism(withoutMaps(group), random));
    const c = random(group.order);
    return mapOf(group.order, (x) => group.add(group.add(a[x], c), group.add(b[x], x)));
  },
};

/** Near-rings with three generators on each group: one of each shape, and some of mixed shapes. */
function nearRingsOn(groups: readonly string[], mixtures: number): { label: string; of: string }[] {
  const shapes = Object.keys(SHAPES);
  return groups.flatMap((name) => {
    const [group, random] = [asGroup(evaluate(name)), seededRandom(7)];
    const mixed = range(mixtures).map(() => range(3).map(() => shapes[1 + random(shapes.length - 1)]));
    return [...shapes.map((shape) => [shape, shape, shape]), ...mixed].map((three) => ({
      label: `${name} with ${[...new Set(three)].join(' and ')} maps`,
      of: `generated(${name}, ${three.map((shape) => `[${SHAPES[shape](group, random)}]`)})`,
    }));
  });
}

/** The processor time of an answer from nothing. A refusal, as by Algorithm 3 for an incomplete N, counts as none. */
function cost(of: string, question: string): number {
  forgetStructures();
  const start = process.cpuUsage();
  return 'error' in ask(of, question) ? 0 : process.cpuUsage(start).user / 1000;
}

interface Candidate {
  label: string;
  of: string;
  question: string;
  ms: number;
}

/** Times each question on each near-ring, and hands the slowest to the harness to measure. */
function slowest(
  groups: () => readonly string[],
  questions: (of: string) => string[],
  mixtures = 4,
): Figure['prepare'] {
  let worst: Candidate | undefined;
  const timed = (candidates: Omit<Candidate, 'ms'>[]): Candidate[] =>
    candidates
      .map((candidate) => ({ ...candidate, ms: cost(candidate.of, candidate.question) }))
      .sort((a, b) => b.ms - a.ms);
  const all = () =>
    nearRingsOn(groups(), mixtures).flatMap((found) => questions(found.of).map((question) => ({ ...found, question })));
  return () => {
    // The slowest are timed again, so that the time to compile does not decide.
    const { label, of, question } = (worst ??= timed(timed(timed(all()).slice(0, 20)).slice(0, 4))[0]);
    const work = asking(of, question)();
    return () => (work(), `${question.replace(/\(\[.*/, '')} on ${label}`);
  };
}

const catalogued = (wanted: (group: Group) => boolean) => (): string[] =>
  catalogue()
    .map(({ id }) => `SmallGroup(${id})`)
    .filter((name) => wanted(asGroup(evaluate(name))) && asGroup(evaluate(name)).order > 1);

const LARGEST = (): string[] => [
  'Z32',
  'Z2^5',
  'D16',
  'Z8 x Z4',
  'Q8 x Z4',
  'SmallGroup(32,49)',
  'Z31',
  'Z3^3',
  'Z5^2',
  'S4',
  'Z2^4',
];

const AREAS: Record<string, (of: string) => string[]> = {
  'Orbits and differences': () => [
    'orbit-run(orbit, [1])',
    'orbit-run(closure, [1,2])',
    'orbits',
    'difference(f1)',
    'second-difference(f1, 1)',
  ],
  'Closures, left ideals and N₀': () => [
    'n-normal-run([1])',
    'left-ideal-run(1, f1)',
    'zero-symmetric-orbit(1)',
    'n0-subgroups',
    'n-normal-subgroups',
  ],
  Commutators: () => ['commutator-table', 'n-centre', 'n-derived-series', 'n-lower-central-series', 'is-n-abelian'],
  Centralizers: () => ['fixed-point-free-groups', 'density-theorem'],
  'N-endomorphisms': () => [
    'count(n-endomorphisms)',
    'count(n-automorphisms)',
    'n-endomorphism-generators',
    'endomorphism-run(endomorphisms)',
    'direct-product-reduction',
  ],
  Tests: () => [
    'is-ring',
    'is-distributive',
    'zero-part-is-ring',
    'is-central-element(f1)',
    'interpolates(2)',
    'interpolates(4)',
    'is-complete',
    'kaiser-multiplication',
  ],
  Realization(of) {
    const member = JSON.stringify(valueOf(of, 'random-member(1)'));
    return [`contains(${member})`, `realize(${member})`, `realize-by-interpolation(${member})`];
  },
};

const limits = (targetMs: number) => ({ targetMs, targetMb: 300 });

export const figures: Figure[] = [
  ...Object.entries(AREAS).map(([area, questions]) => ({
    name: `${area} to order 32, slowest`,
    ...limits(100),
    prepare: slowest(LARGEST, questions),
  })),
  {
    name: 'Size to error 2⁻⁶⁴ at order 32, slowest',
    ...limits(1000),
    prepare: slowest(
      () => LARGEST().slice(0, 6),
      () => ['size'],
    ),
  },
  {
    name: 'Size to error 2⁻⁶⁴ at order 60, slowest',
    ...limits(10_000),
    prepare: slowest(
      () => ['A5', 'Z60', 'D30'],
      () => ['size'],
    ),
  },
  {
    name: 'Proved size to order 12, slowest',
    ...limits(1000),
    prepare: slowest(
      catalogued(({ order }) => order <= 12),
      () => ['proved-size'],
      80,
    ),
  },
  {
    name: 'Proved size, abelian to order 16, slowest',
    ...limits(1000),
    prepare: slowest(
      catalogued((group) => group.order > 12 && group.order <= 16 && group.isAbelian()),
      () => ['proved-size'],
      300,
    ),
  },
  {
    name: 'Ring tests, completeness and commutators at order 320, slowest',
    prepare: slowest(
      () => ['D160'],
      () => ['zero-part-is-ring', 'is-complete', 'n-centre', 'count(n-endomorphisms)'],
      0,
    ),
  },
  { name: 'The size of a centralizer near-ring at order 256', prepare: asking('centralizer(Z256, x -> 2x)', 'size') },
];
