import { cyclicGroup } from '../group/families';
import { Group } from '../group/group';
import { checkElementLimit, limitText } from '../limits';
import { NearRing } from '../near-ring/near-ring';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { productTable, tabulate } from '../table/table';

// Links refer to elements by number, so the order of the elements in each construction never changes.

/** The integers modulo n. Element k is the residue k. */
export function residueRing(n: number): NearRing {
  checkElementLimit(n, 'This ring');
  return new NearRing(
    cyclicGroup(n),
    tabulate(n, (a, b) => (a * b) % n),
  );
}

/** Which places of a matrix may hold a non-zero entry. */
export const MATRIX_SHAPES = {
  matrices: () => true,
  upper: (row: number, column: number) => row <= column,
  'strictly-upper': (row: number, column: number) => row < column,
};

export type MatrixShape = keyof typeof MATRIX_SHAPES;

const DIMENSION_LIMIT = 32;

/** The n × n matrices of one shape over a ring, in dictionary order of their entries read row by row. */
export function matrixRing(n: number, ring: NearRing, shape: MatrixShape): NearRing {
  if (n > DIMENSION_LIMIT)
    throw new Refusal(`These matrices have more rows than the limit of ${limitText(DIMENSION_LIMIT)}.`);
  const { group: scalars, size: base } = ring;
  const places = range(n * n).filter((place) => MATRIX_SHAPES[shape](Math.floor(place / n), place % n));
  const size = base ** places.length;
  checkElementLimit(size, 'This matrix ring');

  const matrices = range(size).map((number) => {
    const entries = new Uint16Array(n * n).fill(scalars.zero);
    places.forEach((place, i) => (entries[place] = Math.floor(number / base ** (places.length - 1 - i)) % base));
    return entries;
  });
  // An entry of a·b is a row of a times a column of b, and there are far fewer rows and columns than matrices.
  const lines = (at: (line: number, k: number) => number): { vectors: number[][]; numbers: number[][] } => {
    const known = new Map<string, number>();
    const vectors: number[][] = [];
    const numbers = matrices.map((entries) =>
      range(n).map((line) => {
        const vector = range(n).map((k) => entries[at(line, k)]);
        if (!known.has(String(vector))) known.set(String(vector), vectors.push(vector) - 1);
        return known.get(String(vector))!;
      }),
    );
    return { vectors, numbers };
  };
  const [rows, columns] = [lines((i, k) => i * n + k), lines((j, k) => k * n + j)];
  const dot = rows.vectors.map((u) =>
    columns.vectors.map((v) => u.reduce((sum, x, k) => scalars.add(sum, ring.multiply(x, v[k])), scalars.zero)),
  );
  const times = tabulate(size, (a, b) => {
    let number = 0;
    for (const place of places)
      number = number * base + dot[rows.numbers[a][(place / n) | 0]][columns.numbers[b][place % n]];
    return number;
  });

  const written = (row: number): string => rows.vectors[row].map((x) => scalars.names[x]).join(' ');
  const names = rows.numbers.map((matrix) => `[${matrix.map(written).join('; ')}]`);
  return new NearRing(new Group(productTable(places.map(() => scalars.table)), names), times);
}
