import type { Group } from '../group/group';
import { isomorphism } from '../group/homomorphisms';
import { fingerprint } from '../group/invariants';
import { monoidUnits } from '../group/units';
import { lexicographic } from '../numbers';
import type { Table } from '../table/table';

export interface UnitType {
  units: Group;
  /** How many multiplications have been added with this group of units. */
  count: number;
}

/** Sorts multiplications with an identity by the isomorphism type of their group of units. */
export class UnitTypes {
  /** In order of their first appearance. */
  readonly types: UnitType[] = [];
  private latest?: { table: Table; type: UnitType };

  add(times: Table, names: readonly string[]): void {
    const units = monoidUnits(times, names);
    // A search settles the units first, so long runs of its results have one table of them.
    if (this.latest?.table.size !== units.order || lexicographic(this.latest.table.entries, units.table.entries) !== 0)
      this.latest = { table: units.table, type: this.typeOf(units) };
    this.latest.type.count++;
  }

  private typeOf(units: Group): UnitType {
    const known = this.types.find(
      (type) => fingerprint(type.units) === fingerprint(units) && isomorphism(type.units, units),
    );
    return known ?? this.types[this.types.push({ units, count: 0 }) - 1];
  }
}
