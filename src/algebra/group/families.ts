import { tupleNames } from '../labels';
import { checkElementLimit } from '../limits';
import { mod, product, range } from '../numbers';
import { powerName } from '../sub-and-superscripts';
import { productTable, tabulate } from '../table/table';
import { Group } from './group';

// Links refer to elements by number, so the order of the elements in each family never changes.

/** Element k is the residue k. */
export function cyclicGroup(n: number): Group {
  checkElementLimit(n, 'This cyclic group');
  return new Group(tabulate(n, (a, b) => (a + b) % n));
}

/** The elements xⁱyʲ, numbered i + n·j, where xⁿ = e, y·x = x⁻¹·y and y² is the given power of x. */
function invertingExtension(n: number, square: number, x: string, y: string): Group {
  const table = tabulate(2 * n, (a, b) => {
    if (a < n) return ((a + b) % n) + (b < n ? 0 : n);
    return b < n ? mod(a - b, n) + n : mod(a - b + square, n);
  });
  const names = range(2 * n).map((a) => powerName(x, a % n) + (a < n ? '' : y) || 'e');
  return new Group(table, names);
}

/** The symmetries of the n-gon, of order 2n. */
export function dihedralGroup(n: number): Group {
  checkElementLimit(2 * n, 'This dihedral group');
  return invertingExtension(n, 0, 'r', 's');
}

/** The dicyclic group of order 4n. It is a generalised quaternion group when n is a power of 2. */
export function dicyclicGroup(n: number): Group {
  checkElementLimit(4 * n, 'This dicyclic group');
  const group = invertingExtension(2 * n, n, 'a', 'b');
  return n === 2 ? new Group(group.table, ['e', 'i', '−e', '−i', 'j', 'k', '−j', '−k']) : group;
}

export const kleinGroup = (): Group =>
  new Group(
    tabulate(4, (a, b) => a ^ b),
    ['e', 'a', 'b', 'c'],
  );

/** Tuples in dictionary order, so that the last factor changes fastest. */
export function directProduct(factors: readonly Group[]): Group {
  checkElementLimit(product(factors.map((factor) => factor.order)), 'This product');
  if (factors.length === 1) return factors[0];
  const table = productTable(factors.map((factor) => factor.table));
  return new Group(table, tupleNames(factors.map((factor) => factor.names)));
}
