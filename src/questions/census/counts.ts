import { multiplicationSearch } from '../../algebra/census/census';
import { countNearRings, noCounts, type Counts } from '../../algebra/census/count';
import { countClassesOnCyclic, countOnCyclic, type CyclicCount } from '../../algebra/census/cyclic-count';
import { endomorphismMonoid } from '../../algebra/census/endomorphism-monoid';
import { classesOfKind, type Kind } from '../../algebra/census/kinds';
import type { Group } from '../../algebra/group/group';
import { perObject } from '../../algebra/lazy';
import { Refusal } from '../../algebra/refusal';
import { rows, type Table } from '../../algebra/table/table';
import { counted, type Prose } from '../../language/prose/prose';
import { collect, question, type Answer, type Context, type Division, type Question } from '../question';
import { withSentence } from '../sentence/classes';
import { byListing, countWhole } from '../shares';
import { aGroup } from '../subjects';

const isCyclic = (group: Group): boolean => group.elementOrders().includes(group.order);

/** The n of a group that is cyclic, for the questions that Golev's π answers. */
export function cyclicOrder(group: Group): number {
  if (!isCyclic(group)) throw new Refusal('This is asked of a cyclic group, but no element generates this group.');
  return group.order;
}

/** Finished counts, since the total and the zero-symmetric ones are asked for in turn. */
const finished = perObject<Group, { cyclic?: CyclicCount }>(() => ({}));

export function cyclicCount(group: Group, { progress }: Context): CyclicCount {
  return (finished(group).cyclic ??= countOnCyclic(cyclicOrder(group), ({ subsemigroups }) =>
    progress('Subsemigroups done', subsemigroups),
  ));
}

export const imagesByCount = ({ images }: CyclicCount): { image: number[]; count: string }[] =>
  images.toSorted((a, b) => Number(b.count - a.count)).map(({ image, count }) => ({ image, count: String(count) }));

const WITHOUT_LISTING: Prose =
  'Nothing is listed. A search finds $π$ on the set of products, and the ways to extend it to the other elements are counted.';

/** On a cyclic group there is a quicker way, which is not divided. */
const amongAll =
  (tally: keyof Counts, reason: Prose) =>
  (group: Group): Division | null =>
    isCyclic(group)
      ? null
      : {
          job: 'near-rings',
          tally,
          start() {
            const tallies = noCounts();
            return { tallies, run: (takes, pulse) => countNearRings(group, tallies, takes, pulse) };
          },
          answer: (count) => ({ value: String(count), reason }),
        };

const withIdentity = (group: Group): Division =>
  byListing(
    'near-rings with identity',
    (run) => classesOfKind(group, 'unital', run),
    `${BY_SEARCH} An identity $u$ has $π(u) = id$ and $π(x)(u) = x$.`,
  );

function countOnCyclicGroup(group: Group, which: 'total' | 'zeroSymmetric', context: Context): Answer<string> {
  const count = cyclicCount(group, context);
  const images = count.images.filter(({ image }) => which === 'total' || image[0] === 0).length;
  return {
    value: String(count[which]),
    reason: `Nothing is listed: this sums the maps with $π(xs) = π(x)s$ onto each of ${counted(images, 'possible image')}.`,
  };
}

const BY_SEARCH: Prose =
  'Found by backtracking over the maps $π: Γ → End(Γ)$, keeping each that is least under the automorphisms of $Γ$.';

type TableRows = number[][];

/** A question whose answer is a list of multiplication tables. */
function tablesQuestion(
  summary: string,
  tables: (group: Group, pulse: () => void) => Iterable<Table>,
  division: (group: Group) => Division | null,
  undivided?: (group: Group, context: Context) => Answer<string>,
): Question<Group, Answer<TableRows[]>> {
  function* items(group: Group, { progress }: Context): Generator<TableRows> {
    let found = 0;
    for (const table of tables(group, () => progress('Tables found', found))) {
      found++;
      yield rows(table);
    }
  }
  const answer = (group: Group, context: Context): Answer<TableRows[]> => ({
    value: collect(items(group, context), () => group.order ** 2),
  });
  function count(group: Group, context: Context): Answer<string | number> {
    const divided = division(group);
    return divided ? countWhole(divided, context) : undivided!(group, context);
  }
  return { of: aGroup, summary, items, count, division, answer };
}

const multiplications = (zeroSymmetric: boolean) =>
  function* (group: Group, pulse: () => void): Generator<Table> {
    for (const search = multiplicationSearch(group, zeroSymmetric, pulse); search.next();)
      yield endomorphismMonoid(group).tableOf(search.pi);
  };

const representatives = (kind: Kind) =>
  function* (group: Group, pulse: () => void): Generator<Table> {
    for (const { times } of classesOfKind(group, kind, { pulse })) yield times();
  };

export const countQuestions = {
  'near-rings': tablesQuestion(
    'Every multiplication that makes the group a near-ring, as tables. On Zn they come in Golev’s order',
    multiplications(false),
    amongAll('multiplications', WITHOUT_LISTING),
    (group, context) => countOnCyclicGroup(group, 'total', context),
  ),
  'zero-symmetric-near-rings': tablesQuestion(
    'The multiplications among those with a·0 = 0 for every a',
    multiplications(true),
    amongAll('zeroSymmetric', WITHOUT_LISTING),
    (group, context) => countOnCyclicGroup(group, 'zeroSymmetric', context),
  ),
  'near-ring-classes': withSentence(
    tablesQuestion(
      'One multiplication table from each isomorphism class of near-rings on the group, in no promised order',
      representatives('all'),
      amongAll('classes', `${WITHOUT_LISTING} Burnside’s lemma gives the classes.`),
      (group, { progress }) => ({
        value: String(countClassesOnCyclic(group.order, progress)),
        reason: 'By Burnside’s lemma, this is the mean over the units $u$ of the number of $π$ with $π(ux) = π(x)$.',
      }),
    ),
  ),
  'unital-near-ring-classes': tablesQuestion(
    'One multiplication table from each isomorphism class of near-rings with identity, in no promised order',
    representatives('unital'),
    withIdentity,
  ),
  'near-rings-by-image': question({
    of: aGroup,
    summary: 'On a cyclic group: each set of residues that is the image of some π, with the number of those near-rings',
    answer: (group, context) => ({ value: imagesByCount(cyclicCount(group, context)) }),
  }),
};
