import { nearRingClasses, nearRingOf, type CensusOptions } from '../../algebra/census/census';
import type { Group } from '../../algebra/group/group';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import type { PropertyName } from '../near-ring/property-registry';

export type SearchOptions = Pick<CensusOptions, 'takes' | 'pulse'>;

const ABELIAN: readonly PropertyName[] = ['abelian', 'ring', 'abstract-affine', 'near-field'];

/**
 * The choice of search: one near-ring from each class on the group that has the required properties, and perhaps from
 * other classes too. The caller tests each.
 */
export function* candidates(
  group: Group,
  required: readonly PropertyName[],
  options: SearchOptions = {},
): Generator<NearRing> {
  if (!group.isAbelian() && required.some((name) => ABELIAN.includes(name))) return;
  const scope = required.includes('with-identity') ? 'unital' : 'all';
  for (const { pi } of nearRingClasses(group, { ...options, scope })) yield nearRingOf(group, pi);
}
