import { expect, test } from 'vitest';
import { evaluate } from '../../language/expression/evaluate';
import { ask } from '../ask';

const STRUCTURES = ['I(S3)', 'P(D4)', 'generated(Z8, x -> x, [0,0,0,0,2,2,2,2])', 'generated(Z12, x -> x^2)', 'I(Q8)'];

const valueOf = (of, question) => ask(of, question).value;

test.each(STRUCTURES)('%s: a box is split exactly when the subgroup is not N-normal', (of) => {
  const { group, maps } = evaluate(of).nearRing;
  for (const x of group.elements()) {
    const { boxes, values, followed, splits, normal } = valueOf(of, `coset-picture([${x}], [], [])`);
    const boxOf = (y) => boxes.findIndex(({ elements }) => elements.includes(y));
    const keeps = (f) => boxes.every(({ elements }) => new Set(elements.map((y) => boxOf(f[y]))).size === 1);
    const shifts = group.elements().map((g) => group.elements().map((y) => group.add(y, g)));
    expect(normal).toBe([...maps, ...shifts].every(keeps));
    expect(splits).toBe(!normal);
    expect(new Set(followed.map(boxOf)).size).toBe(1);
    expect(new Set(followed.map((y) => boxOf(values[y]))).size).toBe(normal ? 1 : 2);
  }
});

test.each(STRUCTURES)('%s: the routes part exactly when N is not distributive', (of) => {
  const { group } = evaluate(of).nearRing;
  const { maps, x, lanes, agree } = valueOf(of, 'distributive-routes([])');
  const [f, g, h] = maps;
  const ends = lanes.map((lane) => lane.at(-1).parts[0].value);
  expect(ends).toEqual([f[group.add(g[x], h[x])], group.add(f[g[x]], f[h[x]])]);
  expect(agree).toBe(valueOf(of, 'is-distributive'));
  for (const map of maps) expect(valueOf(of, `contains([${map}])`)).toBe(true);
});

test('the boxes of a homomorphism are its fibres', () => {
  for (const f of valueOf('D4', 'endomorphisms')) {
    const { fibres, image, missed } = valueOf('D4', `kernel-picture([${f}], [], sums)`);
    expect(image[0]).toBe(0);
    expect(fibres.map(({ elements }) => elements)).toEqual(image.map((y) => [...f.keys()].filter((x) => f[x] === y)));
    expect(image.length + missed.length).toBe(8);
  }
});

test.each(['Z1', 'Z2', 'V4', 'Z2^3', 'Z2^4', 'Q8', 'Z3^2', 'S4'])('%s: each element has a place of its own', (of) => {
  const { places } = valueOf(of, 'cayley-picture');
  expect(places).toHaveLength(evaluate(of).group.order);
  for (const [i, a] of places.entries())
    for (const b of places.slice(0, i)) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(0.1);
});
