import { range } from '../../src/algebra/numbers';
import { readFile } from '../../src/formats/read';
import { forgetStructures } from '../../src/language/expression/evaluate';
import { previewFile } from '../../src/questions/files/preview';
import { valueOf, type Figure } from '../figure';
// @ts-expect-error -- a helper of the tests, which have no types
import { swollenWorkbook, workbook } from '../../src/formats/testing/workbook';

// @ts-expect-error -- likewise
import { FROM_ONE, FROM_ZERO, LABELLED } from '../../src/formats/testing/layouts';

const bytes = (text: string): Uint8Array => new TextEncoder().encode(text);

function csv(n: number, sign: string, operation: (a: number, b: number) => number): string {
  const labels = range(n).map((x) => `g${x}`);
  const rows = labels.map((label, a) => [label, ...labels.map((_, b) => labels[operation(a, b) % n])].join());
  return [[sign, ...labels].join(), ...rows, ''].join('\n');
}

const addition = (n: number): string => csv(n, '+', (a, b) => a + b);

/** From the bytes to the answer, through the expression. */
const reading =
  (make: () => Uint8Array, question: string): Figure['prepare'] =>
  () => {
    const file = make();
    forgetStructures();
    return () => {
      const read = readFile(file);
      if ('error' in read) throw new Error(read.error);
      valueOf(read.expression, question);
      return `${(file.length / 2 ** 20).toFixed(2)} MB`;
    };
  };

function refusing(name: string, make: () => Uint8Array): Figure {
  return {
    name: `Refuse ${name}`,
    targetMs: 1000,
    prepare() {
      const file = make();
      return () => {
        const read = readFile(file);
        if (!('error' in read && read.error.includes('limit'))) throw new Error(`${name} was not refused for a limit.`);
      };
    },
  };
}

const NEARLY_ALL = 2 ** 24 - 100;
const filled = (start: string, piece: string): Uint8Array => bytes(start + piece.repeat(NEARLY_ALL / piece.length));
const exported = (format: string) => (): Uint8Array => bytes(valueOf('Z1024', `export(${format})`) as string);

const LAYOUTS = { ...LABELLED, ...FROM_ZERO, ...FROM_ONE } as Record<
  string,
  (rows: number[][], names: string[]) => string | Uint8Array
>;

/** Each layout at two sizes, one with four times the cells of the other, which should take four times as long. */
const layouts = [
  'HTML',
  'MediaWiki',
  'OpenDocument',
  'LaTeX with marked cells',
  'Group Explorer',
  'Mace4, portable',
  'Mace4, cooked',
  'Mace4, XML',
  'R',
  'MATLAB, typed',
  'a dictionary of dictionaries',
  'equations',
  'a cell to a line',
].flatMap((layout) =>
  [256, 512].map((n) => ({
    name: `Read ${n} × ${n} as ${layout}`,
    targetMs: 3000 * (n / 512) ** 2,
    prepare: reading(() => {
      const file = LAYOUTS[layout](
        range(n).map((a) => range(n).map((b) => (a + b + 1) % n)),
        range(n).map((x) => `g${x}`),
      );
      return typeof file === 'string' ? bytes(file) : file;
    }, 'is-closed'),
  })),
);

export const figures: Figure[] = [
  ...[256, 512].map((n) => ({
    name: `Read a ${n} × ${n} CSV`,
    prepare: reading(() => bytes(addition(n)), 'is-closed'),
  })),
  {
    name: 'Read a 1,024 × 1,024 CSV',
    targetMs: 2000,
    targetMb: 300,
    prepare: reading(() => bytes(addition(1024)), 'is-closed'),
  },
  {
    name: 'Preview two such tables as a ring',
    prepare() {
      const input = bytes(addition(1024) + csv(1024, '*', (a, b) => a * b));
      forgetStructures();
      return () => {
        const preview = previewFile({ input, choices: {}, convention: 'right' });
        if ('error' in preview) throw new Error(preview.error);
      };
    },
  },
  ...['markdown', 'latex', 'json', 'uacalc', 'mace4'].map((format) => ({
    name: `Read 1,024 × 1,024 as ${format}`,
    prepare: reading(exported(format), 'is-closed'),
  })),
  {
    name: 'Read a 512 × 512 workbook',
    prepare: reading(
      () => workbook({ Sheet1: range(512).map((a) => range(512).map((b) => (a + b) % 512)) }, 1) as Uint8Array,
      'is-closed',
    ),
  },
  ...layouts,
  { name: 'Write 1,024 × 1,024 as CSV', prepare: () => () => void valueOf('Z1024', 'export(csv)') },
  refusing('a 1,025 × 1,025 CSV', () => bytes(addition(1025))),
  refusing('a file of 160 MB', () => new Uint8Array(160 * 2 ** 20)),
  refusing('16 MB of cells in one line', () => filled('', '0,')),
  refusing('16 MB of aligned cells', () => filled('', `${'0 '.repeat(2800)}\n`)),
  refusing('16 MB of short lines', () => filled('', '0 1\n')),
  refusing('16 MB of lists', () => filled('[', '[0,1],')),
  refusing('16 MB of JSON', () => filled('{"format": "nearring-explorer/structure", "table": [', '[],')),
  refusing('16 MB of HTML cells', () => filled('<table><tr>', '<td>0')),
  refusing('16 MB of wiki cells', () => filled('{|\n|-\n|', '0||')),
  refusing('a workbook that unpacks to 160 MB', () => swollenWorkbook(160) as Uint8Array),
];
