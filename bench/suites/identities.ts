import { range } from '../../src/algebra/numbers';
import { seededRandom } from '../../src/algebra/random';
import { forgetStructures } from '../../src/language/expression/evaluate';
import { ask } from '../../src/questions/ask';
import type { Figure } from '../figure';

/** Checks a claim whose answer is known, so that a figure is never that of a wrong or early answer. */
function checking(expression: string, question: string, text: () => string, expected: boolean): Figure['prepare'] {
  return () => {
    const call = `${question}(${JSON.stringify(text())})`;
    forgetStructures();
    return () => {
      const start = performance.now();
      const reply = ask(expression, call);
      if (!('evaluations' in reply) || !('value' in reply) || reply.value !== expected)
        throw new Error(`${question} of ${expression}: ${JSON.stringify(reply).slice(0, 200)}`);
      const evaluations = reply.evaluations as number;
      const rate = evaluations / (performance.now() - start) / 1000;
      return `${evaluations.toLocaleString('en')} evaluations${rate >= 1 ? `, ${rate.toFixed(0)} million a second` : ''}`;
    };
  };
}

const proving = (expression: string, law: () => string): Figure['prepare'] => checking(expression, 'holds', law, true);

/** A product of instances of [u², v²], which every dihedral group satisfies, written out letter by letter. */
function dihedralLaw(variables: number, letters: number): string {
  const random = seededRandom(1);
  const square = (): string[] => {
    const word = range(5).map(() => (random(10) === 0 ? `#${random(8)}` : `x${random(variables)}`));
    return [...word, ...word];
  };
  const inverse = (word: string[]): string[] => word.toReversed().map((letter) => `${letter}^-1`);
  const instances = range(letters / 40).map(() => [square(), square()]);
  return `${instances.flatMap(([u, v]) => [...inverse(u), ...inverse(v), ...u, ...v]).join('*')} = 1`;
}

/** The cube of a sum of many variables, in two orders. */
function cubeLaw(variables: number): string {
  const names = range(variables).map((i) => `x${i}`);
  return `(${names.join('+')})^3 = (${names.toReversed().join('+')})^3`;
}

/** Random clauses of three literals, so many that nothing satisfies them all. */
function crowdedFormula(variables: number): string {
  const random = seededRandom(1);
  const clause = (): string =>
    `${range(3)
      .map(() => (1 + random(variables)) * (2 * random(2) - 1))
      .join(' ')} 0`;
  return range(6 * variables)
    .map(clause)
    .join('\n');
}

/**
 * Ten operations, with every variable on both sides, so that nothing is left out of the search. The constants keep it
 * from being proved by multiplying out.
 */
const TEN_OPERATIONS = '(x + y)*(z*w) + #1 = x*z*w + y*z*w + (#2 - #1)';

export const figures: Figure[] = [
  ...['D4', 'D15'].flatMap((group) => [
    {
      name: `100 variables and 10,000 letters on ${group}`,
      targetMs: 1000,
      prepare: proving(group, () => dihedralLaw(100, 10_000)),
    },
    { name: `100 variables and 100,000 letters on ${group}`, prepare: proving(group, () => dihedralLaw(100, 100_000)) },
  ]),
  { name: '1,000 variables and 100,000 letters on D15', prepare: proving('D15', () => dihedralLaw(1000, 100_000)) },
  { name: '40 variables and 2,000 letters on D24', prepare: proving('D24', () => dihedralLaw(40, 2000)) },
  {
    name: 'The cube of a sum of 40 variables on strictly-upper(4, GF(2))',
    prepare: proving('strictly-upper(4, GF(2))', () => cubeLaw(40)),
  },
  {
    name: 'Search of 81⁴ assignments, ten operations, on matrices(2, GF(3))',
    targetMs: 81 ** 4 / 20_000,
    prepare: proving('matrices(2, GF(3))', () => TEN_OPERATIONS),
  },
  {
    name: 'Search of 144⁴ assignments, ten operations, on Zmod(144)',
    targetMs: 144 ** 4 / 20_000,
    prepare: proving('Zmod(144)', () => TEN_OPERATIONS),
  },
  {
    name: 'An unsatisfiable formula of 16 variables on matrices(2, GF(2))',
    prepare: checking('matrices(2, GF(2))', 'is-satisfiable', () => crowdedFormula(16), false),
  },
];
