// Near-ring notions written straight from the definitions in Pilz. They list everything, so they suit small orders only.
import { nearRingClasses, nearRingOf } from '../census/census';
import { catalogueOfOrder, smallGroup } from '../group/catalogue';
import { Group } from '../group/group';
import { NearRing } from '../near-ring/near-ring';
import { seededRandom } from '../random';
import { tabulate } from '../table/table';
import { shuffled } from './arbitrary';
import { allEndomorphisms, allSubgroups, closeUnder, isNormal, range } from './naive';

/** The same near-ring with its elements in another order, so that zero is rarely element 0. */
export function relabelledNearRing(nearRing, random) {
  const old = shuffled(range(nearRing.size), random);
  const moved = (operation) => tabulate(nearRing.size, (a, b) => old.indexOf(operation(old[a], old[b])));
  return new NearRing(
    new Group(moved((a, b) => nearRing.group.add(a, b))),
    moved((a, b) => nearRing.multiply(a, b)),
  );
}

/** One near-ring from each isomorphism class of these orders, or from every `step`-th class, relabelled. */
export function census(orders, step = 1) {
  const random = seededRandom(5);
  return orders
    .flatMap((order) => catalogueOfOrder(order).map(({ id }) => smallGroup(...id)))
    .flatMap((group) => Array.from(nearRingClasses(group), ({ pi }) => nearRingOf(group, pi)))
    .filter((_, i) => i % step === 0)
    .map((nearRing) => relabelledNearRing(nearRing, random));
}

export const inside = (small, large) => small.every((x) => large.includes(x));

