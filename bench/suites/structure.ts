import { catalogue, smallGroup } from '../../src/algebra/group/catalogue';
import { lazy } from '../../src/algebra/lazy';
import { seededRandom } from '../../src/algebra/random';
import { generatorsOf, randomMember } from '../../src/algebra/structure/chains';
import { wholeOf } from '../../src/algebra/structure/whole';
import { evaluate, forgetStructures } from '../../src/language/expression/evaluate';
import { asMapNearRing } from '../../src/language/expression/structure';
import { asking, valueOf, type Figure } from '../figure';

const MOST_MB = 300;
const RADICALS = ['0', '1/2', '1', '2'].map((nu) => `count(radical(${nu}))`);

/** I, A, E and P on the non-abelian groups up to an order. */
const classical = (order: number): string[] =>
  catalogue()
    .filter(({ id }) => id[0] <= order && !smallGroup(...id).isAbelian())
    .flatMap(({ id }) => ['I', 'A', 'E', 'P'].map((form) => `${form}(SmallGroup(${id}))`));

function processorMs(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

type Case = [of: string, questions: string[]];

/** The slowest of some cases. A first pass keeps some, and two more tell the slow from those that met the compiler. */
function slowest(cases: () => Case[]): Figure['prepare'] {
  const slowestFirst = (some: Case[]): Case[] =>
    some
      .map((one) => ({ one, ms: processorMs(asking(one[0], ...one[1])()) }))
      .sort((a, b) => b.ms - a.ms)
      .map(({ one }) => one);
  const worst = lazy(() => slowestFirst(slowestFirst(slowestFirst(cases()).slice(0, 80)).slice(0, 10))[0]);
  return () => {
    const [of, questions] = worst();
    const work = asking(of, ...questions)();
    return () => (work(), of);
  };
}

/** A random member, and the strong generators in the middle and at the end of the chain, whose ideals are smaller. */
function someIdeals(of: string): Case[] {
  const { chain } = wholeOf(asMapNearRing(evaluate(of)));
  const generators = generatorsOf(chain);
  const members = [randomMember(chain, seededRandom(1)), generators[generators.length >> 1], generators.at(-1)!];
  return members.map((member) => [of, [`count(generated-ideal([[${member}]]))`]]);
}

export const figures: Figure[] = [
  {
    name: 'All radicals of the slowest I, A, E or P to order 32, from nothing',
    targetMs: 100,
    targetMb: MOST_MB,
    prepare: slowest(() => classical(32).map((of) => [of, RADICALS])),
  },
  ...['I(A5)', 'I(S5)'].map((of) => ({
    name: `All radicals of ${of}`,
    targetMs: 2000,
    targetMb: MOST_MB,
    prepare: asking(of, ...RADICALS),
  })),
  {
    name: 'The slowest of three generated ideals in each I, A, E and P to order 24',
    targetMs: 200,
    targetMb: MOST_MB,
    prepare: slowest(() => classical(24).flatMap(someIdeals)),
  },
  ...['I(A4)', 'I(D9)', 'P(D5)', 'I(S4)'].map((of) => ({
    name: `The ideals of ${of}`,
    targetMs: of === 'I(S4)' ? 10_000 : undefined,
    targetMb: MOST_MB,
    prepare() {
      forgetStructures();
      return () => `${valueOf(of, 'count(ideals)')} ideals`;
    },
  })),
  { name: 'Every property of I(S4)', targetMb: MOST_MB, prepare: asking('I(S4)', 'properties') },
];
