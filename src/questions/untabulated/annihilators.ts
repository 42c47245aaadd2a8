import { span } from '../../algebra/group/closure';
import { limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { generatorsOf } from '../../algebra/structure/chains';
import { annihilatorOf, generatedIdeal, generatedLeftIdeal, sendingInto } from '../../algebra/structure/ideals';
import { pointsFirst, walk, WALK_LIMIT } from '../../algebra/structure/members';
import { wholeOf, type Certainty, type Whole } from '../../algebra/structure/whole';
import { asNearRing } from '../../language/expression/structure';
import type { Prose } from '../../language/prose/prose';
import { readSubset } from '../../language/text/elements';
import { question, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import {
  hedged,
  memberSet,
  sizeInProse,
  sizeOf,
  untabulated,
  type MemberSet,
  type Size,
  type SureAnswer,
} from './any-size';
import { idealData, levelsOf, type IdealData } from './ideal-pictures';

// The members of a near-ring of maps that send one set of points of Γ into another.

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

/** (A : B) as its view shows it. If A is no subgroup, it has only a size. */
export interface PointQuotient extends Size {
  subgroup: (IdealData & Record<'left' | 'twoSided', { value: boolean; reason: Prose }>) | null;
  /** The levels of N's chain. */
  levels: number[];
  certainty: Certainty;
}

function pointQuotient(whole: Whole, context: Context): PointQuotient {
  const { say, progress } = context;
  const [target, points] = readPoints(context);
  const [into, levels, { certainty }] = [span(whole.group, target), levelsOf(whole.chain), whole];
  if (into.order !== target.length)
    return { ...sendingPoints(whole, target, points, context), subgroup: null, levels, certainty };
  const { chain } = sendingInto(whole, into, points, progress);
  const [left, twoSided] = [generatedLeftIdeal, generatedIdeal].map((generate) => {
    const generated = generate(whole, generatorsOf(chain), progress);
    const value = generated.chain.order() === chain.order();
    const noun = generate === generatedIdeal ? 'ideal' : `${say.side('left')} ideal`;
    const outcome = value ? 'no further member' : `$${sizeInProse(generated.chain.order())}$ members`;
    return { value, reason: hedged(`The ${noun} that it generates has ${outcome}.`, generated.certainty) };
  });
  return {
    ...sizeOf(chain.order()),
    subgroup: { ...idealData(whole, { chain, certainty }, []), left, twoSided },
    levels,
    certainty,
  };
}

export const annihilatorQuestions = {
  'about-point-quotient': question({
    of: aMapNearRing,
    takes: 'A, B',
    internal: true,
    summary:
      'The size of (A : B) for subsets of Γ, the levels of its chain, and whether it is a left ideal or an ideal',
    answer: (nearRing, context) => ({ value: pointQuotient(wholeOf(nearRing, context.progress), context) }),
  }),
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
