import type { Group } from '../../algebra/group/group';
import { labelsOf } from '../../algebra/labels';
import type { Context } from '../question';
import type { Sign } from '../table/operation';

/** Whether books write this group as a product. They add where the neutral element is called 0, (0,0) or [0]. */
export const isUsuallyMultiplied = ({ names, zero }: Group): boolean =>
  !/^[([]*0[0,()[\]]*$|^\[[0 ;]+\]$/.test(labelsOf(names)[zero]) && names.some((name, x) => name !== String(x));

/** The sign that a structure's group is written with. One that a near-ring acts on is always added. */
export function groupSign({ structure, usualNotation }: Pick<Context, 'structure' | 'usualNotation'>): Sign {
  if (structure.kind === 'table') return '·';
  return usualNotation && structure.kind === 'group' && isUsuallyMultiplied(structure.group) ? '·' : '+';
}
