import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withNames } from '../sheet';
import { archive, FROM_ZERO, headed, LABELLED, odsSheet, odsXml } from '../testing/layouts';
import { sheetXml, workbook } from '../testing/workbook';
import { readFile } from '.';

/** The expression, the refusal, or the key of the setting that is asked about. */
function read(input, choices) {
  const { expression, error, settings } = readFile(input, choices);
  const open = settings.find(({ value }) => value === null);
  return expression ?? (open ? `asks ${open.key}` : `refused: ${error}`);
}

const Z3 = JSON.parse('[[0,1,2],[1,2,0],[2,0,1]]');
const TIMES = JSON.parse('[[0,0,0],[0,1,1],[0,2,2]]');
const MAX = JSON.parse('[[0,1,2],[1,1,2],[2,2,2]]');
const SHIFTED = JSON.parse('[[2,0,1],[0,1,2],[1,2,0]]');
const NAMES = ['0', 'u', 'v'];

const cyclic = (...names) => withNames(`table(${JSON.stringify(Z3)})`, names);
const pair = (plus, times) => withNames(`tables(${JSON.stringify(plus)}, ${JSON.stringify(times)})`, NAMES);
const tabbed = (cells) => cells.map((row) => row.join('\t')).join('\n');
const text = (rows, corner = '', names = NAMES) => tabbed(headed(rows, names, corner));
const [P, T, M] = [Z3, TIMES, MAX].map((rows) => text(rows));

