import { checkElementLimit, ELEMENT_LIMIT, limitText } from '../limits';
import { ascending, lexicographic, range } from '../numbers';
import { Refusal } from '../refusal';
import { Group } from './group';

/** A permutation as a product of cycles, which act from left to right. */
export type Cycles = readonly (readonly number[])[];

const POINT_LIMIT = 4096;

function images(cycles: Cycles, place: Map<number, number>): number[] {
  let result = range(place.size);
  for (const cycle of cycles) {
    const step = range(place.size);
    cycle.forEach((point, i) => (step[place.get(point)!] = place.get(cycle[(i + 1) % cycle.length])!));
    result = result.map((i) => step[i]);
  }
  return result;
}

function cycleName(permutation: readonly number[], points: readonly number[]): string {
  const seen = new Set<number>();
  let name = '';
  permutation.forEach((image, start) => {
    if (image === start || seen.has(start)) return;
    const cycle: number[] = [];
    for (let i = start; !seen.has(i); i = permutation[i]) {
      seen.add(i);
      cycle.push(points[i]);
    }
    name += `(${cycle.join(' ')})`;
  });
  return name || '()';
}

/**
 * The group that some permutations generate. As in GAP, a + b is a followed by b, and the elements are in dictionary
 * order of their lists of images.
 */
export function permutationGroup(generators: readonly Cycles[]): Group {
  const points = [...new Set(generators.flat(2))].sort(ascending);
  if (points.length > POINT_LIMIT)
    throw new Refusal(`These permutations move more points than the limit of ${limitText(POINT_LIMIT)}.`);
  const place = new Map(points.map((point, i) => [point, i]));
  const steps = generators.map((cycles) => images(cycles, place));

  // Walk the Cayley graph, keeping for each element its neighbours and the edge that first reached it.
  const found = [range(points.length)];
  const numbers = new Map([[found[0].join(), 0]]);
  const reachedBy: [from: number, step: number][] = [[0, 0]];
  const neighbours: number[][] = [];
  for (let from = 0; from < found.length; from++) {
    if (found.length > ELEMENT_LIMIT)
      throw new Refusal(`These permutations generate more elements than the limit of ${limitText(ELEMENT_LIMIT)}.`);
    neighbours[from] = steps.map((step, index) => {
      const next = found[from].map((i) => step[i]);
      const key = next.join();
      if (!numbers.has(key)) {
        numbers.set(key, found.push(next) - 1);
        reachedBy.push([from, index]);
      }
      return numbers.get(key)!;
    });
  }

  const size = found.length;
  const sorted = range(size).sort((a, b) => lexicographic(found[a], found[b]));
  const rank = new Uint16Array(size);
  sorted.forEach((a, position) => (rank[a] = position));
  const entries = new Uint16Array(size * size);
  for (let a = 0; a < size; a++) {
    const products = [a];
    for (let b = 1; b < size; b++) products[b] = neighbours[products[reachedBy[b][0]]][reachedBy[b][1]];
    for (let b = 0; b < size; b++) entries[rank[a] * size + rank[b]] = rank[products[b]];
  }
  return new Group(
    { size, entries },
    sorted.map((a) => cycleName(found[a], points)),
  );
}

/** n!, or a number past every limit. */
const factorial = (n: number): number => (n > 20 ? Infinity : n < 2 ? 1 : n * factorial(n - 1));

export function symmetricGroup(n: number): Group {
  checkElementLimit(factorial(n), 'This symmetric group');
  return permutationGroup(range(n - 1).map((i) => [[i + 1, i + 2]]));
}

export function alternatingGroup(n: number): Group {
  checkElementLimit(factorial(n) / 2, 'This alternating group');
  return permutationGroup(range(n - 2).map((i) => [[1, 2, i + 3]]));
}
