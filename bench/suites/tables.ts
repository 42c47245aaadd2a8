import { readFileSync } from 'node:fs';
import { rows } from '../../src/algebra/table/table';
import { evaluate } from '../../src/language/expression/evaluate';
import { asGroup, asNearRing } from '../../src/language/expression/structure';
import { asking, type Figure } from '../figure';

/** The checklist of a structure typed out as tables, so that reading the text is timed too. */
const typedOut =
  (expression: string, edit = (text: string): string => text): Figure['prepare'] =>
  () => {
    const structure = evaluate(expression);
    const tables =
      structure.kind === 'group'
        ? [asGroup(structure).table]
        : [asNearRing(structure).group.table, asNearRing(structure).times];
    const text = tables.map((table) => JSON.stringify(rows(table))).join(', ');
    return asking(`${tables.length === 1 ? 'table' : 'tables'}(${edit(text)})`, 'checklist')();
  };

const emptyLastCell = (text: string): string => text.replace(/\d+\]\]$/, '_]]');

const cases = (topic: string): { of: string }[] =>
  readFileSync(`src/questions/testing/cases/${topic}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { of: string });

const COUNTS = ['left-translations', 'right-translations', 'bitranslations', 'inner-bitranslations'].map(
  (question) => `count(${question})`,
);

const allHulls =
  (topic: string): Figure['prepare'] =>
  () => {
    const all = cases(topic);
    return () => {
      const times = all.map(({ of }) => {
        const [work, start] = [asking(of, ...COUNTS)(), performance.now()];
        work();
        return performance.now() - start;
      });
      return `${all.length} semigroups, the slowest ${Math.max(...times).toFixed(1)} ms`;
    };
  };

export const figures: Figure[] = [
  { name: 'The checklist of a group of order 32', targetMs: 16, prepare: typedOut('SmallGroup(32,44)') },
  { name: 'The checklist of two tables of order 32', targetMs: 16, prepare: typedOut('GF(32)') },
  { name: 'The same with one cell empty', targetMs: 16, prepare: typedOut('GF(32)', emptyLastCell) },
  { name: 'The checklist of D512, of order 1,024', targetMs: 1000, prepare: typedOut('D512') },
  { name: 'The checklist of Z2^10, with ten generators', targetMs: 1000, prepare: typedOut('Z2^10') },
  { name: 'The checklist of two tables of order 1,024', prepare: typedOut('Zmod(1024)') },
  { name: 'The checklist of order 256 with one cell empty', prepare: typedOut('D128', emptyLastCell) },
  { name: 'The four counts of every small known hull, together', prepare: allHulls('hulls') },
  ...cases('hulls-large').map(({ of }, i) => ({
    name: `The four counts of large known hull ${i + 1}, of order ${of.split('],').length}`,
    targetMs: 200,
    prepare: asking(of, ...COUNTS),
  })),
  { name: 'The 120²³⁸ linked pairs of nullsemigroup(120)', prepare: asking('nullsemigroup(120)', ...COUNTS) },
  { name: 'The linked pairs of rectangularband(32, 32)', prepare: asking('rectangularband(32, 32)', ...COUNTS) },
  { name: 'The 234,662,231 linked pairs of brandt(10)', prepare: asking('brandt(10)', ...COUNTS) },
  { name: 'The hull of brandt(4) as a table, with its egg-boxes', prepare: asking('hull(brandt(4))', 'egg-boxes') },
];
