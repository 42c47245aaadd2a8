import { expect, test } from 'vitest';
import { tabulateMaps } from '../../algebra/near-ring/near-ring';
import { check, expressionOf, listedNearRings } from '../../algebra/testing/arbitrary';
import { evaluate } from '../../language/expression/evaluate';
import { mapsNamedIn } from '../../language/prose/member-terms';
import { plainText } from '../../language/prose/prose';
import { writeValues } from '../../language/prose/values';
import { ask } from '../ask';

const value = (of, question) => ask(of, question).value;
const labelsOf = (of) => value(`tabulated(${of})`, 'element-labels');
const EXAMPLES = ['E(D4)', 'I(S3)', 'M0(Z3)', 'P(Z4)', 'P(S3)', 'generated(S3, [0,2,1,0,0,3])'];

/** The value of a name at a point, straight from the definitions: sums pointwise, and f∘g as f(g(x)). */
function valueAt(name, x, { group, maps }) {
  const outside = (sign) =>
    [...name.matchAll(sign)].findLast(({ index }) => {
      const before = name.slice(0, index);
      return before.split('(').length === before.split(')').length;
    });
  const at = (part, point = x) => valueAt(part, point, { group, maps });
  const number = (digits) => Number(digits.normalize('NFKC'));
  if (name.startsWith('x ↦ ')) {
    const monomials = name
      .slice(4)
      .split(' + ')
      .map((text) => /^(\d*)(x?)(²?)$/.exec(text));
    return (
      monomials.reduce((sum, [, k, linear, square]) => sum + Number(k || 1) * x ** (linear + square).length, 0) %
      group.order
    );
  }
  const sum = outside(/ [+−] /g);
  if (sum) {
    const last = at(name.slice(sum.index + 3));
    return group.add(at(name.slice(0, sum.index)), sum[0] === ' + ' ? last : group.negate(last));
  }
  if (name.startsWith('−')) return group.negate(at(name.slice(1)));
  const [, k, rest] = /^([1-9]\d*)?(.*)$/.exec(name);
  if (k) return group.multiple(Number(k), at(rest));
  const composite = outside(/∘/g);
  if (composite) return at(name.slice(0, composite.index), at(name.slice(composite.index + 1)));
  if (name.startsWith('(')) return at(name.slice(1, -1));
  if (name === '0' || name === 'id') return name === '0' ? group.zero : x;
  const [, index, exponent] = /^f([₀-₉]+)(.*)$/.exec(name);
  return Array.from({ length: number(exponent || '1') }).reduce((point) => maps[number(index) - 1][point], x);
}

function expectTrueNames(of) {
  const { nearRing } = evaluate(of);
  const maps = tabulateMaps(nearRing).elementMaps.map((map) => [...map]);
  const labels = labelsOf(of);
  expect(labels.map((name) => nearRing.group.elements().map((x) => valueAt(name, x, nearRing)))).toEqual(maps);
  expect(
    value(of, `named-maps(${labels.map((name) => JSON.stringify(name))})`).maps.map(({ values }) => values),
  ).toEqual(maps);
  expect(labels.flatMap(mapsNamedIn)).toEqual(labels.filter((name) => name !== '0'));
}

test('every name is the map that it names', () => {
  EXAMPLES.forEach(expectTrueNames);
  check(30, listedNearRings(8, 200), (nGroup) => expectTrueNames(expressionOf(nGroup)));
});

test('no name is longer than one put together from two others', () => {
  const length = (name) => name.match(/id|f[₀-₉]+|[⁰¹²³⁴-⁹]+|\d+|\S/g).length;
  for (const of of ['I(S3)', 'M0(V4)', 'generated(S3, [0,2,1,0,0,3])']) {
    const [labels, { plus, times }] = [labelsOf(of), value(`tabulated(${of})`, 'operations')];
    const longer = [];
    labels.forEach((f, a) =>
      labels.forEach((g, b) => {
        const [sum, product] = [plus, times].map(({ entries, size }) => labels[entries[a * size + b]]);
        const [x, y] = [f, g].map((name) => (/^(id|f.)$/.test(name) ? name : `(${name})`));
        if (length(sum) > length(`${f} + ${g.replace(/^−/, '')}`) || length(product) > length(`${x}∘${y}`))
          longer.push([f, g]);
      }),
    );
    expect(longer).toEqual([]);
  }
  expect(labelsOf('P(Z2)')).toEqual(['0', 'id', 'x ↦ x + 1', 'x ↦ 1']);
});

test('a product is the composite in the order of the convention', () => {
  const of = 'generated(V4, [0,0,1,0], [0,2,0,0])';
  const row = (convention) => {
    const lines = ask(`tabulated(${of})`, 'export(csv, labels)', { convention })
      .value.split('\r\n\r\n')[1]
      .split('\r\n');
    const [header, ...rows] = lines.map((line) => line.replaceAll('"', '').split(','));
    return rows.find(([name]) => name === 'f₁')[header.indexOf('f₂')];
  };
  expect([row('right'), row('left')]).toEqual(['f₁∘f₂', 'f₂∘f₁']);
});

