import type { Group } from '../../algebra/group/group';
import { isBijective, isConstant, type Values } from '../../algebra/group/maps';
import { ChainTooLarge } from '../../algebra/maps/chain';
import { generateFixedPointFree } from '../../algebra/maps/fixed-point-free';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { exclusion } from '../../algebra/maps/membership';
import { growing, inheritedDoubt, type Standing } from '../../algebra/maps/size';
import { factorise } from '../../algebra/numbers';
import { counted, type Prose } from '../../language/prose/prose';
import { readAction } from '../n-group/arguments';
import { BUILT_ON_SAMPLING } from '../caveats';
import { question, type Answer, type Context } from '../question';
import { aMapNearRing } from '../subjects';
import { exclusionReason } from '../../language/prose/exclusion';

export interface SizeAnswer extends Answer<string> {
  /** Pairs of a prime and its exponent. */
  factors: [number, number][];
  certainty: Standing['certainty'];
  method: string;
}

export function sizeAnswer(
  size: bigint,
  certainty: SizeAnswer['certainty'],
  method: string,
  reason: Prose,
): SizeAnswer {
  return { value: String(size), factors: factorise(size), certainty, method, reason };
}

function standingReason(standing: Standing): Prose {
  if (standing.certainty === 'lower-bound')
    return 'The stabiliser chain holds this many members of $N$. It is not yet known that composing with the generators adds no more.';
  switch (standing.method) {
    case 'additive-generators':
      return 'Composing with a generator respects sums up to a constant, so it was enough to test it on the generators of the stabiliser chain.';
    case 'level-bound':
      return 'Every level of the stabiliser chain is as large as the orbits of single points and of pairs allow.';
    case 'spinning':
      return 'Spinning found a few members whose composites with the generators give all other composites, and those lie in the stabiliser chain.';
    case 'sampling':
      return `${counted(standing.samples, 'random member')} were composed with each generator, and every batch of the results added up to a member of the stabiliser chain. If it missed any of $N$, the chance of that would be below $2^{−64}$.`;
  }
}

function currentSize(nearRing: MapNearRing): SizeAnswer {
  const { chain, standing } = growing(nearRing);
  const method = 'method' in standing ? standing.method : 'growth';
  const byConstruction = nearRing.additive && standing.certainty === 'proved';
  if (standing === inheritedDoubt(nearRing))
    return sizeAnswer(chain.order(), standing.certainty, method, BUILT_ON_SAMPLING);
  const reason = byConstruction
    ? 'The generators were found as additive generators of $N$, so the stabiliser chain of their sums is all of $N$.'
    : standingReason(standing);
  return sizeAnswer(chain.order(), standing.certainty, method, reason);
}

function centralizerReason(group: Group, endomorphisms: readonly Values[]): Prose {
  const anyValue = `takes any of ${counted(group.order, 'value')}`;
  if (endomorphisms.every((s) => s.every((value, x) => value === x)))
    return `Each of the ${counted(group.order, 'point')} ${anyValue}.`;
  const moving = endomorphisms.filter((s) => !isConstant(s));
  const symmetries = moving.every(isBijective) && generateFixedPointFree(group, moving);
  if (!symmetries || !('elements' in symmetries))
    return 'The maps that commute with the endomorphisms form a subgroup of $Γ^Γ$, which was cut out one equation at a time.';
  const free = (group.order - 1) / symmetries.elements.length;
  if (free === group.order - 1) return `Each of the ${counted(free, 'non-zero point')} ${anyValue}.`;
  return `The automorphisms are fixed-point-free, with ${counted(free, 'non-zero orbit')}. One point of each ${anyValue}, and those fix the rest (Binder–Mayr, Theorem 8.2).`;
}

function definedSize({ group, centralizes }: MapNearRing): SizeAnswer | undefined {
  if (!centralizes) return undefined;
  return sizeAnswer(centralizes.size, 'proved', 'definition', centralizerReason(group, centralizes.endomorphisms));
}

function size(nearRing: MapNearRing, goal: 'settle' | 'prove', { progress, interim }: Context): SizeAnswer {
  const defined = definedSize(nearRing);
  if (defined) return defined;
  try {
    growing(nearRing)[goal]((...report) => {
      progress(...report);
      interim(() => currentSize(nearRing));
    });
    return currentSize(nearRing);
  } catch (error) {
    if (!(error instanceof ChainTooLarge)) throw error;
    const known = currentSize(nearRing);
    return { ...known, reason: `${known.reason} ${error.message}` };
  }
}

export const sizeQuestions = {
  size: question({
    of: aMapNearRing,
    summary: 'The number of elements, with its `certainty`: `proved`, `bounded-error` (below 2⁻⁶⁴) or `lower-bound`',
    answer: (nearRing, context) => size(nearRing, 'settle', context),
  }),
  'proved-size': question({
    of: aMapNearRing,
    summary: 'The number of elements, spinning for as long as a proof takes',
    answer: (nearRing, context) => size(nearRing, 'prove', context),
  }),
  'chain-levels': question({
    of: aMapNearRing,
    summary: 'For each element of Γ, the values there of the members that vanish on all earlier elements',
    answer(nearRing, { progress }) {
      const { chain, standing } = growing(nearRing).settle(progress);
      const value = nearRing.group.elements().map((x) => chain.valuesAt(x).toSorted((a, b) => a - b));
      return { value, certainty: standing.certainty };
    },
  }),
  contains: question({
    of: aMapNearRing,
    takes: 'MAP',
    summary: 'Whether a map is a member',
    answer(nearRing, context) {
      const { args, say, progress } = context;
      const f = readAction(args[0], nearRing, context);
      const why = exclusion(nearRing, f, progress);
      if (why) {
        const { certainty } = why.kind === 'level' ? growing(nearRing).standing : { certainty: 'proved' as const };
        return {
          value: false,
          certainty,
          witness: why,
          lit: why.points,
          reason: exclusionReason(nearRing, f, why, say),
        };
      }
      const reason = nearRing.centralizes
        ? 'It meets the condition that defines $N$.'
        : 'Subtracting known members of $N$ cancels its values, one point after another, and leaves the zero map. So it is a sum of members of $N$.';
      return { value: true, certainty: 'proved' as const, reason };
    },
  }),
};
