import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { seededRandom } from '../random';
import { relabelled } from '../testing/arbitrary';
import { checkedGroup } from './group';
import { isomorphism } from './homomorphisms';
import { library, libraryEntry, libraryGroup } from './library';
import { presentedGroup } from './presentation';
import { semidirectProducts } from './semidirect';

const groupOf = (text) => evaluate(text).group;

function hashOf(groups) {
  const hash = createHash('sha256');
  for (const { table, names } of groups) hash.update(table.entries).update(String(names));
  return hash.digest('hex').slice(0, 16);
}

test('the 1,048 groups have different names, and each is recognised with its elements in any order', () => {
  expect(new Set(library().map(({ name }) => name)).size).toBe(1048);
  const random = seededRandom(1);
  for (const { id } of library()) {
    const group = checkedGroup(libraryGroup(...id).table);
    expect(libraryEntry(relabelled(group, random)).id).toEqual(id);
  }
}, 60_000);

test('the short expression of an entry builds the very same table', () => {
  const entries = library().filter(({ expression }) => !expression.startsWith('Small'));
  expect(hashOf(entries.map(({ expression }) => groupOf(expression)))).toBe(
    hashOf(entries.map(({ id }) => libraryGroup(...id))),
  );
});

// The numbers are those that GAP gives.
const KNOWN = [
  ['U(15)', 8, 2],
  ['U(101)', 100, 2],
  ['Aut(Q8)', 24, 12],
  ['Aut(D8)', 32, 43],
  ['Aut(Z3^2)', 48, 29],
  ['Inn(D8)', 8, 3],
  ['Out(Q8)', 6, 1],
  ['Hol(Z8)', 32, 43],
  ['Hol(V4)', 24, 12],
  ['Heisenberg(4)', 64, 18],
  ['PSL(2,5)', 60, 5],
  ['PGL(2,3)', 24, 12],
  ['GL(1,9)', 8, 1],
  ['AGL(1,9)', 72, 39],
  ['SD32', 32, 19],
  ['units(dickson(3, 2))', 8, 4],
  ['semidirect(Z8, Z2, 5x)', 16, 6],
  ['semidirect(Z3, Z2 x Z4, x, -x)', 24, 7],
  ['semidirect(Z3, Z2 x Z4, -x, x)', 24, 5],
  ['semidirect(Z3, D4, -x, x)', 24, 8],
  ['semidirect(V4, perm((1,2), (1,2,3)), [e,b,a,c], [e,b,c,a])', 24, 12],
  ['<a, b | a^2, b^3, (ab)^5>', 60, 5],
  ['<a, b | aba = bab, a^3>', 24, 3],
  ['<a, b | a^-1 b a = b^2, b^-1 a b = a^2>', 1, 1],
  ['<a, b, c, d, e | ab = c, bc = d, cd = e, de = a, ea = b>', 11, 1],
  ['<a, b | a^3, b^3, [a,[a,b]], [b,[a,b]]>', 27, 3],
];

test.each(KNOWN)('%s is SmallGroup(%i,%i)', (text, ...id) => {
  const { table, names } = groupOf(text);
  expect(libraryEntry(checkedGroup(table)).id).toEqual(id);
  expect(new Set(names).size).toBe(id[0]);
});

test('the order of elements never changes, because links depend on it', () => {
  const others = [...KNOWN.map(([text]) => text), 'SL(3,2)', 'PSL(2,9)', 'Z7:Z3', 'Q8:Z3'].map(groupOf);
  expect(hashOf([...library().map(({ id }) => libraryGroup(...id)), ...others])).toMatchInlineSnapshot(
    `"bdc82d14a0c7768f"`,
  );
});

test('exceptional isomorphisms hold between the linear groups', () => {
  for (const pair of [
    ['PSL(2,7)', 'SL(3,2)'],
    ['PSL(2,9)', 'A6'],
    ['PGL(2,5)', 'S5'],
    ['Aut(Z2^3)', 'GL(3,2)'],
  ])
    expect(isomorphism(...pair.map(groupOf))).not.toBeNull();
});

test('the relations of its Cayley graph present each group', () => {
  for (const { id } of library().filter(({ id }, i) => id[0] > 1 && i % 23 === 0)) {
    const group = libraryGroup(...id);
    const words = new Map([[group.zero, []]]);
    const relators = [];
    for (const [x, word] of words)
      group.generators().forEach((g, i) => {
        const known = words.get(group.add(x, g));
        if (known) relators.push([...word, 2 * i, ...known.map((letter) => letter ^ 1).reverse()]);
        else words.set(group.add(x, g), [...word, 2 * i]);
      });
    const [presented] = presentedGroup([...'abcdfg'].slice(0, group.generators().length), relators);
    expect(libraryEntry(presented).id).toEqual(id);
  }
});

test('an enumeration that does not end is refused', () => {
  expect(() => groupOf('<a, b | a^2, b^3, (ab)^7>')).toThrow(/limit.*infinite/);
}, 30_000);

test.each([
  ['Z8', 'Z2', [6, 7, 8]],
  ['Z3', 'D4', [6, 8]],
  ['Z3^2', 'Z4', [6, 7, 9]],
  ['Z3^2', 'V4', [10, 12, 13]],
  ['Q8', 'Z3', [3]],
])('the semidirect products of %s by %s have the numbers %j', (normal, acting, numbers) => {
  const found = semidirectProducts(groupOf(normal), groupOf(acting), groupOf(acting).generators());
  expect(Array.from(found, ({ group }) => libraryEntry(checkedGroup(group.table)).id[1]).sort((a, b) => a - b)).toEqual(
    numbers,
  );
});
