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
  { name: 'The classes with identity on Z8 × Z2²', prepare: asking('Z8 x Z2^2', 'count(unital-near-ring-classes)') },
  { name: 'The 48,137 classes on D6 with every property', prepare: asking('D6', 'census-part(all, 0, 1)') },
  { name: 'The canonical form of matrices(2, GF(4))', prepare: asking('matrices(2, GF(4))', 'canonical-form') },
  { name: 'The canonical form of GF(1024)', prepare: asking('GF(1024)', 'canonical-form') },
];
