import { expect, test } from 'vitest';
import { plainText } from '../../language/prose/prose';
import { ask } from '../ask';

function value(of, question, asker) {
  const answer = ask(of, question, asker);
  if (answer.error) throw new Error(answer.error);
  return answer.value;
}

const reason = (of, question, asker) => plainText(ask(of, question, asker).reason);

test('π may be written as Golev prints it, and a bad one is refused with its cause', () => {
  for (const of of ['cyclic(0,0,0,1)', 'cyclic(0 0 0 1)', 'cyclic([0,0,0,1])'])
    expect(value(of, 'is-isomorphic(nearring(Z4, [[0,0,0,0],[0,0,0,1],[0,0,0,2],[0,0,0,3]]))')).toBe(true);
  expect(ask('cyclic(0,2,1,1)', 'size').error).toMatch(/π\(1\)·π\(1\) = 0 but π\(1·π\(1\)\) = π\(2\) = 1/);
  expect(ask('cyclic(0,3,1)', 'size')).toMatchObject({
    error: expect.stringMatching(/must be below 3/),
    spot: { start: 9, end: 10 },
  });
  expect(ask(`cyclic(${'0,'.repeat(1025)})`, 'size').error).toMatch(/limit of 1,024/);
});

test('the counts do not depend on how the group is written', () => {
  const counts = (of) =>
    ['near-rings', 'zero-symmetric-near-rings', 'near-ring-classes', 'unital-near-ring-classes'].map((question) => {
      expect(String(value(of, question).length)).toBe(String(value(of, `count(${question})`)));
      return value(of, question).length;
    });
  expect(counts('group([[3,2,1,0],[2,3,0,1],[1,0,3,2],[0,1,2,3]])')).toEqual([99, 68, 23, 5]);
  expect(counts('Z2 x Z3')).toEqual([98, 65, 60, 1]);
  expect(counts('Z1')).toEqual([1, 1, 1, 1]);
});

test('a list too long to hold is paged', () => {
  expect(value('Z25', 'page(near-rings, 1, 1)')[0][1]).toEqual([...Array(24).fill(0), 1]);
  expect(ask('S3', 'near-rings-by-image').error).toMatch(/cyclic group/);
});

test('Golev’s list reaches a page from the start or from a known line, and ends on the last page', () => {
  const { lines, next } = value('Z7', 'golev-page(55, 10)');
  expect([lines[0].number, lines.length, next.number]).toEqual([51, 10, 61]);
  expect(value('Z7', `golev-page(70, 10, 61, [${next.pi}])`)).toEqual(value('Z7', 'golev-page(61, 10)'));
  expect(value('Z7', 'golev-page(1000, 10)')).toMatchObject({ lines: [{ number: 111 }, { number: 112 }], next: null });
  expect(value('Z4', 'golev-text(2)')).toEqual({
    chunks: ['1) (0 0 0 0)\n2) (0 0 0 1)\n'],
    last: 2,
    next: { number: 3, pi: [0, 0, 0, 2] },
  });
  expect(ask('Z4', 'golev-page(1, 10, 5, [0,0,0])').error).toMatch(/Expected 4 values/);
});

test.each([1, 2, 3])('the steps of Algorithm %i are the nodes that it counts', (algorithm) => {
  const { steps, cut } = value('Z5', `golev-steps(${algorithm})`);
  const count = (...kinds) => steps.filter(({ state }) => kinds.includes(state.kind)).length;
  expect(cut).toBe(false);
  expect(value('Z5', `golev-nodes(${algorithm})`)).toEqual({ nodes: count('fits', 'breaks'), found: 29 });
  expect(count('found')).toBe(29);
  expect(steps.filter(({ says, line }) => line < 0 || /undefined|null|NaN/.test(says))).toEqual([]);
});

test('the parts of a census tally each property and an identity', () => {
  const parts = [0, 1].map((index) => value('S3', `census-part(all, ${index}, 2, 100, "x*y = y*x")`));
  const having = (name) =>
    parts.flatMap(({ tallies, properties }) => [...tallies].filter(([mask]) => mask & (1 << properties.indexOf(name))));
  expect(parts[0].masks.length + parts[1].masks.length).toBe(39);
  expect(parts.flatMap(({ automorphisms }) => [...automorphisms]).reduce((sum, own) => sum + 6 / own, 0)).toBe(160);
  expect(having('law')).toEqual(having('commutative'));
  expect(having('law').length).toBeGreaterThan(0);
  expect(ask('S3', 'census-part(all, 0, 1, 100, "x*#1 = x")').error).toMatch(/cannot name an element/);
});

