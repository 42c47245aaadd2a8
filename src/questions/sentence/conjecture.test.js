import { expect, test } from 'vitest';
import { census, naive } from '../../algebra/testing/naive-near-ring';
import { evaluate } from '../../language/expression/evaluate';
import { asNearRing } from '../../language/expression/structure';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';
import { constructionStops } from './tour';

const search = (holding, conclusion, dropped) =>
  ask(
    '',
    `smallest-near-ring(${JSON.stringify(holding)}, [], ${JSON.stringify(conclusion)}, ""${dropped === undefined ? '' : `, ${dropped}`})`,
  );
const propertiesOf = (expression) => naive(asNearRing(evaluate(expression))).properties();

test('a conjecture that holds is counted, and each hypothesis gets the example that needs it', () => {
  const conjecture = [['with-identity'], 'boolean -> ring'];
  const { value, searched, hypotheses } = search(...conjecture);
  expect(value).toBeNull();
  expect(hypotheses.map((text) => plainText(`$${text}$`))).toEqual(['with identity', 'Boolean']);
  // The Boolean rings of orders 2, 4, 8 and 16.
  expect(searched[0]).toEqual({ what: 'every near-ring with identity of orders 2 to 31', met: 4 });
  expect(searched[1].what).toMatch(`${constructionStops().length} named constructions`);
  const names = ['with-identity', 'boolean'];
  const sizes = names.map((_, dropped) => {
    const { value, example } = search(...conjecture, dropped);
    const has = propertiesOf(value);
    expect([...names, 'ring'].map((name) => has[name])).toEqual([...names.map((_, i) => i !== dropped), false]);
    return example.size;
  });
  expect(sizes).toEqual([2, 4]);
});

test('the zero ring is left out, and the answer says so where it would fit', () => {
  expect(search(['ring and with-identity'], 'near-field').reason).toMatch(/4 elements.*except the zero ring/);
  expect(search(['ring'], 'commutative').reason).toMatch(/4 elements.*No smaller near-ring fits\.$/);
});

test('a search that would be too long is undecided, and says how far it came', () => {
  const sum = (letters) => [...letters].join(' + ');
  const { value, undecided, searched } = search(['x = x'], `${sum('abcefghijklmnopqr')} = ${sum('rqponmlkjihgfecba')}`);
  expect([value, undecided]).toEqual([null, expect.stringMatching(/too many steps/)]);
  expect(searched).toEqual([{ what: 'every near-ring of order 2', met: 3 }]);
});

test('each missing arrow of a map has a counterexample of the least order', () => {
  const names = ['commutative', 'boolean', 'integral', 'ring', 'with-identity'];
  const { refuted, arrows } = ask('', `property-map(${JSON.stringify(names)})`).value;
  const small = census([2, 3, 4, 5, 6]).map((nearRing) => ({ size: nearRing.size, has: naive(nearRing).properties() }));
  for (const [i, p] of names.entries())
    for (const [j, q] of names.entries()) {
      if (i === j) continue;
      const { expression, size } = refuted[i][j];
      expect(propertiesOf(expression)).toMatchObject({ [p]: true, [q]: false });
      expect(size, `${p}, ${q}`).toBe(small.find(({ has }) => has[p] && !has[q])?.size ?? 8);
    }
  expect(arrows).toEqual([]);
});

test('a map joins what it cannot tell apart, and leaves out arrows that follow from others', () => {
  const names = ['near-field', 'integral', '3-prime', 'equiprime', '3-semiprime', 'nil'];
  const { nodes, arrows, having } = ask('', `property-map(${JSON.stringify(names)}, "ring and with-identity")`).value;
  expect(nodes.map(({ members }) => members)).toEqual([[0, 1], [2, 3], [4]]);
  expect(arrows).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(having[5]).toBe(0);
});
