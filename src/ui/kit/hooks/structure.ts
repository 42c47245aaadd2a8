import { createContext, useContext, useMemo } from 'react';
import { Wording, type Convention } from '../../../language/prose/wording';
import type { Description, GroupDescription } from '../../../questions/describe';
import { useScreen } from './screen';

export type { Description };

export const StructureContext = createContext<Description | null>(null);

/** The structure on screen. Only for views and what they hold, since a page has none. */
export const useStructure = (): Description => useContext(StructureContext)!;

/** The group of the structure on screen, for views that suit only a structure with one. */
export function useGroup(): GroupDescription {
  const { group, title } = useStructure();
  if (!group) throw new Error(`${title} has no group.`);
  return group;
}

export const useConvention = (): Convention => (useScreen().convention === 'left' ? 'left' : 'right');

/** Writes elements and products in the reader's names and convention. */
export function useWording(): Wording {
  const [names, convention] = [useContext(StructureContext)?.names, useConvention()];
  return useMemo(() => new Wording(names ?? [], convention), [names, convention]);
}

/** g + H and H + g, or gH and Hg where the group is written as a product. */
export const cosetNames = ({ group }: Description): { left: string; right: string } =>
  group?.sign === '·' ? { left: '$gH$', right: '$Hg$' } : { left: '$g + H$', right: '$H + g$' };

export const isGroup = ({ kind, group }: Description): boolean =>
  group !== null && (kind === 'group' || kind === 'table');

/** Whether it is a near-ring of any kind, and so has an N-group. */
export const isNearRing = (structure: Description): boolean => structure.group !== null && !isGroup(structure);

export const isMaps = ({ kind }: Description): boolean => kind === 'maps';

/** The shortest expression at hand for the group of a structure. */
export function groupExpression(structure: Description): string {
  if (isGroup(structure)) return structure.expression;
  return structure.namesGroup ? structure.args[0] : (structure.group?.expression ?? 'S3');
}
