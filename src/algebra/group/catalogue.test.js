import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { seededRandom } from '../random';
import { relabelled } from '../testing/arbitrary';
import { catalogue, smallGroup } from './catalogue';
import { checkedGroup } from './group';
import { fingerprint } from './invariants';
import { identify, typeName } from './recognise';

const groups = catalogue().map(({ id }) => smallGroup(...id));

test('the catalogue holds 144 groups that the fingerprint tells apart', () => {
  for (const group of groups) expect(checkedGroup(group.table).zero).toBe(0);
  expect(new Set(groups.map(fingerprint)).size).toBe(144);
  expect(new Set(catalogue().map(({ name }) => name)).size).toBe(144);
  for (const group of groups) expect(new Set(group.names).size).toBe(group.order);
});

test('each group is recognised with its elements in any order', () => {
  const random = seededRandom(1);
  for (const { id } of catalogue()) expect(identify(relabelled(smallGroup(...id), random)).id).toEqual(id);
});

test('the short expression of an entry builds the very same table', () => {
  for (const { id, expression } of catalogue())
    expect(evaluate(expression).group.table).toEqual(smallGroup(...id).table);
});

test('the order of elements never changes, because links depend on it', () => {
  const others = ['V4', 'A5', 'S5', 'D20', 'Dic9', 'SL(2,5)', 'GL(2,3)', 'S3 x D4', 'perm((1,2,3,4), (1,3))'];
  const hash = createHash('sha256');
  for (const group of [...groups, ...others.map((text) => evaluate(text).group)])
    hash.update(`${group.table.entries}${group.names}`);
  expect(hash.digest('hex').slice(0, 16)).toMatchInlineSnapshot(`"cae4cbbeabbe22c8"`);
});

test.each([
  ['perm((1,2,3,4,5), (1,2))', 'S₅'],
  ['Z4 x Z6 x Z2', 'Z₁₂ × Z₂²'],
  ['D9 x Z2', 'D₁₈'],
  ['Z2 x A5', 'A₅ × Z₂'],
  ['S3 x S3', null],
])('%s is named %s', (expression, name) => {
  expect(typeName(evaluate(expression).group)).toBe(name);
});
