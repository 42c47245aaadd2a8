import { classesOfKind } from '../../algebra/census/kinds';
import { UnitTypes, type UnitType } from '../../algebra/census/unit-groups';
import type { GroupId } from '../../algebra/group/catalogue';
import type { Group } from '../../algebra/group/group';
import { LIBRARY_LIMIT, libraryEntry, libraryName } from '../../algebra/group/library';
import { counted } from '../../language/prose/prose';
import { question, type Answer, type Context } from '../question';
import { aGroup } from '../subjects';

/** The local classes with one group of units. */
export interface UnitsRow {
  order: number;
  /** Null for a large group with no familiar name. */
  units: string | null;
  /** Its number among the small groups, as far as those go. */
  id: GroupId | null;
  classes: number;
}

const rowOf = ({ units, count }: UnitType): UnitsRow => ({
  order: units.order,
  units: libraryName(units),
  id: units.order <= LIBRARY_LIMIT ? libraryEntry(units).id : null,
  classes: count,
});

function localByUnits(group: Group, { progress, interim }: Context): Answer<UnitsRow[]> {
  const types = new UnitTypes();
  let found = 0;
  const soFar = (): Answer<UnitsRow[]> => ({
    value: types.types.map(rowOf).sort((a, b) => a.order - b.order || (a.id?.[1] ?? 0) - (b.id?.[1] ?? 0)),
    reason:
      `${counted(found, 'class', 'classes')} with ${counted(types.types.length, 'group')} of units. ` +
      'The non-units form a subgroup $L$, so there are $|N| − |L|$ units.',
  });
  function pulse(): void {
    progress('Classes sorted', found);
    interim(soFar);
  }
  for (const { times } of classesOfKind(group, 'local', { pulse })) {
    types.add(times(), group.names);
    found++;
  }
  return soFar();
}

export const unitQuestions = {
  'local-classes-by-units': question({
    of: aGroup,
    summary:
      'Each group that is the group of units of a local near-ring on the group, with the number of those isomorphism classes',
    answer: localByUnits,
  }),
};
