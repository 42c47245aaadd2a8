import { blocksOf, blocksSharingThree, translationDesign, type Block } from '../../algebra/construction/design';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { multiplierRepresentatives } from '../../algebra/near-ring/planarity';
import { ascending } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { counted, listed, plainText, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { readChoice, readInteger } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import { listQuestion, question, type Answer, type Context } from '../question';
import { aNearRing } from '../subjects';
import { explain } from './property';
import { PROPERTIES } from './property-registry';

const BLOCK_KINDS = ['orbits', 'with-zero'] as const;

export function checkPlanar(nearRing: NearRing, say: Wording): void {
  const planar = explain(PROPERTIES.planar, nearRing, say);
  if (!planar.value) throw new Refusal(`This near-ring is not planar. ${plainText(planar.reason!)}`);
}

/** The distinct sets a·N for a ≠ 0, with or without zero, and the design of their translates. */
function designOf(nearRing: NearRing, { args, say }: Context, kindAt = 0) {
  checkPlanar(nearRing, say);
  const { group } = nearRing;
  const kind: Source | undefined = args.at(kindAt);
  const withZero = kind !== undefined && readChoice(kind, BLOCK_KINDS) === 'with-zero';
  const multipliers = multiplierRepresentatives(nearRing);
  const baseBlocks = group.elements().flatMap((a) => {
    const orbit = multipliers.map((b) => nearRing.multiply(a, b)).filter((x) => x !== group.zero);
    return a === Math.min(...orbit) ? [(withZero ? [group.zero, ...orbit] : orbit).sort(ascending)] : [];
  });
  return { baseBlocks, design: translationDesign(group, baseBlocks) };
}

function balanceReason(lambdas: Map<number, number>, zero: number, say: Wording): Prose {
  const [first, second] = [...lambdas];
  if (!second)
    return `Zero and any other point lie on ${counted(first[0], 'common block')}. Translations keep the design, so the same holds for any two points.`;
  const pair = ([count, x]: [number, number]): Prose =>
    `$${say.element(zero)}$ and $${say.element(x)}$ lie on ${counted(count, 'common block')}`;
  return `It is not balanced: ${pair(first)}, but ${pair(second)}.`;
}

function allBlocks(nearRing: NearRing, context: Context, kindAt = 0): number[][] {
  const { baseBlocks, design } = designOf(nearRing, context, kindAt);
  return Array.from(blocksOf(nearRing.group, baseBlocks, design), ({ points }) => points);
}

/** How many points each of the blocks shares with one. */
function meetings(block: readonly number[], blocks: readonly number[][]): number[] {
  const points = new Set(block);
  return blocks.map((other) => other.reduce((count, x) => count + Number(points.has(x)), 0));
}

function meetingsReason(numbers: readonly number[], own: number): Prose {
  const tally: number[] = [];
  numbers.forEach((shared, i) => i !== own && (tally[shared] = (tally[shared] ?? 0) + 1));
  const parts = tally.flatMap(
    (count, shared) => `${shared === 0 ? 'no point' : counted(shared, 'point')} with ${counted(count, 'block')}`,
  );
  return parts.length > 0 ? `It shares ${listed(parts)}.` : 'It is the only block.';
}

export const designQuestions = {
  'block-design': question({
    of: aNearRing,
    takes: '[KIND]',
    summary:
      'The parameters v, b, r, k and lambda (null if unbalanced) of a planar near-ring’s design. Its blocks are the translates of the sets a·N, without zero for the kind `orbits` and with it for `with-zero`',
    answer(nearRing, context) {
      const { v, b, r, k, lambdas } = designOf(nearRing, context).design;
      const lambda = lambdas.size === 1 ? [...lambdas.keys()][0] : null;
      return { value: { v, b, r, k, lambda }, reason: balanceReason(lambdas, nearRing.group.zero, context.say) };
    },
  }),
  blocks: listQuestion({
    of: aNearRing,
    takes: '[KIND]',
    summary: 'The blocks of that design',
    *items(nearRing, context) {
      const { baseBlocks, design } = designOf(nearRing, context);
      for (const { points } of blocksOf(nearRing.group, baseBlocks, design)) yield points;
    },
    count: (nearRing, context) => ({ value: designOf(nearRing, context).design.b }),
  }),
  incidence: question({
    of: aNearRing,
    takes: 'KIND, START, LENGTH',
    internal: true,
    summary: 'The base blocks of that design, and a stretch of its blocks as translates of them',
    answer(nearRing, context) {
      const { baseBlocks, design } = designOf(nearRing, context);
      const [start, length] = context.args.slice(1).map((arg) => readInteger(arg));
      const blocks: Block[] = [];
      let position = 0;
      for (const block of blocksOf(nearRing.group, baseBlocks, design))
        if (position++ >= start && blocks.push(block) >= length) break;
      return { value: { baseBlocks, blocks } };
    },
  }),
  'incidence-matrix': listQuestion({
    of: aNearRing,
    takes: '[KIND]',
    summary: 'A row for each point of that design, with a 1 for each block that it lies on, in the order of `blocks`',
    *items(nearRing, context) {
      const blocks = allBlocks(nearRing, context);
      for (const x of nearRing.group.elements()) yield blocks.map((block) => Number(block.includes(x)));
    },
  }),
  'block-intersection-numbers': listQuestion({
    of: aNearRing,
    takes: '[KIND]',
    summary: 'A row for each block of that design, with the number of points that it shares with each block',
    *items(nearRing, context) {
      const blocks = allBlocks(nearRing, context);
      for (const block of blocks) yield meetings(block, blocks);
    },
    count: (nearRing, context) => ({ value: designOf(nearRing, context).design.b }),
  }),
  'block-intersections': question({
    of: aNearRing,
    takes: 'BLOCK, [KIND]',
    summary: 'One of those rows. The first block is number 0',
    answer(nearRing, context) {
      const own = readInteger(context.args[0]);
      const blocks = allBlocks(nearRing, context, 1);
      if (own >= blocks.length)
        context.args[0].refuse(`The design has ${counted(blocks.length, 'block')}, numbered from 0.`);
      const value = meetings(blocks[own], blocks);
      return { value, reason: meetingsReason(value, own) };
    },
  }),
  'is-circular': question({
    of: aNearRing,
    takes: '[KIND]',
    summary: 'Whether two different blocks of that design share at most two points. The witness is two that share more',
    answer(nearRing, context): Answer<boolean> & { witness?: [number[], number[]] } {
      const witness = blocksSharingThree(nearRing.group, designOf(nearRing, context).baseBlocks);
      if (!witness)
        return {
          value: true,
          reason:
            'No two blocks through zero share two more points. Translations keep the design, so no two blocks share three points.',
        };
      const lit = witness[0].filter((x) => witness[1].includes(x));
      const [first, second] = witness.map((block) => context.say.set(block));
      const reason = `The blocks $${first}$ and $${second}$ share ${counted(lit.length, 'point')}.`;
      return { value: false, witness, lit, reason };
    },
  }),
};
