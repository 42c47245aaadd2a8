import { blocksOf, translationDesign, type Block } from '../../algebra/construction/design';
import { compatibleNearRing, nonPolynomialMap } from '../../algebra/construction/interpolation';
import { dicksonVariants, EXCEPTIONAL, properDicksonPairs } from '../../algebra/construction/near-fields';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { multiplierRepresentatives } from '../../algebra/near-ring/planarity';
import { ascending } from '../../algebra/numbers';
import { Refusal } from '../../algebra/refusal';
import { readFerreroPair } from '../../language/expression/forms/near-fields';
import { readChoice, readInteger } from '../../language/text/literals';
import { counted, plainText, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { listQuestion, question, type Context } from '../question';
import { aGroup, aNearRing, nothing } from '../subjects';
import { explain } from './property';
import { PROPERTIES } from './property-registry';
import { no, valueList, yes, type YesNoAnswer } from './verdicts';

const BLOCK_KINDS = ['orbits', 'with-zero'] as const;

/** The distinct sets a·N for a ≠ 0, with or without zero, and the design of their translates. */
function designOf(nearRing: NearRing, { args, say }: Context) {
  const planar = explain(PROPERTIES.planar, nearRing, say);
  if (!planar.value) throw new Refusal(`This near-ring is not planar. ${plainText(planar.reason!)}`);
  const { group } = nearRing;
  const withZero = args.length > 0 && readChoice(args[0], BLOCK_KINDS) === 'with-zero';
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

export const constructionQuestions = {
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
  'dickson-pairs': question({
    of: nothing,
    internal: true,
    summary: 'The Dickson pairs within the limit that give no field, with their numbers of variants',
    answer: () => ({ value: properDicksonPairs().map(([q, n]) => ({ q, n, variants: dicksonVariants(q, n).length })) }),
  }),
  'exceptional-near-fields': question({
    of: nothing,
    internal: true,
    summary: 'The seven exceptional near-fields, with their primes and multiplicative groups',
    answer: () => ({ value: EXCEPTIONAL }),
  }),
  'ferrero-pair': question({
    of: aGroup,
    takes: 'AUTOMORPHISM, …',
    internal: true,
    summary:
      'The order and the orbits of a fixed-point-free group, and the representatives, for the arguments of planar',
    answer(group, { args }) {
      const { automorphisms, orbits, representatives } = readFerreroPair(args, group);
      return { value: { order: automorphisms.elements.length, orbits, representatives } };
    },
  }),
  'is-1-affine-complete': question({
    of: aGroup,
    summary: 'Whether every compatible map on the group is a polynomial map, so that compatible(G) is P(G)',
    answer(group, { say, progress }): YesNoAnswer {
      const f = nonPolynomialMap(group, progress);
      if (f)
        return {
          ...no(`The map $${valueList(say, f)}$ keeps every congruence but is not in $P(Γ)$.`),
          witness: [...f],
        };
      const count = counted(compatibleNearRing(group).maps.length, 'generator');
      return yes(
        `The near-ring of compatible maps has ${count}, and each sifts through the stabiliser chain of $P(Γ)$.`,
      );
    },
  }),
};
