import { execFileSync } from 'node:child_process';
import { multiplicationSearch, nearRingClasses, type Scope } from '../../src/algebra/census/census';
import { catalogue, smallGroup } from '../../src/algebra/group/catalogue';
import { cyclicGroup } from '../../src/algebra/group/families';
import { Group } from '../../src/algebra/group/group';
import { range } from '../../src/algebra/numbers';
import { forgetStructures } from '../../src/language/expression/evaluate';
import { asking, valueOf, type Figure } from '../figure';

const COUNTS = ['count(near-rings)', 'count(zero-symmetric-near-rings)'];

/** Searches fresh copies of the groups, so that no run reuses the endomorphisms of another. */
const classesUpTo =
  (order: number, scope: Scope): Figure['prepare'] =>
  () => {
    const groups = catalogue().flatMap(({ id }) => (id[0] <= order ? new Group(smallGroup(...id).table) : []));
    return () => {
      let count = 0;
      for (const group of groups)
        for (const classes = nearRingClasses(group, { scope }); !classes.next().done;) count++;
      return `${count.toLocaleString('en')} classes`;
    };
  };

const listing =
  (n: number): Figure['prepare'] =>
  () =>
  () => {
    let count = 0;
    for (const search = multiplicationSearch(cyclicGroup(n)); search.next();) count++;
    return `${count.toLocaleString('en')} near-rings`;
  };

const targetMb = 300;

const ORDER_16 = range(13).map((k) => `SmallGroup(16,${k + 2})`);
const CLASSES = 'count(near-ring-classes)';

/** Each listing stands before the count that is to be 20 times faster. */
const listedAndCounted = (name: string, id: [number, number]): Figure[] => [
  {
    name: `The classes on ${name}, listed`,
    prepare: () => () => {
      for (const classes = nearRingClasses(new Group(smallGroup(...id).table)); !classes.next().done;);
    },
  },
  { name: `The classes on ${name}, counted`, prepare: () => (forgetStructures(), () => valueOf(name, CLASSES)) },
];

const onThreads = (jobs: number): Figure => ({
  name: `The classes on D4 × Z2 from the command line, with --jobs ${jobs}`,
  prepare: () => () =>
    execFileSync(process.execPath, ['dist/cli/main.js', 'ask', 'D4 x Z2', CLASSES, '--jobs', String(jobs)]),
});

export const figures: Figure[] = [
  {
    name: 'All counts on Zn for n ≤ 29',
    targetMs: 2000,
    targetMb,
    prepare() {
      forgetStructures();
      return () => range(29).forEach((i) => COUNTS.forEach((question) => valueOf(`Z${i + 1}`, question)));
    },
  },
  { name: 'The counts on Z32', targetMs: 15_000, targetMb, prepare: asking('Z32', ...COUNTS) },
  { name: 'Listing Z23, for a target of 5 million a second', targetMs: 874, targetMb, prepare: listing(23) },
  { name: 'Listing Z29', prepare: listing(29) },
  { name: 'All classes on all groups to order 15', targetMs: 1000, targetMb, prepare: classesUpTo(15, 'all') },
  { name: 'All classes with identity to order 31', targetMs: 5000, targetMb, prepare: classesUpTo(31, 'unital') },
  ...listedAndCounted('D8', [16, 7]),
  ...listedAndCounted('Q16', [16, 9]),
  ...ORDER_16.map((of) => ({
    name: `The classes on ${of}`,
    targetMs: of === ORDER_16.at(-1) ? 3_600_000 : 30_000,
    targetMb: 1000,
    prepare: asking(of, CLASSES),
  })),
  onThreads(1),
  onThreads(2),
  { name: 'The classes with identity on Z8 × Z2²', prepare: asking('Z8 x Z2^2', 'count(unital-near-ring-classes)') },
  {
    name: 'The local classes on Z3⁴',
    targetMs: 60_000,
    targetMb: 1000,
    prepare: asking('Z3^4', 'count(near-ring-classes("local"))'),
  },
  { name: 'The 48,137 classes on D6 with every property', prepare: asking('D6', 'census-part(all, 0, 1)') },
  { name: 'The canonical form of matrices(2, GF(4))', prepare: asking('matrices(2, GF(4))', 'canonical-form') },
  { name: 'The canonical form of GF(1024)', prepare: asking('GF(1024)', 'canonical-form') },
];
