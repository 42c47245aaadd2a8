import { useCallback } from 'react';
import { range } from '../../../algebra/numbers';
import type { CensusPart } from '../../../questions/census/gallery';
import type { Answer } from '../../../questions/question';
import { useAnswers, useSteady, type Argument, type Reply } from '../../kit/hooks/answers';
import { useIndex } from '../../kit/hooks/screen';

/** The search stays short, so on one group it has few workers and does not wait for the count. */
const LISTERS = 2;
/** How many classes are listed at first. That is all of them on any group to order 15. */
export const LISTED = [100_000, 1e6, 1e7, 1e8];

export interface ListedGroup {
  expression: string;
  title: string;
  /** Whether element k is the residue k, so that a near-ring on it can be written as Golev's π. */
  isResidues?: boolean;
}

export interface Listing {
  replies: readonly Reply<Answer<CensusPart>>[];
  /** What has been found so far. */
  parts: readonly CensusPart[];
  groupOf(part: CensusPart): ListedGroup;
  complete: boolean;
  /** The place in `LISTED` of how far it goes. */
  reach: number;
}

/** The classes on some groups, as they stream in from the workers. */
export function useListing(groups: readonly ListedGroup[], scope: string, filters: readonly Argument[]): Listing {
  const [reach] = useIndex('listed', LISTED.length, 0);
  const background = groups.length > 1;
  const listers = background ? 1 : LISTERS;
  const replies = useAnswers(
    'census-part',
    groups.flatMap(({ expression: of }) =>
      range(listers).map((i) => ({ of, background, args: [scope, i, listers, LISTED[reach] / listers, ...filters] })),
    ),
  );
  // A report of progress alone changes no part, and must not have all the rows sorted again.
  const parts = useSteady(replies.flatMap(({ answer, interim }) => (answer ?? interim)?.value ?? []));
  const owners = useSteady(
    replies.flatMap(({ answer, interim }, i) => ((answer ?? interim) ? groups[Math.floor(i / listers)] : [])),
  );
  const groupOf = useCallback((part: CensusPart) => owners[parts.indexOf(part)], [owners, parts]);
  const complete =
    replies.length > 0 && replies.every(({ answer }) => answer?.value.exhaustive && answer.value.share === 1);
  return { replies, parts, groupOf, complete, reach };
}
