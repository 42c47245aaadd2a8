import { COUNTING_INVARIANTS } from '../../algebra/census/invariants';
import { scopeAt, type LabelScope } from '../../algebra/census/label';
import { isNumberedAsLabels, numberingOf } from '../../algebra/census/numbering';
import type { GroupId } from '../../algebra/group/catalogue';
import type { Group } from '../../algebra/group/group';
import { identify } from '../../algebra/group/recognise';
import { countMembers } from '../../algebra/lattice/count';
import { ideals, subNearRings } from '../../algebra/near-ring/ideals';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { elementsThat, identityElement, isUnit } from '../../algebra/near-ring/special-elements';
import { Refusal } from '../../algebra/refusal';
import { readChoice } from '../../language/text/literals';
import { question } from '../question';
import { aGroup } from '../subjects';

/** What the labels on one group have in common. */
export interface Series {
  scope: LabelScope;
  id: GroupId;
  /** Whether the group's elements are numbered as in the labelled tables. */
  isOwn: boolean;
}

export function seriesOn(group: Group): Series | null {
  const scope = scopeAt(group.order);
  return scope && { scope, id: identify(group)!.id, isOwn: isNumberedAsLabels(group) };
}

const { idempotents, nilpotents, constants, distributives, products } = COUNTING_INVARIANTS;

const COUNTS = {
  ideals: (nearRing) => Number(countMembers(ideals(nearRing))),
  'sub-near-rings': (nearRing) => Number(countMembers(subNearRings(nearRing))),
  idempotents,
  nilpotents,
  constants,
  distributives,
  units: (nearRing) => elementsThat(nearRing, isUnit).length,
  products,
} satisfies Record<string, (nearRing: NearRing) => number>;

export type CountName = keyof typeof COUNTS;

export const columnQuestions = {
  'census-column': question({
    of: aGroup,
    takes: 'COUNT, SCOPE',
    internal: true,
    summary: 'At K − 1, a count in the labelled class K on the group. With the scope unital, only those are filled in',
    answer(group, { args, progress }) {
      const count = COUNTS[readChoice(args[0], Object.keys(COUNTS) as CountName[])];
      const skips = readChoice(args[1], ['all', 'unital']) === 'unital';
      const series = seriesOn(group);
      if (!series) throw new Refusal('No near-ring on this group has a label.');
      const numbering = numberingOf(series.id, series.scope);
      const value = new Int32Array(numbering.count).map((_, i) => {
        progress('Filling in a column', i, numbering.count);
        const nearRing = numbering.nearRingAt(i + 1);
        return skips && identityElement(nearRing) === null ? 0 : count(nearRing);
      });
      return { value };
    },
  }),
};
