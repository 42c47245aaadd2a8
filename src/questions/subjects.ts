import type { Group } from '../algebra/group/group';
import { generatorsBehind, type Generators } from '../algebra/labels';
import type { NGroup } from '../algebra/n-group/n-group';
import type { MapNearRing } from '../algebra/maps/map-near-ring';
import type { NearRing } from '../algebra/near-ring/near-ring';
import { asGroup, asMapNearRing, asNearRing, asNGroup, type Structure } from '../language/expression/structure';
import type { Subject } from './question';

const groupNames = ({ group }: { group: Group }): readonly string[] => group.names;

export const aGroup: Subject<Group> = {
  name: 'a group',
  kinds: ['group', 'table'],
  view: asGroup,
  names: (group) => group.names,
};

export const aMapNearRing: Subject<MapNearRing> = {
  name: 'a near-ring of maps',
  kinds: ['maps'],
  view: asMapNearRing,
  names: groupNames,
};

/** Tabulates a near-ring of maps, and refuses one that is too large for that. */
export const aNearRing: Subject<NearRing> = {
  name: 'a near-ring small enough to tabulate',
  kinds: ['maps', 'near-ring', 'tables'],
  view: asNearRing,
  transposesLeft: true,
  names: groupNames,
};

/** For the second half of a question that a near-ring of maps answers from its generators. */
export const aTableNearRing: Subject<NearRing> = {
  ...aNearRing,
  name: 'a near-ring given by its tables',
  kinds: ['near-ring', 'tables'],
};

export const anNGroup: Subject<NGroup> = {
  name: 'a near-ring with its N-group',
  kinds: ['maps', 'near-ring', 'tables'],
  view: asNGroup,
  transposesLeft: true,
  names: groupNames,
};

/** The names of the elements that a structure's pictures show: those of Γ for a near-ring of maps. */
export function elementNames(structure: Structure): readonly string[] {
  if (structure.kind === 'group') return structure.group.names;
  return 'nearRing' in structure ? structure.nearRing.group.names : structure.names;
}

/** The maps that f₁, f₂, … stand for in what is said of a structure, unless there are none or two sets of them. */
export function namedGenerators(structure: Structure): Generators | undefined {
  const behind = generatorsBehind(elementNames(structure));
  return structure.kind !== 'maps' ? behind : behind ? undefined : structure.nearRing;
}

export const anything: Subject<Structure> = {
  name: 'any structure',
  kinds: ['group', 'maps', 'near-ring', 'table', 'tables'],
  view: (structure) => structure,
  names: elementNames,
};

/** For a question that is about no structure. It is asked with the empty expression. */
export const nothing: Subject<null> = { ...anything, name: 'no structure', view: () => null, names: () => [] };

/** The group itself, or the group that a near-ring acts on. */
export const anyGroup: Subject<Group> = {
  ...aGroup,
  name: 'a group or a near-ring',
  kinds: anything.kinds,
  view: (structure) => (aGroup.kinds.includes(structure.kind) ? asGroup(structure) : asNGroup(structure).group),
};
