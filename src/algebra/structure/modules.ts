import { mod, range } from '../numbers';

// Linear algebra over the field of p elements. Vectors are rows, and row i of a matrix is the image of basis vector i.

export type Row = number[];
export type Matrix = readonly Row[];

export const zeros = (length: number): Row => new Array<number>(length).fill(0);

export const unitRow = (length: number, place: number): Row => zeros(length).with(place, 1);

export function reciprocal(p: number, a: number): number {
  let b = 1;
  while ((a * b) % p !== 1) b++;
  return b;
}

/** Adds k times a row to another, in place. */
export function addMultiple(p: number, target: Row, k: number, row: Row): Row {
  if (k !== 0) for (let i = 0; i < row.length; i++) target[i] = (target[i] + k * row[i]) % p;
  return target;
}

export function times(p: number, row: Row, matrix: Matrix): Row {
  const image = zeros(matrix[0].length);
  for (let i = 0; i < row.length; i++) addMultiple(p, image, row[i], matrix[i]);
  return image;
}

export const transposed = (matrix: Matrix): Matrix => matrix[0].map((_, j) => matrix.map((row) => row[j]));

/** Independent rows in echelon form. Only the first `width` entries count, and the others are carried along. */
export class Echelon {
  readonly rows: Row[] = [];
  private readonly pivots: number[] = [];
  private readonly p: number;
  private readonly width: number;

  constructor(p: number, width: number) {
    this.p = p;
    this.width = width;
  }

  /** Keeps a row that is independent of the others. Of any other row it returns what is left of the carried entries. */
  add(given: Row): Row | null {
    const { p, rows, pivots } = this;
    const row = given.slice();
    rows.forEach((kept, i) => addMultiple(p, row, mod(-row[pivots[i]], p), kept));
    const pivot = row.findIndex((entry) => entry !== 0);
    if (pivot < 0 || pivot >= this.width) return row.slice(this.width);
    rows.push(addMultiple(p, zeros(row.length), reciprocal(p, row[pivot]), row));
    pivots.push(pivot);
    return null;
  }
}

/** A basis of the rows that the matrix sends to zero. */
export function nullSpace(p: number, matrix: Matrix): Row[] {
  const echelon = new Echelon(p, matrix[0].length);
  return matrix.map((row, i) => echelon.add([...row, ...unitRow(matrix.length, i)])).filter((rest) => rest !== null);
}

/** A basis of the least subspace that holds the row and that the matrices keep. */
export function submoduleOf(p: number, row: Row, matrices: readonly Matrix[]): Row[] {
  const echelon = new Echelon(p, row.length);
  echelon.add(row);
  for (const known of echelon.rows)
    for (const matrix of echelon.rows.length < row.length ? matrices : []) echelon.add(times(p, known, matrix));
  return echelon.rows;
}

/**
 * In a module whose first t basis vectors span a submodule T with a simple quotient, one generator for each complement
 * of T. With g the last basis vector, each complement holds exactly one g + a for a ∈ T. Spinning g and the basis of T
 * side by side finds the relations of g in the quotient, and each is a linear equation for a.
 */
export function* complements(p: number, t: number, size: number, matrices: readonly Matrix[]): Generator<Row> {
  const starts = [size - 1, ...range(t)].map((place) => unitRow(size, place));
  const pack = (rows: Row[]): Row => [...rows[0].slice(t), ...rows.flat()];
  const unpack = (packed: Row): Row[] => starts.map((_, i) => packed.slice(i * size, (i + 1) * size));
  const echelon = new Echelon(p, size - t);
  echelon.add(pack(starts));
  // The combinations of the starts that have met every relation so far.
  let solutions: Matrix = starts.map((_, i) => unitRow(t + 1, i));
  for (const known of echelon.rows) {
    const rows = unpack(known.slice(size - t));
    for (const matrix of matrices) {
      const relation = echelon.add(pack(rows.map((row) => times(p, row, matrix))));
      if (!relation?.some((entry) => entry !== 0)) continue;
      const values = solutions.map((combination) => times(p, combination, unpack(relation)));
      solutions = nullSpace(p, values).map((row) => times(p, row, solutions));
      if (solutions.every(([first]) => first === 0)) return;
    }
  }
  const solved = new Echelon(p, 1);
  const free = solutions.map((row) => solved.add(row)).filter((rest) => rest !== null);
  function* sums(row: Row, next: number): Generator<Row> {
    if (next === free.length) return yield [...row, ...unitRow(size - t, size - t - 1)];
    for (const k of range(p)) yield* sums(addMultiple(p, row.slice(), k, free[next]), next + 1);
  }
  yield* sums(solved.rows[0].slice(1), 0);
}
