import { limitText } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';
import { IDEAL_LIMIT, idealLattice, maximalIdeals, type IdealList } from '../../algebra/structure/lattice';
import { primeIdeals } from '../../algebra/structure/prime';
import type { Whole } from '../../algebra/structure/whole';
import type { Prose } from '../../language/prose/prose';
import { idealQuestions } from '../near-ring/ideals';
import { nearRingLattices } from '../near-ring/lattices';
import type { Context } from '../question';
import { atAnySize, hedged, memberSet } from './any-size';

export const LATTICE_REASON: Prose =
  'A chief series of $N$ was found first. An ideal either holds a factor of it or meets it in zero, and then it is a complement, which equations give.';

/** A list that may stop at the limit. It then says so, and has no count. */
function idealList(find: (whole: Whole, progress: Context['progress']) => IdealList, reason: Prose) {
  const unfinished = `The search stopped at the limit of ${limitText(IDEAL_LIMIT)} ideals`;
  return {
    answer(whole: Whole, { progress }: Context) {
      const { ideals, complete, certainty } = find(whole, progress);
      const said = complete ? reason : `${unfinished}, so there may be more than these.`;
      return { value: ideals.map(memberSet), complete, certainty, reason: hedged(said, certainty) };
    },
    count(whole: Whole, { progress }: Context) {
      const { ideals, complete, certainty } = find(whole, progress);
      if (!complete)
        throw new Refusal(`${unfinished}, so they cannot be counted. There are at least ${limitText(ideals.length)}.`);
      return { value: ideals.length, certainty, reason: hedged(reason, certainty) };
    },
  };
}

export const idealListsAtAnySize = {
  ideals: atAnySize(nearRingLattices.ideals.question, idealList(idealLattice, LATTICE_REASON)),
  'prime-ideals': atAnySize(
    idealQuestions['prime-ideals'],
    idealList(
      primeIdeals,
      'Without constants they are $N$ and the annihilators of the $N$-groups of type 0. With constants, each ideal is tested against the products of those that cover it.',
    ),
  ),
  'maximal-ideals': atAnySize(
    idealQuestions['maximal-ideals'],
    idealList(maximalIdeals, 'Each is a complement in $N$ of one factor of a chief series, which equations give.'),
  ),
};