describe('which table is the addition', () => {
  test.each([
    ['captions below', `${P}\nTable 1. Addition\n\n${T}\nTable 2. Multiplication`],
    ['captions below, the other way round', `${T}\nTable 1. Multiplication\n\n${P}\nTable 2. Addition`],
    ['one caption', `${P}\n(a) addition\n${T}`],
    ['a sentence above', `We define a new multiplication on this group.\n${P}\n\n${T}`],
    ['a heading over both', `Near-ring multiplication\n${P}\n\n${T}`],
    ['two sentences', `The product is given second.\n${P}\nThat was the sum, as usual.\n${T}`],
    ['a heading and captions', `A multiplication\n${P}\nTable 1: Addition\n${T}\nTable 2: Multiplication`],
    ['two signs of multiplication', `${text(TIMES, '∘')}\n${text(Z3, '*')}`],
    ['side by side', '+ 0 u v · 0 u v\n0 0 u v 0 0 0 0\nu u v 0 and u 0 u u .\nv v 0 u v 0 v v'],
    ['side by side without corners', '0 u v 0 u v\n0 0 0 0 0 0 u v\nu 0 u u u u v 0\nv 0 v v v v 0 u'],
    [
      'side by side under a title',
      'Example 2\n+ 0 u v and x 0 u v\n0 0 u v 0 0 0 0\nu u v 0 u 0 u u\nv v 0 u v 0 v v\nThen N is a near-ring.',
    ],
  ])('%s', (_, input) => expect(read(input)).toBe(pair(Z3, TIMES)));

  test('words decide between tables that are no near-ring', () => {
    expect(read(`${M}\nTable 1. Multiplication\n${T}\nTable 2. Addition`)).toBe(pair(TIMES, MAX));
    expect(read(`${P}\nTable 1. Addition\n${M}\nTable 2. Multiplication`)).toBe(pair(Z3, MAX));
  });

  test('titles that contradict the tables are asked about', () => {
    const input = `Multiplication\n${P}\nAddition\n${T}`;
    expect(read(input)).toBe('asks plus');
    expect(read(input, { plus: '1' })).toBe(pair(Z3, TIMES));
    expect(read(input, { plus: '2' })).toBe(pair(TIMES, Z3));
  });

  test.each([
    ['two groups', `${P}\n\n${text(SHIFTED)}`],
    ['two semigroups', `${M}\n\n${T}`],
    ['a group and a semigroup', `Exercise 1\n${P}\nExercise 2\n${M}`],
    ['one sign twice', `${text(Z3, '*')}\n${text(MAX, '*')}`],
  ])('%s may be unrelated', (_, input) => {
    expect(read(input)).toBe('asks pair');
    expect(read(input, { pair: 'no' })).toBe('asks plus');
    expect(read(input, { pair: 'no', plus: '2' })).toMatch(/^named\(table\(/);
    expect(read(input, { pair: 'yes' })).toMatch(/^named\(tables\(/);
  });

  test('tables on different sets are no pair', () => {
    const input = `${text(Z3, '+')}\n${text(Z3, '×', ['1', '2', '4'])}`;
    expect(read(input)).toBe('asks plus');
    expect(read(input, { plus: '2' })).toBe(cyclic('1', '2', '4'));
  });
});

describe('which element a row belongs to', () => {
  test.each([
    ['gap> t;\n[ [ 1, 4, 6 ], [ 4, 6, 1 ], [ 6, 1, 4 ] ]', cyclic('1', '4', '6')],
    ['[ [ 6, 1, 4 ], [ 1, 4, 6 ], [ 4, 6, 1 ] ]', withNames(`table(${JSON.stringify(SHIFTED)})`, ['1', '4', '6'])],
    ['{"elements": [2, 0, 1], "table": [[2, 0, 1], [0, 1, 2], [1, 2, 0]]}', cyclic('2', '0', '1')],
    ['elements = [1, 2, 4]\n0 1 2\n1 2 0\n2 0 1', cyclic('1', '2', '4')],
    ['elements,2,0,1\n2,0,1\n0,1,2\n1,2,0', cyclic('2', '0', '1')],
    [
      'gap> AsList(G);\n[ (), (1,2,3), (1,3,2) ]\ngap> t;\n[ [ 1, 2, 3 ], [ 2, 3, 1 ], [ 3, 1, 2 ] ]',
      cyclic('()', '(1,2,3)', '(1,3,2)'),
    ],
  ])('%j', (input, expression) => expect(read(input)).toBe(expression));

  test('entries that could be elements or positions are a setting', () => {
    const input = '{"elements": [2, 0, 1], "table": [[0, 1, 2], [1, 2, 0], [2, 0, 1]]}';
    expect(read(input, { entries: 'positions' })).toBe(cyclic('2', '0', '1'));
    expect(readFile(input).notes.join()).toMatch(/not as positions/);
  });
});

describe('how a cell is dressed', () => {
  const dressed = (labels, cells) =>
    tabbed([['*', ...labels], ...Z3.map((row, a) => [labels[a], ...row.map((x) => cells[x])])]);
  test.each([
    ['1 g g^2', '1 g g²'],
    ['e g^{-1} g_1', 'e g⁻¹ g₁'],
    ['e a a2', 'e a a²'],
    ['𝑒 𝜎 𝐡', 'e σ h'],
    ['e σ τ', '$e$ \\sigma $\\tau$'],
    ['e a b', '**e** *a* `b`'],
    ['e a c', 'е а с'],
    ["e a' a''", 'e a′ a″'],
    ['e a*b b^2*a', 'e ab b²a'],
    ['0̄ 1̄ 2̄', '\\bar{0} 1̅ \\overline2'],
    ['id (123) (132)', 'id -123 -132'],
    ['id (1,2,3) (1,3,2)', 'id (123) (132)'],
    ['0 1/4 50%', '0 0.25 0,5'],
    ['0 1/3 2/3', '0 2026-01-03 2026-02-03'],
    ['0 1/3 2/3', '0 2026-03-01 2026-03-02'],
    ['0 1/3 2/3', '0 3-Jan Feb-03'],
    ['0 1.3 2.3', '0 01.Mär 02.03.2026'],
  ])('%s as %s', (labels, cells) =>
    expect(read(dressed(labels.split(' '), cells.split(' ')))).toBe(cyclic(...labels.split(' '))),
  );

  test.each([
    ['1 2 23', '1 2 2³'],
    ['e a b', "e a b'"],
    ['0 1 2', '0 1 -2'],
    ['e g g^2', 'e g g^-2'],
  ])('%s is not %s', (labels, cells) =>
    expect(readFile(dressed(labels.split(' '), cells.split(' '))).notes.join()).toMatch(/is not one of the elements/),
  );

  test('labels that differ only in dress stay apart', () =>
    expect(read(text(Z3, '*', ['a²', 'a₂', 'a2']))).toBe(cyclic('a²', 'a₂', 'a2')));

  test('a date that could be either of two labels is asked about', () => {
    const input = dressed(['0', '1-2', '2-1'], ['0', '2026-02-01', '2026-01-02']);
    expect(read(input)).toBe('asks dates');
    expect(read(input, { dates: 'day-first' })).toBe(cyclic('0', '1-2', '2-1'));
  });

  test.each([
    ['HTML', ['e', 'g<sub>1</sub>', 'g<sup>&minus;1</sup>'], ['e', 'g₁', 'g⁻¹']],
    [
      'HTML',
      [
        'e<sup class="reference">[1]</sup>',
        '<math><msub><mi>g</mi><mn>1</mn></msub></math>',
        'g<span style="vertical-align:super">2</span>',
      ],
      ['e', 'g₁', 'g²'],
    ],
    ['MediaWiki', ['e', '&sigma;{{sub|1}}', '&sigma;<sup>2</sup>'], ['e', 'σ₁', 'σ²']],
    ['LaTeX with tabu', ['0', '\\tfrac13', '\\frac{2}{3}'], ['0', '1/3', '2/3']],
    ['LaTeX with tabu', ['e', 'a^\\prime', 'a\\textsuperscript{2}'], ['e', "a'", 'a²']],
    [
      'LaTeX with tabu',
      ['1 & 0', '1 & 1', '1 & 2'].map((row) => `\\begin{pmatrix}${row}\\\\0 & 1\\end{pmatrix}`),
      ['(1 0; 0 1)', '(1 1; 0 1)', '(1 2; 0 1)'],
    ],
    ['Group Explorer', ['e', 'r', 'r^2'], ['e', 'r', 'r²']],
    ['Sage', ['H', '1 + H', '2 + H'], ['H', '1 + H', '2 + H']],
    ['pandas', ['no turn', 'turn left', 'turn right'], ['no turn', 'turn left', 'turn right']],
    ['pandas', ['e', 'a', 'a 2'], ['e', 'a', 'a 2']],
    ['a cell to a line', ['H', '1 + H', '2 + H'], ['H', '1 + H', '2 + H']],
  ])('%s with %j', (layout, written, names) => expect(read(LABELLED[layout](Z3, written))).toBe(cyclic(...names)));

  test('labels that a PDF has spaced out', () => {
    const spaced = (names) => text(Z3, '+', names).replaceAll('\t', ' ');
    expect(read(spaced(['0', 'x + 1', 'x + 2']))).toBe(cyclic('0', 'x+1', 'x+2'));
    expect(read(spaced(['e', 'a', 'a 2']))).toBe(cyclic('e', 'a', 'a2'));
  });
});

test.each([
  [
    'a TikZ matrix',
    '\\matrix [matrix of nodes] {\n* & e & a \\\\\ne & e & |[fill=red]| a \\\\\na & \\tikz{\\node[draw]{$a$};} & e \\\\\n};',
  ],
  [
    'dotted rules',
    '\\begin{tblr}{hlines}* & e & a \\\\ \\hline[1pt,dashed]\ne & e & a \\\\ \\hline[dotted]\na & a & e\\end{tblr}',
  ],
  ['running text', '∗ e a e e\na a a e'],
  ['a corner of several words', '+ (mod 2) e a\ne e a\na a e'],
  [
    'rows without their table',
    '<tr><td>*<td>e<td>a<tr><td>e<td>e<td>a<tr><td>a<td>a<td>e<tfoot><tr><td colspan=3>Order 2',
  ],
  ['a page with typed text', '<html><pre>\n&middot; | e a\n--+----\ne | e <b>a</b>\na | a e\n</pre>'],
  [
    'a page with other tables',
    '<table><tr><td>*<td>e<td>a<tr><td>e<td>e<td>a<tr><td>a<td>a<td>e</table><table><tr><th>Element<th>Inverse<th>Square<tr><td>e<td>e<td>e<tr><td>a<td>a<td>e</table>',
  ],
  [
    'JSON with other lists',
    '// Order 2\n{"generators": [[1]], "representations": [["<i>e</i>", "<i>a</i>"]], "multtable": [[0,1],[1,0]]}',
  ],
  ['Mathematica’s headings', 'TableForm[{{1,2},{2,1}}, TableHeadings -> {{e,a},{e,a}}]'],
  ['signs and marks', "*,e,a\ne,+e,[a]\na,'a,<b>e</b>"],
])('%s', (_, input) => expect(read(input)).toBe('named(table([[0,1],[1,0]]), ["e","a"])'));

test('a relation is no operation, even without the head of Mace4’s output', () =>
  expect(read(' + :\n  | 0 1\n0 | 0 1\n1 | 1 0\n\n <= :\n  | 0 1\n0 | 1 1\n1 | 0 1')).toBe('table([[0,1],[1,0]])'));

test('an entry in the wrong row is not taken for wrapping', () =>
  expect(read('* a b c\na b c\nb c a a b\nc c b a')).toMatch(/^refused: Row “a”/));

describe('workbooks', () => {
  /** The group of order 3 on labels that are given as the XML of their cells. */
  const sheet = (cells) =>
    sheetXml(headed(Z3, ['#0', '#1', '#2'])).replace(/t="inlineStr"><is><t>#(\d)<\/t><\/is>/g, (_, x) => cells[x]);
  const run = (text, position) => `<r><rPr><vertAlign val="${position}"/></rPr><t>${text}</t></r>`;
  const inline = (xml) => `t="inlineStr"><is>${xml}</is>`;

  test('raised and lowered runs, and escaped characters', () => {
    const cells = [
      '<t>e_x000D_</t>',
      `<r><t>a</t></r>${run(2, 'superscript')}<r><t>b</t></r>`,
      `<r><t>a</t></r>${run(2, 'subscript')}${run('b', 'baseline')}`,
    ];
    expect(read(workbook({ A: sheet(cells.map(inline)) }))).toBe(cyclic('e', 'a²b', 'a₂b'));
  });

  test('numbers as they are shown', () =>
    expect(
      read(
        workbook({
          A: sheet(['1.1000000000000001', '2.2000000000000002', '7.0000000000000007E-2'].map((v) => `><v>${v}</v>`)),
        }),
      ),
    ).toBe(cyclic('1.1', '2.2', '0.07')));

  test('parts wherever their relationships lead, and dates from 1904', () => {
    const links = (...list) =>
      `<Relationships>${list.map(([kind, path]) => `<Relationship Id="${kind}" Type="types/${kind}" Target="${path}"/>`).join('')}</Relationships>`;
    const file = archive({
      '_rels/.rels': links(['officeDocument', '/book/Main.xml']),
      'book/Main.xml': '<x:workbook><x:workbookPr date1904="1"/><x:sheet name="A" r:id="worksheet"/></x:workbook>',
      'book/_rels/Main.xml.rels': links(
        ['worksheet', '../data/my%20sheet.xml'],
        ['sharedStrings', './words.xml'],
        ['styles', '/looks.xml'],
      ),
      'data/my sheet.xml': sheet(['t="s"><v>0</v>', 's="1"><v>0</v>', 's="1"><v>44562</v>']),
      'book/words.xml': `<sst><si><r><t>g</t></r>${run(0, 'subscript')}</si></sst>`,
      'looks.xml': '<s><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></s>',
    });
    expect(read(file)).toBe(cyclic('g₀', '1904-01-01', '2026-01-02'));
  });

  test('OpenDocument’s raised text, comments and hidden sheets', () => {
    const styles =
      '<style:style style:name="T"><style:text-properties style:text-position="super 58%"/></style:style><style:style style:name="H"><style:table-properties table:display="false"/></style:style>';
    const names = [
      'e</text:p><office:annotation><text:p>identity</text:p></office:annotation><text:p>',
      'a<text:s/>b',
      'a<text:span text:style-name="T">2</text:span>b',
    ];
    const hidden = odsSheet(headed(MAX, NAMES)).replace('table:name', 'table:style-name="H" table:name');
    expect(read(odsXml(hidden + odsSheet(headed(Z3, names)), styles))).toBe(cyclic('e', 'a b', 'a²b'));
  });
});

describe('files that hold several structures', () => {
  const sample = (name) => String(readFileSync(new URL(`../testing/samples/${name}`, import.meta.url)));

  test.each(Object.keys(FROM_ZERO).filter((name) => name.startsWith('Mace4')))('%s', (name) => {
    const input = `${FROM_ZERO[name](Z3)}\n${FROM_ZERO[name](MAX)}`;
    expect(read(input)).toBe('asks entry');
    expect(read(input, { entry: '2' })).toBe(`table(${JSON.stringify(MAX)})`);
    expect(readFile(input, { entry: '2' }).notes.join()).toMatch(/relation is no operation: “<=”/);
  });

  test('UACalc', () => {
    const [ring] = /<algebra>[^]*/.exec(sample('z3-ring.ua'));
    const input = `<algebraList><algebra><productAlgebra><factors><factor>${ring}</factor></factors></productAlgebra></algebra>${ring}</algebraList>`;
    expect(read(input)).toBe('asks entry');
    expect(read(input, { entry: '1' })).toMatch(/productAlgebra without its tables/);
    expect(read(input, { entry: '2' })).toBe(read(ring));
  });

  test('SONATA’s list phi gives the multiplication that SONATA prints', () => {
    const printed = sample('sonata-library.txt');
    const brief = printed.replace(/multiplication table:[^]*?(?=\n-{40})/g, '');
    expect(read(brief)).toBe('asks entry');
    for (const entry of ['1', '2']) expect(read(brief, { entry })).toBe(readFile(printed, { entry }).expression);
    expect(read(brief, { entry: '1' })).not.toBe(read(brief, { entry: '2' }));
  });
});

test.each([
  ['<!DOCTYPE html><p>Hello</p>', /holds no table/],
  ['<svg><g></g></svg>', /picture/],
  ['<?xml version="1.0"?><recipe><egg/></recipe>', /<recipe>/],
  ['<!DOCTYPE groupexplorerml><group></group>', /no <multtable>/],
  ['{\\rtf1\\ansi a}', /RTF/],
  ['====== Mace4 ======\nExiting with failure.', /no model/],
  [
    archive({
      '_rels/.rels':
        '<Relationships><Relationship Type="a/officeDocument" Target="word/document.xml"/></Relationships>',
    }),
    /Word/,
  ],
  ['[[0 1 ... 8 9]\n [1 2 ... 9 0]\n ...\n [9 0 ... 7 8]]', /shortened/],
  ['*\na\nb\na\na\nb\nb\nb', /one cell/],
  ['{|\n! * !! a !! b\n|-\n! a\n| a || b\n|-\n! b\n| b\n|}', /Row “b” \(line 6\)/],
  ['<table>\n<tr><td>*<td>a<td>b\n<tr><td>a<td>a\n<tr><td>b<td>b<td>a</table>', /Row “a” \(line 3\)/],
  ['a*a = a\na*b = b\nb*a = b\na*b = a', /two products of “a” and “b”/],
])('what is refused gets its cause %#', (input, message) => expect(readFile(input).error).toMatch(message));

test.each([
  ['deep HTML', () => `<table><tr><td>${'<b>'.repeat(5000)}`],
  ['wide spans', () => `<table>${'<tr><td colspan=9999>a'.repeat(2000)}`],
  [
    'repeated cells',
    () =>
      odsXml(
        '<table><table-row><table-cell table:number-columns-repeated="999999999"><p>1</p></table-cell></table-row></table>',
      ),
  ],
  [
    'repeated rows',
    () =>
      odsXml(
        '<table><table-row table:number-rows-repeated="999999999"><table-cell><p>1</p></table-cell></table-row></table>',
      ),
  ],
  ['a large group', () => `<group><multtable><row>${'0 '.repeat(1025)}</row></multtable></group>`],
  ['a large cooked model', () => '% Interpretation of size 99999\n*(0,0) = 0.'],
  ['a wide matrix', () => `[,1]\n[1,] ${'0 '.repeat(1025)}`],
  ['a large dictionary', () => `{${Array.from({ length: 1025 }, (_, x) => `(${x}, 0): 0`)}}`],
  ['many equations', () => Array.from({ length: 1025 }, (_, x) => `${x}*0 = 0`).join('\n')],
])('the limits hold for %s', (_, make) => expect(readFile(make()).error).toMatch(/limit of (1,024|200)/));
