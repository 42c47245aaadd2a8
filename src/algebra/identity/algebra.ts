import type { Group } from '../group/group';
import { perObject } from '../lazy';
import type { NearRing } from '../near-ring/near-ring';
import { identityOf } from '../table/laws';
import { opposite, type Table } from '../table/table';

/** The tables in which terms are evaluated: a group has only `group`, a semigroup only `times`, a near-ring both. */
export interface Algebra {
  readonly size: number;
  readonly group?: Group;
  readonly times?: Table;
  /** The neutral element of +, or the absorbing element of a semigroup. */
  readonly zero: number | null;
  readonly one: number | null;
}

/** A group or a near-ring. */
export interface AdditiveAlgebra extends Algebra {
  readonly group: Group;
}

export const hasAddition = (algebra: Algebra): algebra is AdditiveAlgebra => algebra.group !== undefined;

const NONE = new Uint16Array(0);

/** The entries of the three operations. No term uses one that the algebra lacks, so that one is empty. */
export const operationTables = ({ group, times }: Algebra): Record<'sums' | 'negatives' | 'products', Uint16Array> => ({
  sums: group?.table.entries ?? NONE,
  negatives: group?.negatives ?? NONE,
  products: times?.entries ?? NONE,
});

export const groupAlgebra = perObject((group: Group): AdditiveAlgebra => ({
  size: group.order,
  group,
  zero: group.zero,
  one: null,
}));

export const semigroupAlgebra = perObject((times: Table): Algebra => {
  const { size, entries } = times;
  // If any element absorbs the others, then the product of all elements is that one.
  let zero = 0;
  for (let x = 1; x < size; x++) zero = entries[zero * size + x];
  let absorbs = true;
  for (let x = 0; x < size; x++) absorbs &&= entries[zero * size + x] === zero && entries[x * size + zero] === zero;
  return { size, times, zero: absorbs ? zero : null, one: identityOf(times) };
});

const rightAlgebra = perObject(({ size, group, times }: NearRing): Algebra => ({
  size,
  group,
  times,
  zero: group.zero,
  one: identityOf(times),
}));

const leftAlgebra = perObject((nearRing: NearRing): Algebra => ({
  ...rightAlgebra(nearRing),
  times: opposite(nearRing.times),
}));

/** The near-ring as a reader multiplies in it, so that terms are evaluated just as they are written. */
export const nearRingAlgebra = (nearRing: NearRing, convention: 'left' | 'right' = 'right'): Algebra =>
  convention === 'right' ? rightAlgebra(nearRing) : leftAlgebra(nearRing);
