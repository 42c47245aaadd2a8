import { expect, test } from 'vitest';
import { ask } from '../../questions/ask';
import { evaluate } from './evaluate';
import { FORMS } from './forms';
import { literal, plainText } from '../prose/prose';

const mapOn = (group, map) => [...evaluate(`generated(${group}, ${map})`).nearRing.maps[0]];
const named = (group, map) => mapOn(group, map).map((x) => evaluate(group).group.names[x]);

test.each(FORMS.map((form) => [form.example, form.name]))('the example %s builds its form', (example, name) => {
  expect(evaluate(example).form).toBe(name);
});

test.each([
  ['z2xz3', 'Z₂ × Z₃'],
  ['ℤ₂³', 'Z₂³'],
  ['Z_{12}', 'Z₁₂'],
  ['Z(6)', 'Z₆'],
  ['(S3 x Z2)^2', '(S₃ × Z₂)²'],
  ['m₀( d 4 )', 'M₀(D₄)'],
  ['a(a4)', 'A(A₄)'],
  ['SL(2,3)xC2', 'SL(2,3) × Z₂'],
])('%s is %s', (expression, title) => {
  expect(evaluate(expression).title).toBe(title);
});

test('formulas on residues', () => {
  expect(mapOn('Z5', 'x -> 2x + 1')).toEqual([1, 3, 0, 2, 4]);
  expect(mapOn('Z5', 'x ↦ x² − 7')).toEqual([3, 4, 2, 2, 4]);
  expect(mapOn('Z6', 't -> -t*(t+1)')).toEqual([0, 4, 0, 0, 4, 0]);
  expect(mapOn('Z3', `x -> x${' + x'.repeat(20_000)}`)).toEqual([0, 0, 0]);
});

test('formulas and lists take element names in any spelling', () => {
  expect(named('D4', 'x -> -s + x + s').slice(0, 4)).toEqual(['e', 'r³', 'r²', 'r']);
  expect(mapOn('D4', 'x -> s^-1*x*s')).toEqual(mapOn('D4', 'x -> -s + x + s'));
  expect(named('D4', 'x -> r^2s')[0]).toBe('r²s');
  expect(named('S3', 'x -> x + (1,2)')[0]).toBe('(1 2)');
  expect(named('S3', '[e, (2 1), (231), (1,3), 0, "(2 3)"]')).toEqual([
    '()',
    '(1 2)',
    '(1 2 3)',
    '(1 3)',
    '()',
    '(2 3)',
  ]);
  expect(named('A4', 'x -> (1 2)(3 4) + x')[0]).toBe('(1 2)(3 4)');
  expect(named('Z2 x Z4', 'x -> 2(x + (1,1))')[0]).toBe('(0,2)');
  expect(named('Q8', 'x -> i + j')[0]).toBe('k');
  expect(named('Q8', 'x -> -e')[0]).toBe('−e');
  expect(named('Q8', 'x -> [x, i]')[4]).toBe('−e');
  expect(named('SL(2,3)', 'x -> [1 1; 0 1]')[0]).toBe('[1 1; 0 1]');
});

test.each([
  ['I(S3', '(', /Expected \)/],
  ['genrated(Z4, x -> x)', 'genrated', /Did you mean generated\?/],
  ['I(Dik3)', 'Dik3', /Did you mean Dic3\?/],
  ['generated(Z4, [0,1,2,9])', '9', /no element “9”/],
  ['generated(Z4, [0,1,2])', '[0,1,2]', /needs 4 values/],
  ['generated(Z4, x -> 2y)', 'y', /Expected x/],
  ['generated(V4, x -> x*x)', '*', /only on Zn/],
  ['I(I(S3))', 'I(S3)', /Expected a group/],
  ['I(S3, S4)', 'S4', /Too many/],
  ['Z0', '0', /from 1 up/],
  ['S3 x Z999', 'S3 x Z999', /5,994 elements, past the limit of 1,024/],
  ['perm((1,2,3,4,5,6,7,8), (1,2))', 'perm((1,2,3,4,5,6,7,8), (1,2))', /limit of 1,024/],
  ['group([[0,1],[1,1]])', 'group([[0,1],[1,1]])', /1 has no inverse/],
])('%s is refused at %s', (expression, part, message) => {
  const { error, spot } = ask(expression, 'element-names');
  expect(error).toMatch(message);
  expect(expression.slice(spot.start, spot.end)).toBe(part);
});

test('a wrong question is told its nearest name, or what it is asked of', () => {
  expect(ask('S3', 'subgrups').error).toMatch(/Did you mean subgroups\?/);
  expect(ask('S3', 'n-subgroups').error).toMatch(/is asked of a near-ring/);
  expect(ask('S3', 'count(order)').error).toMatch(/does not give a list/);
  expect(ask('Z2^5', 'automorphisms').error).toMatch(/limit of 100,000/);
  expect(ask('Z2^5', 'page(automorphisms, 10, 3)').value).toHaveLength(3);
});

test("a user's text stays text in prose", () => {
  const text = 'a$b_{c}^\\';
  expect(plainText(`$${literal(text)}$ and ${literal(text)}`)).toBe(`${text} and ${text}`);
});