export function naive(nearRing) {
  const { group, size } = nearRing;
  const { zero } = group;
  const N = range(size);
  const add = (a, b) => group.add(a, b);
  const minus = (a, b) => add(a, group.negate(b));
  const mul = (a, b) => nearRing.multiply(a, b);
  const pairs = (test) => N.every((a) => N.every((b) => test(a, b)));
  const products = (left, right) => [...new Set(left.flatMap((a) => right.map((b) => mul(a, b))))];
  const meet = (sets) => N.filter((x) => sets.every((set) => set.includes(x)));

  const subgroups = allSubgroups(group);
  const normal = subgroups.filter((set) => isNormal(group, set));
  const leftIdeals = normal.filter((L) =>
    pairs((a, b) => L.every((l) => L.includes(minus(mul(a, add(b, l)), mul(a, b))))),
  );
  const rightIdeals = normal.filter((R) => inside(products(R, N), R));
  const ideals = leftIdeals.filter((set) => rightIdeals.includes(set));
  const maximal = (sets) => sets.filter((M) => sets.filter((other) => inside(M, other)).length === 2);
  const isPrime = (P) =>
    ideals.every((I) => ideals.every((J) => !inside(products(I, J), P) || inside(I, P) || inside(J, P)));

  const one = N.find((u) => N.every((x) => mul(u, x) === x && mul(x, u) === x));
  const powers = (a) => closeUnder([a], [mul]);
  const elements = {
    idempotent: N.filter((a) => mul(a, a) === a),
    nilpotent: N.filter((a) => powers(a).includes(zero)),
    distributive: N.filter((a) => pairs((b, c) => mul(a, add(b, c)) === add(mul(a, b), mul(a, c)))),
    regular: N.filter((a) => N.some((x) => mul(a, mul(x, a)) === a)),
    unit: N.filter((a) => N.some((b) => mul(a, b) === one && mul(b, a) === one)),
    central: N.filter((a) => N.every((x) => mul(a, x) === mul(x, a))),
    'zero-symmetric': N.filter((a) => mul(a, zero) === zero),
    constant: N.filter((a) => N.every((x) => mul(a, x) === a)),
  };

  /** The highest type of the N-group N/L, or −1. */
  function type(L) {
    const above = (sets) => sets.filter((set) => inside(L, set)).length;
    const orbitSizes = N.map((gamma) => new Set(N.flatMap((n) => L.map((l) => add(mul(n, gamma), l)))).size);
    if (!orbitSizes.includes(size) || above(leftIdeals) !== 2) return -1;
    if (above(subgroups.filter((H) => inside(products(elements['zero-symmetric'], H), H))) === 2) return 2;
    return orbitSizes.every((count) => count === size || count === L.length) ? 1 : 0;
  }
  const isModular = (L) => N.some((e) => N.every((n) => L.includes(minus(n, mul(n, e)))));
  const modular = (nu) => leftIdeals.filter((L) => isModular(L) && type(L) >= nu);
  // Every monogenic N-group is some N/L, so this runs over all N-groups of the type.
  const annihilators = (nu) =>
    leftIdeals.filter((L) => type(L) >= nu).map((L) => N.filter((n) => inside(products([n], N), L)));

  const vanishes = (a, b) => N.every((n) => mul(mul(a, n), b) === zero);
  const derivations = () =>
    allEndomorphisms(group).filter((d) => pairs((x, y) => d[mul(x, y)] === add(mul(x, d[y]), mul(d[x], y))));

  const holding = (z) => leftIdeals.filter((L) => N.every((n) => L.includes(minus(n, mul(n, z)))));
  const quasiregular = N.filter((z) => meet(holding(z)).includes(z));
  const distributors = N.filter((x) =>
    N.some((a) => !pairs((b, c) => minus(mul(a, add(b, c)), add(mul(a, b), mul(a, c))) !== x)),
  );

  function properties() {
    const abelian = pairs((a, b) => add(a, b) === add(b, a));
    const everyone = (kind) => elements[kind].length === size;
    const equivalent = (a, b) => N.every((x) => mul(x, a) === mul(x, b));
    const solvesOnce = (a, b) => N.every((c) => N.filter((x) => mul(x, a) === add(mul(x, b), c)).length === 1);
    const withoutLeftInverse = N.filter((a) => !N.some((b) => mul(b, a) === one));
    return {
      'zero-symmetric': everyone('zero-symmetric'),
      constant: everyone('constant'),
      abelian,
      commutative: everyone('central'),
      distributive: everyone('distributive'),
      'distributively-generated': closeUnder(elements.distributive, [add]).length === size,
      ring: abelian && everyone('distributive'),
      'with-identity': one !== undefined,
      boolean: everyone('idempotent'),
      regular: everyone('regular'),
      integral: pairs((a, b) => mul(a, b) !== zero || a === zero || b === zero),
      nil: everyone('nilpotent'),
      nilpotent: N.reduce((power) => products(power, N), N).length === 1,
      'without-nilpotents': elements.nilpotent.length === 1,
      quasiregular: quasiregular.length === size,
      prime: isPrime([zero]),
      simple: ideals.length <= 2,
      local:
        one !== undefined &&
        subgroups.some((H) => String(H) === String(withoutLeftInverse) && inside(products(N, H), H)),
      'abstract-affine': abelian && String(elements['zero-symmetric']) === String(elements.distributive),
      'near-field': size > 1 && N.every((a) => a === zero || elements.unit.includes(a)),
      planar:
        N.filter((a) => N.find((b) => equivalent(a, b)) === a).length >= 3 &&
        pairs((a, b) => equivalent(a, b) || solvesOnce(a, b)),
      '3-prime': pairs((a, b) => a === zero || b === zero || !vanishes(a, b)),
      '3-semiprime': N.every((a) => a === zero || !vanishes(a, a)),
      equiprime: N.every(
        (a) => a === zero || pairs((x, y) => x === y || N.some((n) => mul(mul(a, n), x) !== mul(mul(a, n), y))),
      ),
      ifp: pairs((a, b) => mul(a, b) !== zero || vanishes(a, b)),
      'strongly-regular': N.every((a) => N.some((x) => mul(mul(x, a), a) === a)),
      'weakly-divisible': pairs((a, b) => N.some((x) => mul(x, a) === b || mul(x, b) === a)),
      'with-derivation': derivations().some((d) => N.some((x) => d[x] !== zero)),
    };
  }

  /**
   * The commutator by its definition in universal algebra: in the sub-near-ring of N² of the pairs congruent modulo I,
   * take the ideal that the (j, j) generate, and read off the second entries of its pairs with first entry zero.
   */
  function commutator(I, J) {
    const square = N.flatMap((a) => I.map((i) => [a, add(a, i)]));
    const each = (operation) => (p, q) => [operation(p[0], q[0]), operation(p[1], q[1])];
    const [sum, difference, product] = [add, minus, mul].map(each);
    const found = new Map(J.map((j) => [j * size + j, [j, j]]));
    const put = (p) => found.has(p[0] * size + p[1]) || found.set(p[0] * size + p[1], p);
    for (const d of found.values()) {
      for (const e of [...found.values()]) put(sum(d, e));
      for (const p of square) {
        put(difference(sum(p, d), p));
        put(product(d, p));
        for (const q of square) put(difference(product(p, sum(q, d)), product(p, q)));
      }
    }
    return N.filter((x) => found.has(zero * size + x));
  }

  return {
    elements,
    properties,
    derivations,
    quasiregular,
    distributors,
    commutator,
    lattices: {
      ideals,
      leftIdeals,
      rightIdeals,
      subNearRings: subgroups.filter((S) => inside(products(S, S), S)),
      invariantSubNearRings: subgroups.filter((S) => inside([...products(S, N), ...products(N, S)], S)),
    },
    maximal,
    isPrime,
    modular,
    radical: (name) => meet(name === '1/2' ? modular(0) : annihilators(Number(name))),
  };
}
