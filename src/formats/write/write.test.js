import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ask } from '../../questions/ask';
import { tikzText } from '../tex/tikz';

const exported = (expression, ...args) => ask(expression, `export(${args.join(', ')})`).value;
const labelled = (...names) => `named(Z${names.length}, ${JSON.stringify(names)})`;

test('no CSV cell is a formula, and a negative number stays one', () => {
  const { data } = Papa.parse(exported(labelled('-1', '=1+1', '+a', '-a', '@a'), 'csv'));
  expect(data[0]).toEqual(['a+b', '-1', "'=1+1", "'+a", "'-a", "'@a"]);
  expect(data.flat().filter((cell) => /^[=+\-@]/.test(cell) && cell !== '-1')).toEqual([]);
});

test('a label is no command in LaTeX, no markup in Markdown or XML, and no code in GAP', () => {
  const group = labelled('\\input{x}%', '<b>|', '"];\nQUIT;');
  const [link, ...latex] = exported(group, 'latex').split('\n');
  expect(link).toMatch(/^% Link: #v=1&of=named/);
  expect(latex.join()).toContain('\\backslash input\\{x\\}\\% & <b>|');
  expect(exported(group, 'markdown')).toContain('| \\<b\\>\\| |');
  expect(exported(group, 'uacalc')).toContain('<elem>&#60;b&#62;|</elem>');
  expect(exported(group, 'gap')).toContain('names := ["\\\\input{x}%", "<b>|", "\\"]; QUIT;"];;');
  const nodes = [{ x: 0, y: 0, lines: ['$};\\end'], chosen: false }];
  const tikz = tikzText([{ title: 'A\n\\B', nodes, edges: [] }], 'link');
  expect(tikz).toContain('{$\\$\\};\\backslash end$};');
  expect(tikz).toContain('% A \\B\n');
});

test('GAP code is in SONATA’s convention', () => {
  const code = exported('nearring(Z2, [[0,0],[1,1]])', 'gap', 'left-ideals', 'holds("x*y = x")', 'realize([0])');
  expect(code).toContain('product := [\n  [1,2],\n  [1,2] ];;');
  expect(code).toContain('Print("left-ideals: ", Set(NearRingRightIdeals(N), members), "\\n");');
  expect(code).toContain('ForAll(N, x -> ForAll(N, y -> y * x = x))');
  expect(code).toContain('# There is no GAP code for the question realize([0])');
});

test.each(['S3', 'I(S3)', 'generated(Z4, [0,0,1,0])', 'Zmod(4)', 'table([[1,0],[0,0]])', 'tables([[0]], [[0]])'])(
  'the script for %s defines what it uses before it uses it',
  (expression) => {
    const questions = ['size', 'identity', 'radical(2)', 'automorphisms', 'n-subgroups', 'subgroups', 'is-ring'];
    const code = exported(expression, 'gap', ...questions).replace(/#.*|"[^"]*"/g, '');
    const variables = 'plus table product elements G N S V number numbers values member members memberAt act images';
    for (const variable of variables.split(' ')) {
      const first = code.search(new RegExp(`\\b${variable}\\b(?! ->)`));
      if (first >= 0 && !code.includes(`${variable} ->`)) expect(code.slice(first), variable).toMatch(/^\w+ := /);
    }
    expect(code).toContain('Print(');
  },
);

test('a format with no place for a blank cell refuses it', () => {
  for (const format of ['gap', 'uacalc', 'mace4'])
    expect(ask('table([[0,_],[1,0]])', `export(${format})`).error).toMatch(/row 0, column 1 is empty/);
});

test('GAP code does without the functions of SONATA that fail on constants or on one element', () => {
  const questions = ['is-zero-symmetric', 'distributive-elements', 'is-distributively-generated', 'is-abstract-affine'];
  const code = exported('generated(Z4, x -> 1)', 'gap', ...questions, 'n0-subgroups').replace(/#.*/g, '');
  expect(code).not.toMatch(/IsZeroSymmetricNearRing|DistributiveElements|IsDgNearRing|IsAbstractAffine|N0Subgroups/);
  expect(code).toMatch(/^summands := [^]*^distributive := [^]*^Print/m);
  expect(exported('Zmod(1)', 'gap', 'is-nilpotent')).toContain('Size(N) = 1 or IsNilpotentNearRing(N)');
});
