import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, expressionOf as mapsExpression, groups, nGroups } from '../algebra/testing/arbitrary';
import { evaluate } from '../language/expression/evaluate';
import { ask } from '../questions/ask';
import { fromTex, toTex } from './tex/tex';
import { readFile } from './read';
import { expressionOf, sheetOf, withNames } from './sheet';
import { FROM_ONE, FROM_ZERO, LABELLED } from './testing/layouts';
import { workbook } from './testing/workbook';

const FORMATS = ['csv', 'markdown', 'latex', 'json', 'uacalc', 'mace4'];

const AWKWARD = [
  ...'-1 −1 0 1 2 01 1.0 x e + * · = =1+1 @a -a +a a,b a;b a|b "q" \'=a <b> &amp; 50% $x$ #1 \\ a\\ \\alpha α r²s g₀ g_0 a^b'.split(
    ' ',
  ),
  ..."a'' [0] [[1,0],[0,1]] (1,2) ) { **a** `a` --- ? _ null ~ é 环 😀 f₁(x) sep=; gap> A a".split(' '),
  ...['(1 2 3)', 'a b', '1) (0 1)', '\\begin{array}{c}', 'interpretation(2,', '<?xml', ']]>', 'a & b \\\\', '```'],
];

const label = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1, maxLength: 6 }))
  .filter((text) => text !== '' && text === text.trim());
const labels = (size) => fc.uniqueArray(label, { minLength: size, maxLength: size });
const exactly = (size, item) => fc.array(item, { minLength: size, maxLength: size });

/** One or two tables that need obey no law. */
const tables = (cell) =>
  fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 2 }))
    .chain(([size, count]) =>
      fc
        .tuple(exactly(count, exactly(size, exactly(size, cell(size)))), labels(size))
        .map(([written, names]) =>
          withNames(`${count > 1 ? 'tables' : 'table'}(${written.map((table) => JSON.stringify(table))})`, names),
        ),
    );

const closedTables = tables((size) => fc.nat(size - 1));
const openTables = tables((size) => fc.oneof(fc.nat(size - 1), fc.constantFrom(null, 'outside, really', '-77')));
const named = (expression, order) => labels(order).map((names) => withNames(expression, names));
const mapNearRings = nGroups(6).chain((nGroup) => named(mapsExpression(nGroup), nGroup.group.order));
const namedGroups = groups(8).chain((group) =>
  named(`gamma(${mapsExpression({ group, maps: [group.elements()] })})`, group.order),
);

const canonical = (expression) => expressionOf(sheetOf(evaluate(expression)));

function comesBack(expression, format) {
  const { value } = ask(expression, `export(${format})`);
  const reading = readFile(new TextEncoder().encode(value));
  expect(reading.expression ?? reading.error, value).toBe(canonical(expression));
}

test.each(FORMATS)('%s gives back the same tables, maps and labels', (format) => {
  check(
    Number(process.env.RUNS ?? 120),
    fc.oneof(closedTables, closedTables, mapNearRings, namedGroups),
    (expression) => comesBack(expression, format),
  );
  for (const expression of [
    'Q8',
    'S4',
    'D4 x Z2',
    'Zmod(6)',
    'GF(8)',
    'matrices(2, GF(2))',
    'I(S3)',
    'tabulated(P(Z3))',
    'Z1',
  ])
    comesBack(expression, format);
});

test.each(['csv', 'markdown', 'latex', 'json'])('%s keeps blank cells and values outside the set', (format) => {
  check(Number(process.env.RUNS ?? 80), openTables, (expression) => comesBack(expression, format));
});

test('a workbook gives back the same table and labels', () => {
  check(60, namedGroups, (expression) => {
    const { names, table } = evaluate(expression).group;
    const rows = names.map((name, a) => [name, ...names.map((_, b) => names[table.entries[a * table.size + b]])]);
    expect(readFile(workbook({ Sheet1: [['·', ...names], ...rows] })).expression).toBe(canonical(expression));
  });
});

test('any text survives LaTeX', () => {
  const text = fc.oneof(label, fc.string({ unit: 'grapheme' })).filter((text) => text === text.trim());
  check(500, text, (written) => fromTex(toTex(written)) === written);
});

test('a near-ring exported in the left convention is the left near-ring with the transposed table', () => {
  const { value } = ask('nearring(Z2, [[0,0],[1,1]])', 'export(csv)', { convention: 'left' });
  expect(readFile(value).expression).toBe('tables([[0,1],[1,0]], [[0,1],[0,1]])');
});

const folder = new URL('testing/samples/', import.meta.url);
const ROWS = JSON.parse('[[1,2,2],[0,0,1],[2,1,0]]');
const SAMPLES = [
  ...Object.values({ ...LABELLED, ...FROM_ZERO, ...FROM_ONE }).map((write) =>
    Buffer.from(write(ROWS, ['a', 'b', 'c'])),
  ),
  ...readdirSync(folder).map((name) => readFileSync(new URL(name, folder))),
  ...FORMATS.map((format) => Buffer.from(ask('I(Z3)', `export(${format})`).value)),
  ...['1) (0 0 1)\n2) (0 1 2)', 'x | 0 1 2\nf(x) | 0 2 2', 'f := [1,3,3];'].map((text) => Buffer.from(text)),
  workbook(
    {
      A: [
        [0, 1],
        [1, 'b'],
      ],
    },
    0,
  ),
];

const piece = fc.oneof(fc.constantFrom(...'\n\n,,;\t |&"[]{}()<>\\0019-+*ax'), label).map((text) => Buffer.from(text));
const mutated = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), piece), { minLength: 1, maxLength: 4 }),
  )
  .map(([bytes, edits]) =>
    edits.reduce((file, [spot, cut, insert]) => {
      const at = spot % (file.length + 1);
      return Buffer.concat([file.subarray(0, at), insert, file.subarray(at + cut)]);
    }, bytes),
  );
const noise = fc.oneof(fc.array(piece, { maxLength: 40, size: 'max' }).map(Buffer.concat), fc.uint8Array());
const choices = fc.record(
  {
    format: fc.constantFrom(...readFile('0').settings[0].options.map(({ value }) => value)),
    headers: fc.constantFrom('both', 'top', 'left', 'none'),
    holds: fc.constantFrom('tables', 'maps'),
    elements: fc.constantFrom('0', '1', 'first-row', 'sorted'),
    pair: fc.constantFrom('yes', 'no'),
    entry: fc.constant('1'),
    group: fc.constant('Z3'),
  },
  { requiredKeys: [] },
);

test('random and mutated files are read or refused, whatever the user chooses', () => {
  check(
    Number(process.env.RUNS ?? 3000),
    fc.oneof(mutated, mutated, noise),
    fc.oneof(fc.constant({}), choices),
    (bytes, chosen) => {
      const { expression, error } = readFile(bytes, chosen);
      if (error) expect(error).not.toMatch(/undefined|NaN|\[object/);
      else if (!expression.startsWith('generated')) expect(canonical(expression)).toBe(expression);
    },
  );
});
