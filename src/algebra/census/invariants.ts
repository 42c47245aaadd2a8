import { keyOf } from '../group/maps';
import type { NearRing } from '../near-ring/near-ring';
import { elementsThat, isConstant, isDistributive, isIdempotent, isNilpotent } from '../near-ring/special-elements';
import { opposite, row, type Table } from '../table/table';

const countPairs = ({ size, times }: NearRing, test: (a: number, b: number, product: number) => boolean): number =>
  times.entries.reduce(
    (count, product, cell) => count + Number(test(Math.floor(cell / size), cell % size, product)),
    0,
  );

const rowsOf = (table: Table): Uint16Array[] => Array.from({ length: table.size }, (_, a) => row(table, a));

const identityRows = (table: Table): number => rowsOf(table).filter((map) => map.every((y, x) => y === x)).length;

const distinctRows = (table: Table): number => new Set(rowsOf(table).map(keyOf)).size;

/** Counts that isomorphic near-rings share, the easiest to see in a table first. */
export const COUNTING_INVARIANTS = {
  zeroProducts: (n) => countPairs(n, (_a, _b, product) => product === n.group.zero),
  products: (n) => new Set(n.times.entries).size,
  constants: (n) => elementsThat(n, isConstant).length,
  idempotents: (n) => elementsThat(n, isIdempotent).length,
  leftIdentities: (n) => identityRows(n.times),
  rightIdentities: (n) => identityRows(opposite(n.times)),
  leftMultiplications: (n) => distinctRows(n.times),
  rightMultiplications: (n) => distinctRows(opposite(n.times)),
  nilpotents: (n) => elementsThat(n, isNilpotent).length,
  distributives: (n) => elementsThat(n, isDistributive).length,
  commutingPairs: (n) => countPairs(n, (a, b, product) => a < b && product === n.multiply(b, a)),
} satisfies Record<string, (nearRing: NearRing) => number>;

export type CountingInvariant = keyof typeof COUNTING_INVARIANTS;
