import { close, span } from '../../algebra/group/closure';
import { limitText } from '../../algebra/limits';
import { leftIdeals } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { Refusal } from '../../algebra/refusal';
import { sumAndIntersection } from '../../algebra/structure/chains';
import {
  annihilatorOf,
  commutatorOfIdeals,
  generatedIdeal,
  generatedLeftIdeal,
  sendingInto,
} from '../../algebra/structure/ideals';
import { imageOf, pointsFirst, walk, WALK_LIMIT } from '../../algebra/structure/members';
import { weakest, wholeOf, type Part, type Whole } from '../../algebra/structure/whole';
import { readIdeal } from '../../language/expression/forms/derived-near-rings';
import { readIdealOfMaps, readMemberMap, readMembers } from '../../language/expression/ideal-argument';
import { asNearRing } from '../../language/expression/structure';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readSubset } from '../../language/text/elements';
import { idealQuestions } from '../near-ring/ideals';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing, aNearRing } from '../subjects';
import { atAnySize, memberSet, sizeOf, subgroupAnswer, untabulated, type MemberSet, type SureAnswer } from './any-size';

const ofMembers = (find: Parameters<typeof subgroupAnswer>[0]) => ({ ...subgroupAnswer(find), takesMembers: true });

export const generatedReason = (say: Wording, twoSided: boolean): Prose =>
  `A stabiliser chain was grown from ${twoSided ? `the members $x$ and their products $${say.times('x', 'h')}$` : 'the members'} until it was normal and held $−${say.times('f', 'h')} + ${say.times('f', '(h + y)')}$ for each generator $f$, each $h ∈ N$ and each $y$ in it.`;

const readTwo = (whole: Whole, { args, progress }: Context): Part[] =>
  args.map((arg) => readIdealOfMaps(arg, whole, progress));

function combination(kind: 'sum' | 'intersection') {
  const tabulated = question({
    of: aNearRing,
    takes: 'I, J',
    summary: `The ${kind} of two ideals`,
    answer(nearRing: NearRing, { args }) {
      const [first, second] = args.map((arg) => readIdeal(arg, nearRing));
      const value =
        kind === 'sum'
          ? close(nearRing.group, {}, second.generators, first).sorted()
          : first.sorted().filter((a) => second.has(a));
      return { value, lit: value };
    },
  });
  return atAnySize(
    tabulated,
    ofMembers((whole, context) => {
      const [first, second] = readTwo(whole, context);
      const chain = sumAndIntersection(first.chain, second.chain)[kind];
      return [
        { chain, certainty: weakest(first.certainty, second.certainty) },
        'One stabiliser chain of the pairs $(i + j, i)$ gives both the sum and the intersection.',
      ];
    }),
  );
}

/** (A : B) for subsets of Γ. If A is no subgroup, neither is this, and it has a size but no generators. */
function sendingPoints(
  whole: Whole,
  target: readonly number[],
  points: readonly number[],
  { progress }: Context,
): Omit<MemberSet, 'generators'> & Partial<MemberSet> {
  const subgroup = span(whole.group, target);
  if (subgroup.order === target.length) return memberSet(sendingInto(whole, subgroup, points, progress).chain);
  const { chain } = pointsFirst(whole, points);
  const [allowed, ways] = [new Set(target), { count: 0n, steps: 0 }];
  const spend = (): boolean => {
    if (++ways.steps <= 16 * WALK_LIMIT) return true;
    throw new Refusal(
      `The first set is no subgroup, so the members have to be counted, and that is past the limit of ${limitText(16 * WALK_LIMIT)} steps.`,
    );
  };
  for (const walked = walk(chain, points.length, (_, value) => allowed.has(value), spend); !walked.next().done;)
    ways.count++;
  return sizeOf(ways.count * annihilatorOf(whole, points).chain.order());
}

