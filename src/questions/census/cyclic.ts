import { brokenAfterChange, brokenPairs, clayTable, squareZeroFamily } from '../../algebra/census/clay';
import { golevSearch, type GolevAlgorithm } from '../../algebra/census/golev';
import type { Group } from '../../algebra/group/group';
import { range } from '../../algebra/numbers';
import { seededRandom } from '../../algebra/random';
import { Refusal } from '../../algebra/refusal';
import { readPi } from '../../language/expression/forms/census';
import { readChoice, readInteger, readString } from '../../language/text/literals';
import { Source } from '../../language/text/source';
import { question } from '../question';
import { aGroup, nothing } from '../subjects';
import { cyclicCount, cyclicOrder, imagesByCount } from './counts';
import { brokenEquation, golevSteps } from './golev-steps';

/** The largest n for which π is drawn value by value. */
const DRAWING_LIMIT = 64;

function drawable(n: number): number {
  if (n > DRAWING_LIMIT) throw new Refusal(`A map with ${n} values is past this view’s limit of ${DRAWING_LIMIT}.`);
  return n;
}

const readAlgorithm = (source: Source): GolevAlgorithm => Number(readChoice(source, ['1', '2', '3'])) as GolevAlgorithm;

export const cyclicQuestions = {
  'golev-steps': question({
    of: aGroup,
    takes: 'ALGORITHM',
    internal: true,
    summary: 'The steps of one of Golev’s algorithms',
    answer: (group, { args }) => ({ value: golevSteps(drawable(cyclicOrder(group)), readAlgorithm(args[0])) }),
  }),
  'golev-nodes': question({
    of: aGroup,
    takes: 'ALGORITHM',
    internal: true,
    summary: 'How many values one of Golev’s algorithms tries, and how many near-rings it finds',
    answer: (group, { args, progress, interim }) => ({
      value: golevSearch(cyclicOrder(group), readAlgorithm(args[0]), (tally) => {
        progress('Nodes visited', tally.nodes);
        interim(() => ({ value: { ...tally } }));
      }),
    }),
  }),
  'square-zero-family': question({
    of: aGroup,
    takes: 'SEED',
    internal: true,
    summary: 'The near-rings that Golev counts without listing, and one of them',
    answer(group: Group, { args }) {
      const { ideal, count } = squareZeroFamily(cyclicOrder(group));
      const random = seededRandom(readInteger(args[0]));
      const member = range(group.order).map((x) => (ideal.includes(x) ? 0 : ideal[random(ideal.length)]));
      return { value: { ideal, count: String(count), member } };
    },
  }),
  'cyclic-census': question({
    of: aGroup,
    internal: true,
    summary: 'The counts on a cyclic group, and their split by image',
    answer(group, context) {
      const count = cyclicCount(group, context);
      return {
        value: {
          total: String(count.total),
          zeroSymmetric: String(count.zeroSymmetric),
          others: String(count.total - count.zeroSymmetric),
          subsemigroups: count.subsemigroups,
          images: imagesByCount(count),
        },
      };
    },
  }),
  'check-pi': question({
    of: nothing,
    takes: 'TEXT',
    internal: true,
    summary: 'The table of any π, the pairs that break equation (1), and what each change of one value would leave',
    answer(_, { args }) {
      const whole = Source.of(readString(args[0]));
      const pi = readPi(whole.length > 0 ? whole.split() : whole.refuse('Expected the values of π.'));
      const n = drawable(pi.length);
      const broken = brokenPairs(pi).map((pair) => ({ pair, says: brokenEquation(n, pi, pair) }));
      return { value: { pi, times: clayTable(pi), broken, afterChange: brokenAfterChange(pi) } };
    },
  }),
};
