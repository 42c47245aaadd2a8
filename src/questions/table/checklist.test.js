import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../algebra/random';
import { rows } from '../../algebra/table/table';
import { check, groups, seeds } from '../../algebra/testing/arbitrary';
import { range } from '../../algebra/testing/naive';
import { evaluate } from '../../language/expression/evaluate';
import { plainText } from '../../language/prose/prose';
import { asNearRing } from '../../language/expression/structure';
import { ask } from '../ask';

const expression = (...tables) =>
  `${tables.length === 1 ? 'table' : 'tables'}(${tables.map((table) => JSON.stringify(table))})`;
const checks = (of, asker) => Object.fromEntries(ask(of, 'checklist', asker).value.map((item) => [item.check, item]));
const verdicts = (of) => Object.fromEntries(Object.entries(checks(of)).map(([name, item]) => [name, item.verdict]));
const headline = (of) => plainText(ask(of, 'checklist').is.headline);

function naiveOne(t) {
  const all = range(t.length);
  const associative = all.every((a) => all.every((b) => all.every((c) => t[t[a][b]][c] === t[a][t[b][c]])));
  const e = all.find((u) => all.every((x) => t[u][x] === x && t[x][u] === x));
  const units = all.filter((a) => all.some((b) => t[a][b] === e && t[b][a] === e));
  const [identity, inverses] = [e !== undefined, units.length === t.length];
  const commutative = all.every((a) => all.every((b) => t[a][b] === t[b][a]));
  const latin = all.every((a) => all.every((x) => t[a].includes(x) && all.some((b) => t[b][a] === x)));
  const laws = { associative, identity, inverses, commutative, 'latin-square': latin, semigroup: associative };
  return { e, units, laws: { ...laws, monoid: associative && identity, group: associative && inverses } };
}

function naiveTwo(p, t) {
  const all = range(p.length);
  const always = (law) => all.every((a) => all.every((b) => all.every((c) => law(a, b, c))));
  const [plus, times] = [naiveOne(p), naiveOne(t)];
  const right = always((a, b, c) => t[p[a][b]][c] === p[t[a][c]][t[b][c]]);
  const left = always((a, b, c) => t[a][p[b][c]] === p[t[a][b]][t[a][c]]);
  const base = plus.laws.group && times.laws.associative;
  const ring = base && right && left && plus.laws.commutative;
  const divides =
    times.laws.identity && times.e !== plus.e && all.every((x) => x === plus.e || times.units.includes(x));
  return {
    'right-distributive': right,
    'left-distributive': left,
    'right-near-ring': base && right,
    'left-near-ring': base && left,
    ring,
    'near-field': base && (right || left) && divides,
    field: ring && divides && times.laws.commutative,
  };
}

/** The proper near-field of order 9: a·b if b is a square in GF(9), and a³·b if not. */
const DICKSON = 'operations({0,1,2,i,1+i,2+i,2i,1+2i,2+2i}, a+b mod 3, a^max(1, 2(b^4 mod 3) - 1) * b mod 3)';

const NEAR_RINGS = ['Zmod(1)', 'Zmod(6)', 'GF(4)', 'GF(5)', DICKSON, 'M(Z2)', 'M0(Z3)', 'Zmod(2) x GF(3)'];

/** A table with up to two cells changed. */
function spoilt(table, random) {
  const copy = table.map((row) => [...row]);
  for (let k = random(3); k > 0; k--) copy[random(copy.length)][random(copy.length)] = random(copy.length);
  return copy;
}

function randomPair(random) {
  const { group, times } = asNearRing(evaluate(NEAR_RINGS[random(NEAR_RINGS.length)]));
  const product = random(2) ? rows(times) : rows(times).map((row, a, all) => row.map((_, b) => all[b][a]));
  return [rows(group.table), product].map((table) => (random(3) ? table : spoilt(table, random)));
}

const asVerdicts = (laws) => Object.fromEntries(Object.entries(laws).map(([law, ok]) => [law, ok ? 'holds' : 'fails']));

test('one table is checked as the definitions say', () =>
  check(200, groups(8), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const table = random(2) ? spoilt(rows(group.table), random) : randomPair(random)[1];
    expect(verdicts(expression(table))).toMatchObject(asVerdicts(naiveOne(table).laws));
  }));

test('a pair of tables is checked as the definitions say', () =>
  check(200, seeds, (seed) => {
    const pair = randomPair(seededRandom(seed));
    expect(verdicts(expression(...pair))).toMatchObject(asVerdicts(naiveTwo(...pair)));
  }));

test('what a half-filled table decides stays decided when it is filled', () =>
  check(300, seeds, (seed) => {
    const random = seededRandom(seed);
    const full = randomPair(random).slice(random(2));
    const sparseness = 2 + random(12);
    const half = full.map((table) => table.map((row) => row.map((entry) => (random(sparseness) ? entry : null))));
    const decided = Object.entries(verdicts(expression(...half))).filter(([, verdict]) => verdict !== 'open');
    expect(verdicts(expression(...full))).toMatchObject(Object.fromEntries(decided));
  }));