/** The members that send some points of Γ into a set: as their numbers if N has tables. */
function pointQuestion(takes: string, summary: string, read: (context: Context, zero: number) => number[][]) {
  const answer = (context: Context): SureAnswer<number[] | ReturnType<typeof sendingPoints>> => {
    const { structure, say, progress } = context;
    const nearRing = aMapNearRing.view(structure);
    const [target, points] = read(context, nearRing.group.zero);
    const reason = `These members send each point of $${say.set(points)}$ into $${say.set(target)}$.`;
    if (untabulated(structure)) {
      const whole = wholeOf(nearRing, progress);
      return { value: sendingPoints(whole, target, points, context), certainty: whole.certainty, reason };
    }
    const sends = (map: ArrayLike<number>): boolean => points.every((gamma) => target.includes(map[gamma]));
    const value = asNearRing(structure).elementMaps!.flatMap((map, a) => (sends(map) ? [a] : []));
    return { value, certainty: 'proved', reason };
  };
  return question({
    of: aMapNearRing,
    takes,
    summary,
    answer: (_, context) => answer(context),
    count(_, context) {
      const { value, ...rest } = answer(context);
      return { ...rest, value: Array.isArray(value) ? value.length : value.size };
    },
  });
}

const readPoints = ({ args, say }: Context): number[][] => args.map((arg) => readSubset(arg, say.names));

const leftIdealQuestion = question({
  of: aNearRing,
  takes: 'SUBSET',
  summary: 'The least left ideal that holds a subset',
  answer(nearRing, { args, say }) {
    const value = close(nearRing.group, leftIdeals(nearRing).rules, readSubset(args[0], say.names)).sorted();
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
      if (point < 0) return { value: true, certainty: 'proved', reason: 'It sifts through the stabiliser chain.' };
      const reason = `No member of it that agrees with $f$ on all earlier elements has $${say.at('f', point)} = ${say.element(f[point])}$.`;
      return { value: false, certainty, witness: { point }, lit: [point], reason };
    },
  });
}

export const idealsAtAnySize = {
  'generated-ideal': atAnySize(
    idealQuestions['generated-ideal'],
    ofMembers((whole, { args, say, progress }) => [
      generatedIdeal(whole, readMembers(args[0], whole.nearRing, progress), progress),
      generatedReason(say, true),
    ]),
  ),
  'generated-left-ideal': atAnySize(
    leftIdealQuestion,
    ofMembers((whole, { args, say, progress }) => [
      generatedLeftIdeal(whole, readMembers(args[0], whole.nearRing, progress), progress),
      generatedReason(say, false),
    ]),
  ),
  'ideal-sum': combination('sum'),
  'ideal-intersection': combination('intersection'),
  'ideal-commutator': atAnySize(
    idealQuestions['ideal-commutator'],
    ofMembers((whole, context) => {
      const [[first, second], { say }] = [readTwo(whole, context), context];
      return [
        commutatorOfIdeals(whole, first, second, context.progress),
        `A stabiliser chain was grown from the group commutators of $i ∈ I$ and $j ∈ J$, all $${say.times('i', '(x + j)')} − ${say.times('i', 'x')}$ and $${say.times('j', '(x + i)')} − ${say.times('j', 'x')}$, and the second differences of the generators.`,
      ];
    }),
  ),
  annihilator: atAnySize(
    idealQuestions.annihilator,
    ofMembers((whole, { args, progress }) => {
      const values = new Set(readMembers(args[0], whole.nearRing, progress).flatMap(imageOf));
      return [annihilatorOf(whole, [...values], progress), 'These members send every value of those maps to zero.'];
    }),
  ),
  'in-generated-ideal': membership('ideal'),
  'in-generated-left-ideal': membership('left ideal'),
  'annihilator-of-points': pointQuestion('B', 'The members (0 : B) that vanish on a subset B of Γ', (context, zero) => [
    [zero],
    ...readPoints(context),
  ]),
  'noetherian-quotient-of-points': pointQuestion(
    'A, B',
    'The members (A : B) that send B into A, for subsets A and B of Γ',
    readPoints,
  ),
};
