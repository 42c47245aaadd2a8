import { describe, expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { parseIdentity } from '../../language/identity/identity';
import { dicyclicGroup, dihedralGroup } from '../group/families';
import { Group } from '../group/group';
import { NearRing } from '../near-ring/near-ring';
import { seededRandom } from '../random';
import { tabulate } from '../table/table';
import { groups, relabelled, check, seeds } from '../testing/arbitrary';
import { range } from '../testing/naive';
import { groupAlgebra, nearRingAlgebra } from './algebra';
import { checkIdentity, holdsIn } from './check';
import { asDihedral } from './dihedral';
import { collapseIndependent } from './independent';
import { chooseMethod } from './method';
import { compile } from './program';
import { search } from './search';
import { tryShortAssignments } from './short-assignments';
import { failsAt, identityOf, naiveHolds, randomTerm } from './testing/terms';

const GROUP_KINDS = ['sum', 'multiple', 'commutator', 'commutator'];
const RING_KINDS = ['sum', 'product', 'product', 'multiple', 'power'];

const algebraOf = (expression) => {
  const { group, nearRing } = evaluate(expression);
  return group ? groupAlgebra(group) : nearRingAlgebra(nearRing);
};
const read = (algebra, text) =>
  parseIdentity(text, { kind: algebra.times ? 'near-ring' : 'group', names: algebra.group.names });

/** dℤ modulo n. */
const multiples = (d, n) =>
  nearRingAlgebra(
    new NearRing(
      new Group(tabulate(n / d, (a, b) => (a + b) % (n / d))),
      tabulate(n / d, (a, b) => (a * b * d) % (n / d)),
    ),
  );

/** Compares a method with the search on random identities, of which a fair share must hold and a fair share fail. */
function agreesWithSearch(algebra, method, kinds, runs = 150) {
  const random = seededRandom(algebra.size);
  let held = 0;
  for (let run = 0; run < runs; run++) {
    const term = randomTerm(random, kinds, 3, algebra.size, 3);
    const identity = identityOf(3, { kind: 'multiple', of: term, count: 1 + random(6) });
    const verdict = checkIdentity(algebra, identity);
    expect(verdict.method).toBe(method);
    expect(verdict.counterexample === null).toBe(search(compile(identity), algebra).counterexample === null);
    if (verdict.counterexample) expect(failsAt(algebra, identity, verdict.counterexample)).toBe(true);
    else held++;
  }
  expect(Math.min(held, runs - held)).toBeGreaterThan(runs / 20);
}

describe('the search', () => {
  test('agrees with the definition on groups', () =>
    check(120, groups(12), seeds, (group, seed) => {
      const [random, algebra] = [seededRandom(seed), groupAlgebra(group)];
      const identity = identityOf(2, randomTerm(random, GROUP_KINDS, 2, group.order, 3));
      const { counterexample } = search(compile(identity), algebra);
      expect(counterexample === null).toBe(naiveHolds(algebra, identity));
      if (counterexample) expect(failsAt(algebra, identity, counterexample)).toBe(true);
    }));

  test('finds a counterexample that only one assignment gives, wherever it lies', () => {
    const algebra = algebraOf('Zmod(2)');
    const random = seededRandom(1);
    for (let run = 0; run < 12; run++) {
      const needle = range(17).map(() => random(2));
      const factors = needle.map((bit, i) => (bit ? `x${i}` : `(1 + x${i})`));
      // The sum ties the variables together, so that no subterm is independent.
      const tie = run % 2 ? needle.map((_, i) => `x${i}`).join('*') : '0';
      expect(checkIdentity(algebra, read(algebra, `${factors.join('*')} + ${tie} = ${tie}`)).counterexample).toEqual(
        needle,
      );
    }
  });

  test('replacing independent subterms keeps the answer, and a counterexample expands to one', () => {
    const algebra = algebraOf('Zmod(4)');
    const random = seededRandom(2);
    const domains = range(5).map(() => range(4));
    const seen = new Set();
    for (let run = 0; run < 300; run++) {
      const identity = identityOf(
        5,
        randomTerm(random, RING_KINDS, 5, 4, 3),
        randomTerm(random, RING_KINDS, 1, 1, run % 2),
      );
      if (run % 3 > 0) identity.right = { kind: 'zero' };
      const collapsed = collapseIndependent(compile(identity), algebra, domains);
      const { counterexample } = search(collapsed.program, algebra, { domains: collapsed.domains });
      expect(counterexample === null).toBe(search(compile(identity), algebra).counterexample === null);
      if (counterexample) expect(failsAt(algebra, identity, collapsed.expand(counterexample))).toBe(true);
      seen.add(`${collapsed.evaluations > 0} ${counterexample === null}`);
    }
    expect(seen.size).toBe(4);
  });

  test('decides a law of eight variables on S4 through the values of its commutators', () => {
    const algebra = algebraOf('S4');
    const verdict = checkIdentity(algebra, read(algebra, '[[[a,b],[c,d]],[[e,f],[g,h]]] = 1'));
    expect(verdict).toMatchObject({ counterexample: null, complete: true });
    expect(verdict.evaluations).toBeLessThan(10_000);
  });

  test('does not claim what it has not tried', () => {
    const algebra = algebraOf('S4');
    const word = range(20).map((i) => `x${i}`);
    const identity = read(algebra, `(${word.join('')})^12 = (${word.toReversed().join('')})^12`);
    expect(checkIdentity(algebra, identity, { workLimit: 1e6 })).toMatchObject({
      counterexample: null,
      complete: false,
    });
  });
});

describe('nilpotent groups', () => {
  test.each(['Z6', 'Q8', 'D4 x Z3', 'D8', 'SmallGroup(27,3)', 'SmallGroup(32,6)', 'D16'])(
    '%s agrees with the search',
    (name) =>
      agreesWithSearch(groupAlgebra(relabelled(evaluate(name).group, seededRandom(3))), 'nilpotent-group', GROUP_KINDS),
  );

  test('the class is the least degree that is enough', () => {
    const algebra = algebraOf('D8');
    const program = compile(read(algebra, '[x,y,z] = 1'));
    expect(tryShortAssignments(program, algebra, 2).counterexample).toBeNull();
    expect(tryShortAssignments(program, algebra, 3).counterexample).not.toBeNull();
  });
});

describe('dihedral groups', () => {
  test.each([3, 5, 6, 9, 10, 12, 15, 24])('D%i agrees with the search', (n) =>
    agreesWithSearch(groupAlgebra(relabelled(dihedralGroup(n), seededRandom(n))), 'dihedral-group', GROUP_KINDS),
  );

  test('are recognised from the table, and their look-alikes are not', () => {
    expect(asDihedral(evaluate('S3 x Z2').group)).toMatchObject({ n: 6, even: 2, odd: 3 });
    for (const group of [dicyclicGroup(3), evaluate('Z6 x Z2').group, evaluate('S3 x Z3').group, evaluate('Z9').group])
      expect(asDihedral(group)).toBeNull();
  });

  test('the embedding printed for even n is no homomorphism, and both quotients are needed', () => {
    // It sends a to (c, e), whose order in D4 × D3 is 4 and not 12.
    const algebra = algebraOf('D12');
    const holds = (text) => checkIdentity(algebra, read(algebra, text)).counterexample === null;
    expect(['#r^4 = 1', '#r^3 = 1', '#r^12 = 1', 'x^4 = 1', 'x^6 = 1', 'x^12 = 1'].map(holds)).toEqual([
      false,
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  test('a deeply nested commutator is not written out', () => {
    const algebra = algebraOf('D15');
    const engel = (n) => `[x${',y'.repeat(n)}]`;
    // −2 has order 4 modulo 15.
    expect(checkIdentity(algebra, read(algebra, `${engel(150)} = ${engel(154)}`))).toMatchObject({
      method: 'dihedral-group',
      counterexample: null,
    });
    expect(checkIdentity(algebra, read(algebra, `${engel(150)} = ${engel(152)}`)).counterexample).not.toBeNull();
  });

  test('polynomials that grow too large give way to the search', () => {
    const algebra = algebraOf('S3');
    const identity = read(algebra, `[${range(40).map((i) => `x${i}`)}] = 1`);
    const { method, counterexample } = checkIdentity(algebra, identity);
    expect(method).toBe('search');
    expect(failsAt(algebra, identity, counterexample)).toBe(true);
  });
});

describe('nilpotent rings', () => {
  const rings = [
    ['2Z/16Z', multiples(2, 16)],
    ['2Z/64Z', multiples(2, 64)],
    ['6Z/216Z', multiples(6, 216)],
    ['strictly-upper(3, GF(3))', algebraOf('strictly-upper(3, GF(3))')],
    ['strictly-upper(4, GF(2))', algebraOf('strictly-upper(4, GF(2))')],
  ];
  test.each(rings)('%s agrees with the search', (_, algebra) =>
    agreesWithSearch(algebra, 'nilpotent-ring', RING_KINDS),
  );

  test.each(rings)('on %s the short assignments agree with the splitting', (_, algebra) => {
    const random = seededRandom(5);
    for (let run = 0; run < 100; run++) {
      const identity = identityOf(4, randomTerm(random, RING_KINDS, 4, algebra.size, 3));
      const short = tryShortAssignments(compile(identity), algebra, chooseMethod(algebra).degree);
      expect(short.counterexample === null).toBe(checkIdentity(algebra, identity).counterexample === null);
    }
  });

  test('an expansion that is too long gives way to short assignments', () => {
    const algebra = multiples(2, 256);
    const sum = range(12).map((i) => `x${i}`);
    const verdict = checkIdentity(algebra, read(algebra, `(${sum.join('+')})^6 = (${sum.toReversed().join('+')})^6`));
    expect(verdict).toMatchObject({ method: 'short-assignments', counterexample: null, complete: true });
  });
});

test('a filter reads products in the given convention, and fails a law about missing elements', () => {
  const { group } = evaluate('Z3');
  const constant = new NearRing(
    group,
    tabulate(3, (a) => a),
  );
  const law = (text) => parseIdentity(text, { kind: 'near-ring', names: range(9).map(String) });
  expect([holdsIn(constant, law('xy = x')), holdsIn(constant, law('xy = x'), 'left')]).toEqual([true, false]);
  expect([holdsIn(constant, law('x*1 = x')), holdsIn(constant, law('x*#5 = x'))]).toEqual([false, false]);
});