test('reasons name members, and set them in brackets as factors', () => {
  const reason = (convention) => plainText(ask('P(Z4)', 'is-commutative', { convention }).reason);
  expect(reason('right')).toBe('0·(x ↦ 3x + 1) = 0 but (x ↦ 3x + 1)·0 = x ↦ 1.');
  expect(reason('left')).toBe('(x ↦ 3x + 1)·0 = 0 but 0·(x ↦ 3x + 1) = x ↦ 1.');
  expect(mapsNamedIn('f₃·f₁ + f₂ = (id + f₁)·(f₁∘(f₂ − id))')).toEqual(['f₃', 'f₁', 'f₂', 'id + f₁', 'f₁∘(f₂ − id)']);
});

test('programs keep the names and numbers, and may use the labels too', () => {
  expect(value('tabulated(M(Z2))', 'element-names')).toEqual(['0', '1', '2', '3']);
  const product = 'tabulated(M0(Z2)) x GF(2)';
  expect(value(product, 'element-names')).toEqual(['(0,0)', '(0,1)', '(1,0)', '(1,1)']);
  expect(value(product, 'element-labels')).toEqual(['(0,0)', '(0,1)', '(id,0)', '(id,1)']);
  expect([value(product, 'span([(1,0)])'), value(product, 'span([(id,0)])')]).toEqual([
    [0, 2],
    [0, 2],
  ]);
  const quotient = 'quotient(P(Z4), [x -> 2x, x -> 2])';
  expect(value(quotient, 'element-labels')).toEqual(['[0]', '[id]', '[x ↦ x + 1]', '[x ↦ 1]']);
  for (const name of value(quotient, 'element-names'))
    expect(value(quotient, `span([${name}])`)).toContain(value(quotient, 'element-names').indexOf(name));
  for (const of of ['I(S3)', 'E(D4)'])
    labelsOf(of).forEach((name, a) => {
      const typed = name
        .replaceAll('²', '^2')
        .replaceAll('³', '^3')
        .replaceAll('∘', ' o ')
        .replaceAll('−', '-')
        .normalize('NFKC');
      expect(value(`tabulated(${of})`, `span([${typed}])`)).toEqual(value(`tabulated(${of})`, `span([${a}])`));
    });
});

test('a list of values by name reads back as the same map', () => {
  const awkward = 'named(Z4, ["1", "a, b", "#0", "x -> x"])';
  for (const group of [
    'Z4',
    'D4',
    'Q8',
    'S4',
    'Z2 x S3',
    'SL(2,3)',
    'factorgroup(D4, [2])',
    'gamma(tabulated(I(D4)))',
    awkward,
  ]) {
    const names = value(group, 'element-labels');
    const map = [...names.keys()].reverse();
    expect(value(`generated(${group}, ${writeValues(map, names)})`, 'describe').maps).toEqual([map]);
  }
});

test('an ideal is known by what it is', () => {
  const known = (of, kind) =>
    value(of, `lattice(${kind})`).diagram.nodes.map((node) =>
      [node.elements.length, ...node.known.map(({ symbol }) => plainText(`$${symbol}$`))].join(' '),
    );
  expect(known('E(D4)', 'ideals')).toEqual(['1', '4', '8 J₂', '16 (⟨r²⟩ : Γ)', '128 Ann⟨r²⟩', '256 N']);
  expect(known('M(Z3)', 'left-ideals')).toEqual(['1', '3', '3', '3', '9 N₀', '9 Ann(1)', '9 Ann(2)', '27 N']);
  expect(known('Zmod(12)', 'ideals')).toEqual(['1', '2 J₂', '3', '4', '6', '12 N']);
});

test('a group that books multiply is multiplied on request, and no other', () => {
  const usual = (of, question) => ask(of, question, { usualNotation: true });
  const sign = (of) => usual(of, 'describe').value.group.sign;
  expect(['D4', 'S3', 'Q8', 'V4', 'S3 x Z2'].map(sign)).toEqual(['·', '·', '·', '·', '·']);
  expect(['Z6', 'Z2^2', 'gamma(GF(4))', 'gamma(matrices(2, GF(2)))', 'E(D4)'].map(sign).join('')).toBe('+++++');
  expect(plainText(usual('D4', 'is-abelian').reason)).toBe('r·s = rs but s·r = r³s.');
  expect(plainText(ask('D4', 'is-abelian').reason)).toBe('r + s = rs but s + r = r³s.');
  expect(usual('D4', 'export(markdown)').value).toMatch(/^\| · \| e /);
});