test.each(['SmallGroup(8,3)', 'Z2 x Z4', 'S3', 'Z1', 'Z17'])('the census of %s gives each class its label', (of) => {
  const parts = [0, 1].map((index) => value(of, `census-part(all, ${index}, 2)`));
  const { series, order } = parts[0];
  const count = value(of, `count(labelled-${series.scope === 'all' ? '' : 'unital-'}near-rings)`);
  const places = parts.flatMap((part) => [...part.places].filter(Boolean)).sort((a, b) => a - b);
  expect(places).toEqual(Array.from({ length: count }, (_, i) => i + 1));

  const elements = [...Array(order).keys()];
  const form = series.scope === 'all' ? 'SmallNearRing' : 'SmallUnitalNearRing';
  const ideals = value(of, 'census-column(ideals, all)');
  for (const { places, pis, columns } of parts)
    for (const i of [...places.keys()].filter((k) => places[k] && (count < 50 || k % 37 === 0))) {
      const table = elements.map((a) => elements.map((b) => columns[pis[i * order + b] * order + a]));
      const [shown, label] = [`nearring(${of}, ${JSON.stringify(table)})`, `${form}(${series.id},${places[i]})`];
      expect(value(shown, 'label')).toBe(label);
      expect(ideals[places[i] - 1]).toBe(Number(value(shown, 'count(ideals)')));
      if (series.isOwn) expect([...value(label, 'operations').times.entries]).toEqual(table.flat());
    }
});

test('the smallest examples are the known ones', () => {
  const smallest = (wishes) => value('', `smallest-near-ring(${wishes})`);
  const nearField = smallest('["near-field"], ["ring"]');
  expect(reason('GF(9)', `isomorphism(${nearField})`)).toMatch(/distributive elements is 9 in the first and 3/);
  expect(value(smallest('["ring", "with-identity"], ["x*y = y*x"]'), 'element-names')).toHaveLength(8);
  expect(smallest('["distributive"], ["ring"]')).toMatch(/^nearring\(S3,/);
  expect(smallest('["ring"], ["abelian"]')).toBeNull();
});

test('two near-rings get an isomorphism or an invariant, in the reader’s convention', () => {
  expect(value('Zmod(2) x Zmod(3)', 'isomorphism(Zmod(6))')).toEqual([0, 4, 2, 3, 1, 5]);
  expect(reason('GF(4)', 'isomorphism(Zmod(4))')).toBe('The additive group is Z₂² in the first and Z₄ in the second.');
  const sided = (convention) => value('cyclic(1,1,1)', 'comparison("Zmod(3)")', { convention }).invariants;
  expect(sided('right')).toContainEqual({ name: 'number of right identities', values: ['3', '1'] });
  expect(sided('left')).toContainEqual({ name: 'number of left identities', values: ['3', '1'] });
  expect(reason('cyclic(0,0,0,1,1)', 'isomorphism(cyclic(0,0,1,1,0))')).toMatch(/in the canonical form/);
  expect(ask('GF(4)', 'isomorphism(S3)')).toMatchObject({
    error: expect.stringMatching(/Expected a near-ring/),
    spot: { start: 12 },
  });
});

test.each(['Z1', 'S3', 'Z2^3', 'Z4^2', 'Z3^3', 'SmallGroup(16,6)'])(
  'the local classes on %s split by their units as they do one at a time',
  (of) => {
    const expected = {};
    for (const table of value(of, 'unital-near-ring-classes')) {
      const nearRing = `nearring(${of}, ${JSON.stringify(table)})`;
      if (!value(nearRing, 'is-local')) continue;
      const id = value(`units(${nearRing})`, 'id').join();
      expected[id] = (expected[id] ?? 0) + 1;
    }
    const rows = value(of, 'local-classes-by-units');
    expect(Object.fromEntries(rows.map(({ id, classes }) => [id.join(), classes]))).toEqual(expected);
    expect(rows.length).toBe(Object.keys(expected).length);
    expect(value(of, 'census-part(local, 0, 1)').masks.length).toBe(rows.reduce((sum, row) => sum + row.classes, 0));
  },
);

test('groups of units past the library are told apart without names', () => {
  // The field, Dickson’s near-field, and two of Zassenhaus: with SL(2,5), and with SL(2,3) × Z5.
  const rows = value('Z11^2', 'local-classes-by-units').filter(({ order }) => order === 120);
  expect(rows.map(({ classes }) => classes)).toEqual([1, 1, 1, 1]);
  expect(rows.map(({ units }) => units)).toEqual(expect.arrayContaining(['Z₁₂₀', 'SL(2,5)', null]));
});

test('the gallery misses no class with identity on a group with too many endomorphisms to list', () => {
  const { exhaustive, masks, properties, automorphisms } = value('Z17^2', 'census-part(unital, 0, 1, 2)');
  expect(exhaustive).toBe(true);
  expect(Array.from(masks, (mask) => (mask >> properties.indexOf('with-identity')) & 1)).toEqual([1, 1]);
  expect(Math.min(...automorphisms)).toBeGreaterThan(0);
});
