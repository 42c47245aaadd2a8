import { counted } from '../../../language/prose/prose';
import type { FixedPointFreeData } from '../../../questions/maps/centralizers';

/** Such as "Z₃, 2 orbits". */
export const symmetriesTitle = ({ order, type, orbits }: FixedPointFreeData): string =>
  `${order === 1 ? 'Trivial' : (type ?? `Order ${order}`)}, ${counted(orbits.length, 'orbit')}`;

/** Generators as they stand in a link or an expression. */
export const writeMaps = (maps: readonly (readonly number[])[], separator = ';'): string =>
  maps.map((map) => `[${map}]`).join(separator);

/** The lists of numbers in a link's parameter. Whether they are automorphisms is for a worker to say. */
export const readMaps = (text: string): number[][] =>
  text
    .split(';', 16)
    .flatMap((part) => (/^\[\d+(,\d+)*\]$/.test(part) ? [part.slice(1, -1).split(',').map(Number)] : []));

/** The expression of M_D(Γ), where zero is fixed even if D is trivial. */
export const centralizerExpression = (group: string, { order, generators }: FixedPointFreeData): string =>
  order === 1 ? `M0(${group})` : `centralizer(${group}, ${writeMaps(generators, ', ')})`;
