import { expect, test } from 'vitest';
import { ask } from '../ask';

const valueOf = (of, question) => {
  const reply = ask(of, question);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
};

const PAIRS = [
  'Z7, x -> 2x',
  'Z7, x -> 3x',
  'Z9, x -> -x',
  'Z13, x -> 3x',
  'Z13, x -> 5x',
  'Z3^2, x -> -x',
  'Z2^2, [0,2,3,1]',
  'Z19, x -> 8x',
];

test.each(PAIRS)('the classes of (%s) are those that canonical forms find among all choices', (pair) => {
  const [of, group, map] = [`planar(${pair})`, ...pair.split(', ')];
  const choices = valueOf(group, `ferrero-pair(${map})`)
    .orbits.reduce((sets, orbit) => sets.flatMap((set) => [set, ...orbit.map((x) => [...set, x])]), [[]])
    .slice(1);
  const built = (chosen) => `planar(${pair}, {${chosen}})`;
  const formOf = (chosen) => String(valueOf(built(chosen), 'canonical-form'));
  const forms = new Set(choices.map(formOf));
  const listed = valueOf(of, 'planar-classes');
  expect(listed.map(formOf).sort()).toEqual([...forms].sort());
  expect(valueOf(of, 'count(planar-classes)')).toBe(String(forms.size));
  const { counts, own } = valueOf(built(choices.at(-1)), 'planar-class-counts');
  expect(counts).toEqual(counts.map((_, i) => String(listed.filter(({ length }) => length === i + 1).length)));
  expect(listed).toContainEqual(own);
  expect(formOf(own)).toBe(formOf(choices.at(-1)));
});

test.each([...PAIRS.map((pair) => `planar(${pair})`), 'dickson(3, 2)', 'planar(Z31, x -> 2x)'])(
  'the design of %s answers as its blocks do',
  (of) => {
    for (const kind of ['orbits', 'with-zero']) {
      const blocks = valueOf(of, `blocks(${kind})`);
      const shared = blocks.map((a) => blocks.map((b) => a.filter((x) => b.includes(x)).length));
      const matrix = valueOf(of, `incidence-matrix(${kind})`);
      expect(blocks.map((_, j) => matrix.flatMap((row, x) => (row[j] ? x : [])))).toEqual(blocks);
      expect(String(valueOf(of, `block-intersection-numbers(${kind})`))).toBe(String(shared));
      expect(valueOf(of, `block-intersections(${blocks.length - 1}, ${kind})`)).toEqual(shared.at(-1));
      const { value, witness, lit } = ask(of, `is-circular(${kind})`);
      expect(value).toBe(shared.every((row, i) => row.every((count, j) => i === j || count <= 2)));
      if (value) continue;
      expect(blocks).toEqual(expect.arrayContaining(witness));
      expect(witness[0]).not.toEqual(witness[1]);
      expect(lit.length).toBeGreaterThan(2);
    }
  },
);

test.each([
  ['Zmod(4)', 'planar-classes', /not planar/],
  ['Zmod(4)', 'is-circular', /not planar/],
  ['planar(Z7, x -> 2x)', 'planar-classes(3)', /2 non-zero orbits/],
  ['planar(Z7, x -> 2x)', 'block-intersections(14)', /14 blocks/],
  ['planar(Z3^4, x -> -x)', 'count(planar-classes)', /24,261,120 automorphisms.*limit/],
])('%s refuses %s', (of, question, cause) => expect(ask(of, question).error).toMatch(cause));
