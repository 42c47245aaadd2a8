import { finiteField } from '../construction/field';
import { checkElementLimit } from '../limits';
import type { NearRing } from '../near-ring/near-ring';
import { gcd, range } from '../numbers';
import { groupTable } from './cayley-graph';
import { Group } from './group';

export type LinearKind = 'GL' | 'SL' | 'PGL' | 'PSL';

/** The entries, row by row. */
type Matrix = readonly number[];

function linearOrder(kind: LinearKind, n: number, q: number): number {
  if (n > 20) return Infinity;
  const general = range(n).reduce((order, i) => order * (q ** n - q ** i), 1);
  if (kind === 'GL' || general === Infinity) return general;
  return general / (q - 1) / (kind === 'PSL' ? gcd(n, q - 1) : 1);
}

/** By expansion along the first row. */
function determinant(field: NearRing, matrix: Matrix): number {
  const n = Math.sqrt(matrix.length);
  if (n === 1) return matrix[0];
  return range(n).reduce((sum, column) => {
    const minor = matrix.filter((_, place) => place >= n && place % n !== column);
    const term = field.multiply(matrix[column], determinant(field, minor));
    return field.group.add(sum, column % 2 === 0 ? term : field.group.negate(term));
  }, 0);
}

/**
 * The n × n matrices that pass a test, where those that differ by one of the scalars count as one, the least. The
 * identity is first, and the others are in dictionary order. Links depend on that order.
 */
function matrixGroup(field: NearRing, n: number, belongs: (matrix: Matrix) => boolean, scalars = [1]): Group {
  const { group } = field;
  const [q, places, lines] = [group.order, range(n * n), range(n)];
  const matrixOf = (code: number): Matrix => places.map((place) => Math.floor(code / q ** (n * n - 1 - place)) % q);
  const codeOf = (matrix: Matrix): number =>
    Math.min(...scalars.map((scalar) => matrix.reduce((code, entry) => code * q + field.multiply(scalar, entry), 0)));
  const identity = codeOf(places.map((place) => Number(place % (n + 1) === 0)));
  const others = range(q ** (n * n)).filter((code) => {
    const matrix = matrixOf(code);
    return code !== identity && belongs(matrix) && codeOf(matrix) === code;
  });
  const numbers = new Map([identity, ...others].map((code, number) => [code, number]));
  const matrices = [...numbers.keys()].map(matrixOf);
  const times = (a: Matrix, b: Matrix): Matrix =>
    lines.flatMap((i) =>
      lines.map((j) => lines.reduce((sum, k) => group.add(sum, field.multiply(a[i * n + k], b[k * n + j])), 0)),
    );
  const nameOf = (matrix: Matrix): string =>
    `[${lines.map((i) => lines.map((j) => group.names[matrix[i * n + j]]).join(' ')).join('; ')}]`;
  return new Group(
    groupTable(matrices.length, (a, b) => numbers.get(codeOf(times(matrices[a], matrices[b])))!),
    matrices.map(nameOf),
  );
}

/** GL(n, q), SL(n, q), or one of them modulo its scalar matrices. */
export function linearGroup(kind: LinearKind, n: number, q: number): Group {
  checkElementLimit(Number.isFinite(q) ? linearOrder(kind, n, q) : q, 'This matrix group');
  const field = finiteField(q);
  const allowed = (value: number): boolean => (kind.endsWith('SL') ? value === 1 : value !== 0);
  const scalars = range(q).filter((scalar) => allowed(range(n).reduce((power) => field.multiply(power, scalar), 1)));
  const belongs = (matrix: Matrix): boolean => allowed(determinant(field, matrix));
  return matrixGroup(field, n, belongs, kind.startsWith('P') ? scalars : [1]);
}

/** The maps x ↦ ax + b on GF(q) with a ≠ 0, as the matrices [a b; 0 1], in dictionary order of (a, b). */
export function affineGroup(q: number): Group {
  checkElementLimit(q * (q - 1), 'This affine group');
  const field = finiteField(q);
  const { group } = field;
  const [slope, shift] = [(x: number): number => Math.floor(x / q) + 1, (x: number): number => x % q];
  const after = (f: number, g: number): number =>
    (field.multiply(slope(f), slope(g)) - 1) * q + group.add(field.multiply(slope(f), shift(g)), shift(f));
  return new Group(
    groupTable(q * (q - 1), after),
    range(q * (q - 1)).map((f) => `[${group.names[slope(f)]} ${group.names[shift(f)]}; 0 1]`),
  );
}

/** The matrices [1 a c; 0 1 b; 0 0 1] over a ring, as the triples (a, b, c) in dictionary order. */
export function heisenbergGroup(ring: NearRing): Group {
  const { group } = ring;
  const n = group.order;
  checkElementLimit(n ** 3, 'This Heisenberg group');
  const triples = range(n ** 3).map((x) => [Math.floor(x / n ** 2), Math.floor(x / n) % n, x % n]);
  const table = groupTable(n ** 3, (x, y) => {
    const [[a, b, c], [d, e, f]] = [triples[x], triples[y]];
    return (group.add(a, d) * n + group.add(b, e)) * n + group.add(group.add(c, f), ring.multiply(a, e));
  });
  return new Group(
    table,
    triples.map((triple) => `(${triple.map((entry) => group.names[entry]).join(',')})`),
  );
}
