import { close, type Subgroup } from '../../algebra/group/closure';
import { Chain } from '../../algebra/maps/chain';
import { ZERO } from '../../algebra/maps/term';
import { leftIdeals } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { generatorsOf, sumAndIntersection } from '../../algebra/structure/chains';
import { annihilatorOf, commutatorOfIdeals, generatedIdeal, generatedLeftIdeal } from '../../algebra/structure/ideals';
import { imageOf } from '../../algebra/structure/members';
import { weakest, wholeOf, type Part, type Whole } from '../../algebra/structure/whole';
import { readIdeal } from '../../language/expression/forms/derived-near-rings';
import { readMemberMap, readMembers } from '../../language/expression/ideal-argument';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readSubset } from '../../language/text/elements';
import type { Source } from '../../language/text/source';
import { idealQuestions } from '../near-ring/ideals';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing, aNearRing } from '../subjects';
import { atAnySize, READERS, sizeInProse, subgroupAnswer, type WithoutTables } from './any-size';
import { failing, holding, type Verdict } from './verdict';

const taking = (takes: WithoutTables<unknown>['takes'], find: Parameters<typeof subgroupAnswer>[0]) => ({
  ...subgroupAnswer(find),
  takes,
});

export const generatedReason = (say: Wording, twoSided: boolean): Prose =>
  `A stabiliser chain was grown from ${twoSided ? `the members $x$ and their products $${say.times('x', 'h')}$` : 'the members'} until it was normal and held $−${say.times('f', 'h')} + ${say.times('f', '(h + y)')}$ for each generator $f$, each $h ∈ N$ and each $y$ in it.`;

const readTwo = (whole: Whole, { args, progress }: Context, of: keyof typeof READERS = 'ideals'): Part[] =>
  args.map((arg) => READERS[of](arg, whole, progress));

const readLeftIdeal = (source: Source, nearRing: NearRing): Subgroup =>
  close(nearRing.group, leftIdeals(nearRing).rules, readSubset(source, nearRing.group.names));

function combination(kind: 'sum' | 'intersection', of: keyof typeof READERS) {
  const tabulated = question({
    of: aNearRing,
    takes: of === 'ideals' ? 'I, J' : 'K, L',
    summary: `The ${kind} of ${of === 'ideals' ? 'two ideals' : 'the left ideals that two subsets generate'}`,
    answer(nearRing: NearRing, { args }) {
      const [first, second] = args.map((arg) => (of === 'ideals' ? readIdeal : readLeftIdeal)(arg, nearRing));
      const value =
        kind === 'sum'
          ? close(nearRing.group, {}, second.generators, first).sorted()
          : first.sorted().filter((a) => second.has(a));
      return { value, lit: value };
    },
  });
  return atAnySize(
    tabulated,
    taking(of, (whole, context) => {
      const [first, second] = readTwo(whole, context, of);
      const chain = sumAndIntersection(first.chain, second.chain)[kind];
      return [
        { chain, certainty: weakest(first.certainty, second.certainty) },
        'One stabiliser chain of the pairs $(i + j, i)$ gives both the sum and the intersection.',
      ];
    }),
  );
}

/** Whether the sums of some members form an ideal. */
function spansIdeal(whole: Whole, { args, progress }: Context): Verdict {
  const members = readMembers(args[0], whole.nearRing, progress);
  const sums = new Chain(whole.group, whole.group.order);
  for (const values of members) sums.add({ values, term: ZERO }, progress);
  const { chain, certainty } = generatedIdeal(whole, members, progress);
  const g = generatorsOf(chain).find((member) => !sums.has(member));
  if (!g) return holding('The sums of these members are all of the ideal that they generate.', certainty);
  const [small, large] = [sums, chain].map((part) => sizeInProse(part.order()));
  const reason = `Their sums form a subgroup of order $${small}$, which lacks $g$. The ideal that they generate holds $g$, and has order $${large}$.`;
  return failing(reason, { g });
}

const leftIdealQuestion = question({
  of: aNearRing,
  takes: 'SUBSET',
  summary: 'The least left ideal that holds a subset',
  answer(nearRing, { args, say }) {
    const value = readLeftIdeal(args[0], nearRing).sorted();
    return {
      value,
      lit: value,
      reason: `The subgroup was grown until its generators met every demand on a ${say.side('left')} ideal.`,
    };
  },
});

/** Whether the ideal or left ideal that some members generate holds a member. */
function membership(noun: 'ideal' | 'left ideal') {
  return question({
    of: aMapNearRing,
    takes: 'MAPS, MAP',
    summary: `Whether the ${noun} that some members generate holds another member`,
    answer(nearRing, { args, say, progress }): Answer<boolean> & Pick<Part, 'certainty'> {
      const whole = wholeOf(nearRing, progress);
      const generate = noun === 'ideal' ? generatedIdeal : generatedLeftIdeal;
      const { chain, certainty } = generate(whole, readMembers(args[0], nearRing, progress), progress);
      const f = readMemberMap(args[1], nearRing, progress);
      const point = chain.stuckAt(f);
      if (point < 0)
        return {
          value: true,
          certainty: 'proved',
          reason: `Subtracting known members of the ${noun} cancels its values, one point after another, so it is a sum of them.`,
        };
      const reason = `No member of it that agrees with this map on all earlier elements sends $${say.element(point)}$ to $${say.element(f[point])}$, as the map does.`;
      return { value: false, certainty, witness: { point }, lit: [point], reason };
    },
  });
}

export const idealsAtAnySize = {
  'generated-ideal': atAnySize(
    idealQuestions['generated-ideal'],
    taking('members', (whole, { args, say, progress }) => [
      generatedIdeal(whole, readMembers(args[0], whole.nearRing, progress), progress),
      generatedReason(say, true),
    ]),
  ),
  'generated-left-ideal': atAnySize(
    leftIdealQuestion,
    taking('members', (whole, { args, say, progress }) => [
      generatedLeftIdeal(whole, readMembers(args[0], whole.nearRing, progress), progress),
      generatedReason(say, false),
    ]),
  ),
  'is-ideal': atAnySize(idealQuestions['is-ideal'], { answer: spansIdeal, takes: 'sums' }),
  'ideal-sum': combination('sum', 'ideals'),
  'ideal-intersection': combination('intersection', 'ideals'),
  'left-ideal-sum': combination('sum', 'left ideals'),
  'left-ideal-intersection': combination('intersection', 'left ideals'),
  'ideal-commutator': atAnySize(
    idealQuestions['ideal-commutator'],
    taking('ideals', (whole, context) => {
      const [[first, second], { say }] = [readTwo(whole, context), context];
      return [
        commutatorOfIdeals(whole, first, second, context.progress),
        `A stabiliser chain was grown from the group commutators of $i ∈ I$ and $j ∈ J$, all $${say.times('i', '(x + j)')} − ${say.times('i', 'x')}$ and $${say.times('j', '(x + i)')} − ${say.times('j', 'x')}$, and the second differences of the generators.`,
      ];
    }),
  ),
  annihilator: atAnySize(
    idealQuestions.annihilator,
    taking('members', (whole, { args, progress }) => {
      const values = new Set(readMembers(args[0], whole.nearRing, progress).flatMap(imageOf));
      return [annihilatorOf(whole, [...values], progress), 'These members send every value of those maps to zero.'];
    }),
  ),
  'in-generated-ideal': membership('ideal'),
  'in-generated-left-ideal': membership('left ideal'),
};