describe('a failure is worked out in the user’s names, with its cells', () => {
  test('for associativity, on a half-filled table', () => {
    const { associative, group, commutative } = checks('named(table([[1,2,_],[0,_,_],[_,_,_]]), [p, q, r])');
    expect(plainText(associative.reason)).toBe('(p·p)·p = q·p = p but p·(p·p) = p·q = r.');
    expect(associative.cells.map(({ row, column, side }) => `${row}${column}:${side}`).join()).toBe(
      '00:0,10:0,00:1,01:1',
    );
    expect([group.verdict, commutative.verdict]).toEqual(['fails', 'fails']);
  });

  test('for each distributive law', () => {
    const left = checks('named(tables([[0,1],[1,0]], [[0,0],[1,1]]), [o, u])')['left-distributive'];
    expect(plainText(left.reason)).toBe('u·(o + o) = u·o = u but u·o + u·o = u + u = o.');
    const right = checks('named(tables([[0,1],[1,0]], [[0,1],[0,1]]), [o, u])')['right-distributive'];
    expect(plainText(right.reason)).toBe('(o + o)·u = o·u = u but o·u + o·u = u + u = o.');
  });

  test('for closure', () => {
    expect(plainText(checks('operation({1,2,3}, a*b mod 4)').closed.reason)).toBe('2·2 = 0, which is not in the set.');
  });
});

test('a near-ring is checked in the reader’s convention, and a pair of tables as written', () => {
  expect(checks('M0(Z3)', { convention: 'left' })['left-near-ring'].verdict).toBe('holds');
  expect(checks('tables([[0,1],[1,0]], [[0,0],[1,1]])', { convention: 'left' })['left-near-ring'].verdict).toBe(
    'fails',
  );
});

test.each([
  [expression(rows(evaluate('Q8').group.table)), 'This is Q₈'],
  ['operation({1,3,5,7}, a*b mod 8)', 'This is Z₂²'],
  ['operation({1,i,-1,-i}, ab)', 'This is Z₄'],
  ['operation({0..4}, a-b mod 5)', 'This is a quasigroup'],
  ['table([[0,1,2,3,4],[1,0,4,2,3],[2,3,0,4,1],[3,4,1,0,2],[4,2,3,1,0]])', 'This is a loop'],
  ['operation({1,2,3,6}, gcd(a,b))', 'This is a semilattice'],
  ['operation({0..3}, |a-b|)', 'This is only a magma'],
  ['operations({0,2,...,8}, a+b mod 10, ab mod 10)', 'This is the field GF(5)'],
  ['operations({0..5}, a+b mod 6, ab mod 6)', 'This is the ring ℤ₆'],
  ['operations({0,2,4,6}, a+b mod 8, ab mod 8)', 'This is a commutative ring'],
  ['operations({0..2}, a+b mod 3, b)', 'This is a left near-ring'],
  [DICKSON, 'This is a right near-field'],
  ['table([[0,1],[1,_]])', 'This is not finished yet'],
])('%s is named', (of, name) => expect(headline(of)).toBe(name));

test('a ring need not be a group under ·, whatever section 7.4 of Das says', () => {
  const pair = 'operations({0..3}, a+b mod 4, ab mod 4)';
  expect([ask(pair, 'is-ring').value, ask(`multiplicative(${pair})`, 'is-group').value]).toEqual([true, false]);
});

test('a yes-or-no question is refused where the table does not decide it', () => {
  expect(ask('table([[0,1],[1,_]])', 'is-group').error).toMatch(/row 1, column 1 is empty/);
  expect(ask('operation({0,1}, a+b)', 'is-associative').error).toMatch(/not closed/);
  expect(ask('operation({0,1}, a+b)', 'is-group').value).toBe(false);
});

test('the subgroup test and the failure to fold have true witnesses', () =>
  check(80, groups(12), seeds, (group, seed) => {
    const random = seededRandom(seed);
    const subset = [...new Set(range(1 + random(2)).map(() => random(group.order)))];
    const about = ask(expression(rows(group.table)), `about-subset([${subset}])`).value;
    const closed = subset.every((a) => subset.every((b) => subset.includes(group.add(a, b))));
    expect(about.isSubgroup.verdict === 'holds').toBe(closed);
    expect(about.transversal.every((g, i) => about.left[i].includes(g) && about.right[i].includes(g))).toBe(true);
    expect(new Set(about.right.flat()).size).toBe(group.order);
    const sameCosets = about.left.map(String).sort().join('|') === about.right.map(String).sort().join('|');
    expect(about.folds.verdict === 'holds').toBe(sameCosets);
    if (sameCosets) return;
    const cosetOf = (x) => about.left.findIndex((coset) => coset.includes(x));
    const [first, second] = about.folds.cells.map(({ row, column }) =>
      [row, column, group.add(row, column)].map(cosetOf),
    );
    expect(first.slice(0, 2)).toEqual(second.slice(0, 2));
    expect(first[2]).not.toBe(second[2]);
  }));
