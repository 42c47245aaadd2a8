import { multiplicationSearch, nearRingClasses, type Scope } from '../../algebra/census/census';
import { countClassesOnCyclic, countOnCyclic, type CyclicCount } from '../../algebra/census/cyclic-count';
import { endomorphismMonoid } from '../../algebra/census/endomorphism-monoid';
import type { Group } from '../../algebra/group/group';
import { perObject } from '../../algebra/lazy';
import { Refusal } from '../../algebra/refusal';
import { rows } from '../../algebra/table/table';
import { counted, type Prose } from '../../language/prose/prose';
import { collect, question, type Answer, type Context, type Question } from '../question';
import { aGroup } from '../subjects';

const isCyclic = (group: Group): boolean => group.elementOrders().includes(group.order);

/** The n of a group that is cyclic, for the questions that Golev's π answers. */
export function cyclicOrder(group: Group): number {
  if (!isCyclic(group)) throw new Refusal('This is asked of a cyclic group, but no element generates this group.');
  return group.order;
}

interface SearchCount {
  classes: number;
  total: bigint;
  zeroSymmetric: bigint;
}

/** Finished counts, since the total and the zero-symmetric ones are asked for in turn. */
const finished = perObject<Group, { cyclic?: CyclicCount } & Partial<Record<Scope, SearchCount>>>(() => ({}));

export function cyclicCount(group: Group, { progress }: Context): CyclicCount {
  return (finished(group).cyclic ??= countOnCyclic(cyclicOrder(group), ({ subsemigroups }) =>
    progress('Subsemigroups done', subsemigroups),
  ));
}

export const imagesByCount = ({ images }: CyclicCount): { image: number[]; count: string }[] =>
  images.toSorted((a, b) => Number(b.count - a.count)).map(({ image, count }) => ({ image, count: String(count) }));

function searchCount(group: Group, scope: Scope, { progress }: Context): SearchCount {
  const known = finished(group)[scope];
  if (known) return known;
  const { ranks } = endomorphismMonoid(group);
  let [classes, total, zeroSymmetric] = [0, 0, 0];
  for (const { pi, members } of nearRingClasses(group, { scope, pulse: () => progress('Classes found', classes) })) {
    classes++;
    total += members;
    if (ranks[pi[group.zero]] === 1) zeroSymmetric += members;
  }
  return (finished(group)[scope] = { classes, total: BigInt(total), zeroSymmetric: BigInt(zeroSymmetric) });
}

function countMultiplications(group: Group, which: 'total' | 'zeroSymmetric', context: Context): Answer<string> {
  if (!isCyclic(group))
    return {
      value: String(searchCount(group, 'all', context)[which]),
      reason: 'Each isomorphism class is found once, and holds $|Aut Γ| / |Aut N|$ multiplications.',
    };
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
  maps: (group: Group, pulse: () => void) => Iterable<ArrayLike<number>>,
  count: (group: Group, context: Context) => Answer<string | number>,
): Question<Group, Answer<TableRows[]>> {
  function* items(group: Group, { progress }: Context): Generator<TableRows> {
    let found = 0;
    for (const pi of maps(group, () => progress('Tables found', found))) {
      found++;
      yield rows(endomorphismMonoid(group).tableOf(pi));
    }
  }
  const answer = (group: Group, context: Context): Answer<TableRows[]> => ({
    value: collect(items(group, context), () => group.order ** 2),
  });
  return { of: aGroup, summary, items, count, answer };
}

const multiplications = (zeroSymmetric: boolean) =>
  function* (group: Group, pulse: () => void): Generator<Int32Array> {
    for (const search = multiplicationSearch(group, zeroSymmetric, pulse); search.next();) yield search.pi;
  };

const representatives = (scope: Scope) =>
  function* (group: Group, pulse: () => void): Generator<Int32Array> {
    for (const { pi } of nearRingClasses(group, { scope, pulse })) yield pi;
  };

export const countQuestions = {
  'near-rings': tablesQuestion(
    'Every multiplication that makes the group a near-ring, as tables. On Zn they come in Golev’s order',
    multiplications(false),
    (group, context) => countMultiplications(group, 'total', context),
  ),
  'zero-symmetric-near-rings': tablesQuestion(
    'The multiplications among those with a·0 = 0 for every a',
    multiplications(true),
    (group, context) => countMultiplications(group, 'zeroSymmetric', context),
  ),
  'near-ring-classes': tablesQuestion(
    'One multiplication table from each isomorphism class of near-rings on the group, in no promised order',
    representatives('all'),
    (group, context) =>
      isCyclic(group)
        ? {
            value: String(countClassesOnCyclic(group.order, context.progress)),
            reason:
              'By Burnside’s lemma, this is the mean over the units $u$ of the number of $π$ with $π(ux) = π(x)$.',
          }
        : { value: String(searchCount(group, 'all', context).classes), reason: BY_SEARCH },
  ),
  'unital-near-ring-classes': tablesQuestion(
    'One multiplication table from each isomorphism class of near-rings with identity, in no promised order',
    representatives('unital'),
    (group, context) => ({
      value: searchCount(group, 'unital', context).classes,
      reason: `${BY_SEARCH} An identity $u$ has $π(u) = id$ and $π(x)(u) = x$.`,
    }),
  ),
  'near-rings-by-image': question({
    of: aGroup,
    summary: 'On a cyclic group: each set of residues that is the image of some π, with the number of those near-rings',
    answer: (group, context) => ({ value: imagesByCount(cyclicCount(group, context)) }),
  }),
};
