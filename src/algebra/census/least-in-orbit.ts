import { range } from '../numbers';
import { OPEN, type PartialMultiplication } from './partial-multiplication';

const NONE = -1;

/** The fields of a waiting comparison in `entries`. `BEYOND` is the next at its point that has another position. */
const [SYMMETRY, POSITION, POINT, NEXT, BEYOND, FIELDS] = [0, 1, 2, 3, 4, 5];

type Partial = Pick<PartialMultiplication, 'pi' | 'trail' | 'size'>;

/** Some automorphisms α, numbered from 0, as they act on a partial π. */
export interface Symmetries {
  count: number;
  /** α⁻¹x. */
  source(symmetry: number, x: number): number;
  /** The size of the image of π(x), which no symmetry changes. A larger one comes first, since it forces more. */
  rank(x: number): number;
  /** For equal ranks: negative, zero or positive as π(x) is smaller than α∘π(source)∘α⁻¹, the same, or greater. */
  compare(symmetry: number, source: number, x: number): number;
}

/**
 * The points with short orbits first, since the symmetries can be compared there at once. Symmetry α has its values
 * from `α * order` on.
 */
export function branchingOrder(order: number, values: Uint16Array, symmetries: readonly number[]): number[] {
  const least = range(order);
  for (const alpha of symmetries)
    for (let x = 0; x < order; x++) least[x] = Math.min(least[x], values[alpha * order + x]);
  const sizes = new Int32Array(order);
  for (const x of least) sizes[x]++;
  return range(order).sort((x, y) => sizes[least[x]] - sizes[least[y]] || least[x] - least[y]);
}

/**
 * Isomorph rejection. An automorphism α carries π to x ↦ α∘π(α⁻¹x)∘α⁻¹, and π is kept only if no α makes it smaller,
 * reading the points in a fixed order. Each comparison runs as far as the partial π allows and then waits at the open
 * point that stopped it, so a step of the search looks only at the comparisons that it wakes.
 */
export class LeastInOrbit {
  /** The number of waiting comparisons, to which `retract` can go back. */
  size = 0;
  private readonly partial: Partial;
  private readonly points: Int32Array;
  private readonly symmetries: Symmetries;
  /** The latest comparison waiting at each point. Those that ended in a tie wait at the extra point `order`. */
  private readonly latest: Int32Array;
  private entries = new Int32Array(64 * FIELDS);

  constructor(partial: Partial, points: Int32Array, symmetries: Symmetries) {
    this.partial = partial;
    this.points = points;
    this.symmetries = symmetries;
    this.latest = new Int32Array(partial.pi.length + 1).fill(NONE);
    for (let symmetry = 0; symmetry < symmetries.count; symmetry++) this.wait(symmetry, 0, points[0]);
  }

  /** Whether π can still be least, now that the points of the trail from `from` on are assigned. */
  survives(from: number): boolean {
    const { symmetries, points } = this;
    const { pi, trail, size } = this.partial;
    for (let i = from; i < size; i++)
      for (let at = this.latest[trail[i]]; at !== NONE;) {
        const position = this.entries[at + POSITION];
        const beyond = this.entries[at + BEYOND];
        // All that wait here with one position compare the same two points, so the ranks may settle them together.
        const x = points[position];
        if (pi[x] !== OPEN && symmetries.rank(x) > symmetries.rank(trail[i])) at = beyond;
        for (; at !== beyond; at = this.entries[at + NEXT])
          if (!this.compare(this.entries[at + SYMMETRY], position)) return false;
      }
    return true;
  }

  waitsAt(point: number): boolean {
    return this.latest[point] !== NONE;
  }

  /** The symmetries that keep π on all the points. */
  ties(): number[] {
    const { entries } = this;
    const tied: number[] = [];
    for (let at = this.latest[this.partial.pi.length]; at !== NONE; at = entries[at + NEXT])
      tied.push(entries[at + SYMMETRY]);
    return tied;
  }

  retract(size: number): void {
    const { entries, latest } = this;
    while (this.size > size) {
      const at = --this.size * FIELDS;
      latest[entries[at + POINT]] = entries[at + NEXT];
    }
  }

  private compare(symmetry: number, position: number): boolean {
    const { symmetries, points } = this;
    const { pi } = this.partial;
    for (; position < points.length; position++) {
      const x = points[position];
      const source = symmetries.source(symmetry, x);
      if (pi[source] === OPEN) return this.wait(symmetry, position, source);
      if (pi[x] === OPEN) return this.wait(symmetry, position, x);
      const difference = symmetries.rank(source) - symmetries.rank(x) || symmetries.compare(symmetry, source, x);
      if (difference !== 0) return difference < 0;
    }
    return this.wait(symmetry, position, pi.length);
  }

  private wait(symmetry: number, position: number, point: number): true {
    const at = this.size++ * FIELDS;
    if (at === this.entries.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries, latest } = this;
    entries[at + SYMMETRY] = symmetry;
    entries[at + POSITION] = position;
    entries[at + POINT] = point;
    const next = (entries[at + NEXT] = latest[point]);
    entries[at + BEYOND] = next !== NONE && entries[next + POSITION] === position ? entries[next + BEYOND] : next;
    latest[point] = at;
    return true;
  }
}
