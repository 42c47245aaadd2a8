import { checkElementLimit } from '../limits';
import { range } from '../numbers';
import { powerName } from '../sub-and-superscripts';
import { tabulate, type Table } from '../table/table';

/** An associative table with names for its elements. */
export interface Semigroup {
  readonly table: Table;
  readonly names: readonly string[];
}

function family(size: number, name: (x: number) => string, multiply: (a: number, b: number) => number): Semigroup {
  checkElementLimit(size, 'This semigroup');
  return { table: tabulate(size, multiply), names: range(size).map(name) };
}

/** Every product is 0. */
export const nullSemigroup = (size: number): Semigroup => family(size, String, () => 0);

export const leftZeroSemigroup = (size: number): Semigroup => family(size, String, (a) => a);

export const rightZeroSemigroup = (size: number): Semigroup => family(size, String, (_, b) => b);

const pairName = (x: number, columns: number): string => `(${Math.floor(x / columns) + 1},${(x % columns) + 1})`;

/** (i, j)·(k, l) = (i, l) */
export const rectangularBand = (rows: number, columns: number): Semigroup =>
  family(
    rows * columns,
    (x) => pairName(x, columns),
    (a, b) => a - (a % columns) + (b % columns),
  );

/** ⟨a⟩ with a^(index + period) = a^index. Element k is a^(k + 1). */
export const monogenicSemigroup = (index: number, period: number): Semigroup =>
  family(
    index + period - 1,
    (x) => powerName('a', x + 1),
    (x, y) => (x + y + 2 < index ? x + y + 1 : index - 1 + ((x + y + 2 - index) % period)),
  );

/** The n × n matrix units after a zero: (i, j)·(k, l) is (i, l) if j = k, and 0 if not. */
export const brandtSemigroup = (n: number): Semigroup =>
  family(
    n * n + 1,
    (x) => (x === 0 ? '0' : pairName(x - 1, n)),
    (a, b) => (a > 0 && b > 0 && (a - 1) % n === Math.floor((b - 1) / n) ? a - ((a - 1) % n) + ((b - 1) % n) : 0),
  );
