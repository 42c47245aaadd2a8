import { describe, expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { keyOf, sameMap } from '../../algebra/group/maps';
import { checkOnMaps, evaluateOnMaps } from '../../algebra/identity/maps';
import { membersOf } from '../../algebra/identity/members';
import { atAPoint, searchOrbits } from '../../algebra/identity/pointwise';
import { compile } from '../../algebra/identity/program';
import { seededRandom } from '../../algebra/random';
import { parseIdentity } from '../../language/identity/identity';
import { growing } from '../../algebra/maps/size';
import { tabulateMaps } from '../../algebra/near-ring/near-ring';
import { silent } from '../../algebra/progress';
import { Refusal } from '../../algebra/refusal';
import { subsets } from '../../algebra/construction/interpolation';
import { kTamenessFailure } from '../../algebra/structure/tame';
import { wholeOf, withoutChain } from '../../algebra/structure/whole';
import { check, listedNearRings, nGroups, seeds } from '../../algebra/testing/arbitrary';
import { Wording } from '../../language/prose/wording';
import { ask } from '../ask';
import { HOLDS } from '../near-ring/property-registry';
import { DECIDERS } from './deciders';
import { NOTION_DECIDERS } from './notions';
import { decide as decideProperty } from './properties';

const RUNS = Number(process.env.RUNS ?? 1);

function value(of, question) {
  const answer = ask(of, question);
  expect(answer.error, `${of} ${question}`).toBeUndefined();
  return answer.value;
}

/** These have no complete method, so they may say "undecided". */
const PARTIAL = ['equiprime', 'weakly-divisible', 'with-derivation'];

function agreesWithTables(nearRing) {
  const [whole, tables] = [wholeOf(nearRing), tabulateMaps(nearRing)];
  const context = { say: new Wording(nearRing.group.names, 'right'), progress: silent };
  for (const [name, decide] of Object.entries({ ...DECIDERS, ...NOTION_DECIDERS })) {
    const { value: decided, members = {} } = decide(whole, context);
    expect([null, decided], name).toContain(decideProperty(name, withoutChain(nearRing), context).value);
    if (decided === null && PARTIAL.includes(name)) continue;
    expect([name, decided]).toEqual([name, HOLDS[name](tables)]);
    for (const [letter, map] of Object.entries(members))
      if (letter !== 'u') expect(whole.chain.has(Uint16Array.from(map)), name).toBe(true);
  }
}

describe('properties without tables', () => {
  test('agree with the tables on random near-rings of maps', () =>
    check(
      150 * RUNS,
      nGroups(12).filter((nearRing) => growing(nearRing).grow().chain.order() <= 256),
      agreesWithTables,
    ));

  test.each([
    ...['GF(8)', 'dickson(3, 2)', 'Zmod(8)', 'Zmod(6)', 'planar(Z7, x -> 2x)', 'matrices(2, GF(2))'].map(
      (of) => `embedding(${of})`,
    ),
    ...['P(Z4)', 'P(Z3)', 'I(Q8)', 'I(S3)', 'E(D4)', 'M0(V4)', 'M(Z3)', 'P(Q8)'],
  ])('agree with the tables on %s', (of) => agreesWithTables(evaluate(of).nearRing));

  test('leave one row undecided, and answer the others', () => {
    const rows = value('centralizer(Z2^6, x -> x)', 'properties');
    expect(rows.find(({ name }) => name === 'simple').verdict).toMatchObject({ value: true, certainty: 'proved' });
    expect(ask('M0(Z11)', 'count(idempotents)').error).toMatch(/Undecided.*limit/);
    expect(ask('M0(Z11)', 'is-distributively-generated')).toMatchObject({ value: false, certainty: 'proved' });
    expect(ask('M0(A5)', 'is-distributively-generated')).toMatchObject({ value: null, certainty: 'undecided' });
    expect(value('M0(Z11)', 'properties').filter(({ verdict }) => verdict.value === null).length).toBeLessThan(8);
    expect(rows.filter(({ verdict }) => verdict.pending)).toEqual([]);
  });

  test('that need no chain are given before it is built', () => {
    const of = 'I(SL(2,7))';
    const { chain } = growing(evaluate(of).nearRing);
    expect([value(of, 'is-nilpotent'), value(of, 'has-identity')]).toEqual([false, true]);
    expect(ask(`tabulated(${of})`, 'size').error).toMatch(/too large to tabulate/);
    let shown;
    function interim(answer) {
      shown = Object.fromEntries(
        answer().value.map(({ name, verdict }) => [name, verdict.pending ? 'pending' : verdict.value]),
      );
      throw new Refusal('Stopped.');
    }
    ask(of, 'properties', { interim });
    expect(shown).toMatchObject({ commutative: false, 'distributively-generated': true, simple: 'pending' });
    expect(chain.order()).toBe(1n);
    expect(value('tabulated(generated(Z1024, x -> x))', 'size')).toBe('1024');
  });
});

test('k-tameness agrees with its definition', () =>
  check(25 * RUNS, listedNearRings(8, 130), ({ group, maps, members }) => {
    const all = members.map((member) => Uint16Array.from(member));
    const fixing = all.filter((n) => n[group.zero] === group.zero);
    for (const k of [1, 2, 3].filter((k) => k <= group.order)) {
      const isTame = [...subsets(group.order, k)].every((points) => {
        const matched = new Set(fixing.map((m) => keyOf(points.map((x) => m[x]))));
        const shifted = (n, gamma) => points.map((x) => group.add(n[group.add(gamma, x)], group.negate(n[gamma])));
        return fixing.every((n) => group.elements().every((gamma) => matched.has(keyOf(shifted(n, gamma)))));
      });
      expect(kTamenessFailure(wholeOf({ group, maps }), k) === null).toBe(isTame);
    }
  }));

describe('the questions', () => {
  test('give element numbers with tables, and sizes with generators without', () => {
    expect(ask('I(S3)', 'radical(2)')).toMatchObject({ value: expect.any(Array), certainty: 'proved' });
    expect(value('I(S3)', 'count(radical(2))')).toBe(9);
    const { size, factors, generators } = value('I(A4)', 'radical(2)');
    expect([size, factors, generators.length]).toEqual(['256', [[2, 8]], 8]);
    expect(value('I(A4)', 'ideals').map((ideal) => ideal.size)).toHaveLength(6);
    expect(value('I(A4)', 'identity')).toEqual([...Array(12).keys()]);
  });

  test('take members as maps at any size', () => {
    expect(value('P(Z4)', 'count(generated-ideal([x -> 2x]))')).toBe(4);
    expect(value('P(Z36)', 'count(generated-ideal([x -> 6x]))')).toBe('36');
    expect(value('P(Z36)', 'count(generated-left-ideal([x -> 6x]))')).toBe('6');
    expect(value('P(Z36)', 'count(ideal-sum([x -> 4x], [x -> 6x]))')).toBe('324');
    expect(value('P(Z36)', 'count(ideal-intersection([x -> 4x], [x -> 6x]))')).toBe('9');
    expect(value('P(Z36)', 'count(ideal-commutator([x -> 2x], [x -> 3x]))')).toBe('36');
    expect(value('P(Z36)', 'in-generated-ideal([x -> 6x], x -> 12)')).toBe(true);
    expect(value('P(Z36)', 'in-generated-left-ideal([x -> 6x], x -> 12)')).toBe(false);
    expect(value('P(Z36)', 'count(annihilator([x -> 6x]))')).toBe('6');
  });

  test.each(['P(Z4)', 'P(Z36)'])('refuse a map that is no member of %s, with its witness', (of) => {
    const { error, witness, spot } = ask(of, 'generated-ideal([x -> x, x -> x^2])');
    expect(error).toMatch(/not a member of N/);
    expect([witness.kind, spot]).toEqual([expect.any(String), { start: 25, end: 33 }]);
  });

  test('count the members that send one set of points into another', () => {
    expect(value('M(Z7)', 'count(annihilator-of-points([1,2]))')).toBe(String(7 ** 5));
    expect(value('M(Z7)', 'count(noetherian-quotient-of-points([1,2,3], [0,4]))')).toBe(String(9 * 7 ** 5));
    expect(value('M(Z3)', 'count(noetherian-quotient-of-points([1,2], [0]))')).toBe(18);
  });

  test('show the ideals found when there are too many, and refuse to count them', () => {
    // Zero multiplication on Z₂¹¹: maps into {0, 7} that vanish there. Every subgroup is an ideal.
    const bumps = Array.from(
      { length: 11 },
      (_, k) => `[${Array.from({ length: 14 }, (_, x) => (x === k + 1 + (k > 5) ? 7 : 0))}]`,
    );
    const of = `generated(Z14, ${bumps.join(', ')})`;
    expect(ask(of, 'ideals')).toMatchObject({ complete: false });
    expect(ask(of, 'count(ideals)').error).toMatch(/limit of 2,000 ideals/);
  }, 60_000);

  test.each([
    ['I(A4)', ['GF(3)', 'GF(4)']],
    ['I(S4)', ['GF(2)', 'GF(2)^{2×2}', 'GF(3)']],
    ['M0(S3)', ['M_0(S₃)']],
    ['M(Z5)', ['M(Z₅)']],
    ['P(Z36)', ['M(Z₂)', 'M_{aff}(GF(3))']],
    ['centralizer(Z13, x -> 3x)', ['M_D(Z₁₃)']],
    ['Zmod(12)', ['GF(2)', 'GF(3)']],
  ])('name the parts of %s over J₂, and link to near-rings of those sizes', (of, names) => {
    const { parts, series, groups } = value(of, 'structure');
    expect(parts.map(({ name }) => name).sort()).toEqual(names);
    for (const { expression, size } of parts) expect(value(expression, 'size')).toBe(size);
    for (const { expression, type } of [...series, ...groups]) expect(value(expression, 'n-group-type')).toBe(type);
  });
});

describe('identities with constants', () => {
  test('agree with trying every member', () =>
    check(25 * RUNS, listedNearRings(8, 70), seeds, ({ group, maps, members }, seed) => {
      const random = seededRandom(seed);
      const all = members.map((member) => Uint16Array.from(member));
      const names = { readMember: ({ text }) => Uint16Array.from(JSON.parse(text)) };
      const [c, d] = [0, 1].map(() => `#[${all[random(all.length)]}]`);
      for (const text of [
        `${c}*x = x*${c}`,
        `${c}*(x + y) = ${c}*x + ${c}*y`,
        `x + ${c} = ${c} + x`,
        `${c}*x*${d} = ${d}*x`,
      ]) {
        const identity = parseIdentity(text, { kind: 'near-ring', names });
        const program = compile(identity);
        const agrees = (x, y) =>
          sameMap(...evaluateOnMaps(program, group, [x, y].slice(0, program.variables), 'right', identity.members));
        const expected = all.every((x) => (program.variables > 1 ? all : [x]).every((y) => agrees(x, y)));
        const { counterexample, complete } = checkOnMaps({ group, maps }, identity);
        expect([text, complete, counterexample === null]).toEqual([text, true, expected]);
        const { samples } = searchOrbits(
          atAPoint(program, 'right'),
          program.variables,
          group,
          membersOf({ group, maps }, silent),
          1e8,
          silent,
          identity.members,
        );
        expect([text, samples === null]).toEqual([text, expected]);
      }
    }));

  test('take members as maps, and refuse other maps', () => {
    expect(value('I(A4)', 'holds("#f2*(x + y) = #f2*x + #f2*y")')).toBe(true);
    expect(value('I(A4)', 'holds("#(x -> 2x)*(x + y) = #(x -> 2x)*x + #(x -> 2x)*y")')).toBe(false);
    expect(value('P(Z36)', 'holds("#(x -> 5)*y = #(x -> 5)")')).toBe(true);
    expect(ask('I(A4)', 'identity-report("#f2*x = x*#f2")').counterexample.trees).toHaveLength(2);
    expect(ask('P(Z36)', 'holds("#(x -> x^2)*y = y")').error).toMatch(/not a member of N/);
    expect(ask('P(Z36)', 'holds("#3*y = y")').error).toMatch(/no numbers/);
  });
});

describe('structures made without tables', () => {
  test.each([
    ['quotient(I(A4), radical(2))', '12'],
    ['quotient(I(S4), radical(2))', '96'],
    ['quotient(I(S5), radical(2))', String(2n * 60n ** 59n)],
    ['quotient(P(Z72), [x -> 36x])', '1296'],
    ['quotient(P(Z4), [x -> 2x])', '4'],
    ['on-cosets(M0(S3), [[0,0,1,1,1,1]])', '7776'],
    ['restricted-endomorphisms(Z4 x Z2, [1])', '4'],
  ])('%s has %s elements', (of, size) => expect(value(of, 'size')).toBe(size));

  test('the restricted endomorphism near-ring is what the endomorphisms into the subgroup generate', () => {
    for (const of of ['D4', 'A4', 'Q8', 'Z4 x Z2', 'D6']) {
      const { group } = evaluate(of);
      const endomorphisms = value(of, 'endomorphisms');
      for (const image of value(of, 'subgroups')) {
        const maps = endomorphisms.filter((f) => f.every((y) => image.includes(y))).map((f) => Uint16Array.from(f));
        const expected = growing({ group, maps }).prove().chain.order();
        expect(value(`restricted-endomorphisms(${of}, [${image}])`, 'size')).toBe(String(expected));
      }
    }
  });
});
