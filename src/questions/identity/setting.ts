import { identityMap } from '../../algebra/group/maps';
import { groupAlgebra, nearRingAlgebra, semigroupAlgebra, type Algebra } from '../../algebra/identity/algebra';
import { associativityMessage } from '../../algebra/group/group';
import { perObject } from '../../algebra/lazy';
import type { MapNearRing } from '../../algebra/maps/map-near-ring';
import { exclusion } from '../../algebra/maps/membership';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { Refusal } from '../../algebra/refusal';
import { associativityFailure, elementWithoutInverse } from '../../algebra/table/laws';
import type { Names } from '../../language/text/elements';
import type { Signature } from '../../language/identity/identity';
import { asGroup, asNearRing, closedTable, type Structure } from '../../language/expression/structure';
import { readMemberMap } from '../../language/expression/ideal-argument';
import type { Convention } from '../../language/prose/wording';
import type { Subject } from '../question';
import { anything } from '../subjects';

/** A structure as identities see it. It has `algebra`, `maps` or both. */
export interface Setting {
  signature: Signature;
  /** The names of its own elements, or those of Γ if it is too large to tabulate. */
  names: Names;
  /** Its tables, with the multiplication as the reader writes it. */
  algebra?: (convention: Convention) => Algebra;
  nearRing?: NearRing;
  maps?: MapNearRing;
}

function ofSingleTable(structure: Structure & { kind: 'group' | 'table' }): Setting {
  if (structure.kind === 'table') {
    const { names } = structure;
    const table = closedTable(structure.table, names);
    const triple = associativityFailure(table);
    if (triple)
      throw new Refusal(`This is not a semigroup: ${associativityMessage(table, names, triple)}`, { witness: triple });
    const algebra = semigroupAlgebra(table);
    const { one, zero } = algebra;
    if (one === null || elementWithoutInverse(table, one) !== null) {
      const signature: Signature = { kind: 'semigroup', names, hasOne: () => one !== null, hasZero: zero !== null };
      return { signature, names, algebra: () => algebra };
    }
  }
  const group = asGroup(structure);
  return { signature: { kind: 'group', names: group.names }, names: group.names, algebra: () => groupAlgebra(group) };
}

function ofNearRing(nearRing: NearRing): Setting {
  const { names } = nearRing.group;
  const signature: Signature = { kind: 'near-ring', names, hasOne: () => nearRingAlgebra(nearRing).one !== null };
  return { signature, names, nearRing, algebra: (convention) => nearRingAlgebra(nearRing, convention) };
}

function ofMaps(structure: Structure & { kind: 'maps' }): Setting {
  const maps = structure.nearRing;
  try {
    return { ...ofNearRing(asNearRing(structure)), maps };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  function hasOne(): boolean {
    if (exclusion(maps, identityMap(maps.group.order)))
      throw new Refusal('Here 1 is the identity map, which is not a member.');
    return true;
  }
  return {
    signature: { kind: 'near-ring', names: { readMember: (source) => readMemberMap(source, maps) }, hasOne },
    names: maps.group.names,
    maps,
  };
}

export const anAlgebra: Subject<Setting> = {
  name: 'a group, semigroup or near-ring',
  kinds: anything.kinds,
  view: perObject((structure: Structure) => {
    if (structure.kind === 'group' || structure.kind === 'table') return ofSingleTable(structure);
    return structure.kind === 'maps' ? ofMaps(structure) : ofNearRing(asNearRing(structure));
  }),
  names: (setting) => setting.names,
};
