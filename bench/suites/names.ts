import { Group } from '../../src/algebra/group/group';
import { library, libraryEntry, libraryGroup } from '../../src/algebra/group/library';
import { ask } from '../../src/questions/ask';
import { wellKnown } from '../../src/questions/suggestions/well-known';
import { best, structureOption } from '../../src/ui/frame/suggestions/options';
import { asking, type Figure } from '../figure';

/** Work that does each task, and tells the most processor time that one took. */
const slowestOf = (tasks: (() => unknown)[]) => (): string => {
  const times = tasks.map((task) => {
    const start = process.cpuUsage();
    task();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return `the slowest ${Math.max(...times).toFixed(1)} ms`;
};

const refusing =
  (expression: string): Figure['prepare'] =>
  () =>
  () => {
    if (!('error' in ask(expression, 'order'))) throw new Error(`${expression} was not refused.`);
  };

export const figures: Figure[] = [
  {
    name: 'Suggestions for “near-field of order 9”, keys not yet made',
    targetMs: 50,
    prepare() {
      const options = wellKnown().map(structureOption);
      return () => void best(options, 'near-field of order 9');
    },
  },
  { name: 'The id of a group of order 64', targetMs: 100, prepare: asking('Hol(Z8) x Z2', 'id') },
  {
    name: 'The id of each of the 1,048 groups, to 100 ms each',
    prepare: () =>
      slowestOf(
        library().map(
          ({ id }) =>
            () =>
              libraryEntry(new Group(libraryGroup(...id).table)),
        ),
      ),
  },
  ...['<a, b | a^512, b^2, (ab)^2>', '<a, b | a^512, b^2 = a^256, a^b = a^-1>', '<a, b | a^32, b^32, [a,b]>'].map(
    (text) => ({
      name: `Order 1,024 from ${text.replace('|', '\\|')}`,
      targetMs: 1000,
      prepare: asking(text, 'order'),
    }),
  ),
  ...['<a, b | a^2, b^2>', '<a, b | a^2, b^3, (ab)^7>', '<a, b | a^512, b^512>'].map((text) => ({
    name: `Refusing the infinite ${text.replace('|', '\\|')}`,
    targetMs: 2000,
    targetMb: 300,
    prepare: refusing(text),
  })),
];
