import type { EndomorphismMonoid } from './endomorphism-monoid';
import { OPEN, type PartialMultiplication } from './partial-multiplication';

const NONE = -1;

/** The fields of a waiting comparison in `entries`. */
const [SYMMETRY, POSITION, POINT, NEXT, FIELDS] = [0, 1, 2, 3, 4];

/**
 * Isomorph rejection. An automorphism α carries π to x ↦ α∘π(α⁻¹x)∘α⁻¹, and π is kept only if no α makes it smaller,
 * reading the points in a fixed order. Each comparison runs as far as the partial π allows and then waits at the open
 * point that stopped it, so a step of the search looks only at the comparisons that it wakes.
 */
export class LeastInOrbit {
  /** The number of waiting comparisons, to which `retract` can go back. */
  size = 0;
  private readonly monoid: EndomorphismMonoid;
  private readonly partial: PartialMultiplication;
  private readonly points: Int32Array;
  private readonly symmetries: Int32Array;
  private readonly inverses: Int32Array;
  /** The latest comparison waiting at each point. Those that ended in a tie wait at the extra point `order`. */
  private readonly latest: Int32Array;
  private entries = new Int32Array(64 * FIELDS);

  constructor(monoid: EndomorphismMonoid, partial: PartialMultiplication, points: Int32Array, symmetries: number[]) {
    this.monoid = monoid;
    this.partial = partial;
    this.points = points;
    this.symmetries = Int32Array.from(symmetries);
    this.inverses = this.symmetries.map((alpha) => monoid.inverse(alpha));
    this.latest = new Int32Array(monoid.order + 1).fill(NONE);
    symmetries.forEach((_, symmetry) => this.wait(symmetry, 0, points[0]));
  }

  /** Whether π can still be least, now that the points of the trail from `from` on are assigned. */
  survives(from: number): boolean {
    const { trail, size } = this.partial;
    for (let i = from; i < size; i++)
      for (let at = this.latest[trail[i]]; at !== NONE; at = this.entries[at + NEXT])
        if (!this.compare(this.entries[at + SYMMETRY], this.entries[at + POSITION])) return false;
    return true;
  }

  waitsAt(point: number): boolean {
    return this.latest[point] !== NONE;
  }

  /** The symmetries that keep π on all the points. */
  ties(): number[] {
    const { entries, symmetries } = this;
    const tied: number[] = [];
    for (let at = this.latest[this.monoid.order]; at !== NONE; at = entries[at + NEXT])
      tied.push(symmetries[entries[at + SYMMETRY]]);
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
    const { monoid, points } = this;
    const { order, values } = monoid;
    const { pi } = this.partial;
    const alpha = this.symmetries[symmetry];
    const inverse = this.inverses[symmetry];
    for (; position < points.length; position++) {
      const x = points[position];
      const source = values[inverse * order + x];
      if (pi[source] === OPEN) return this.wait(symmetry, position, source);
      if (pi[x] === OPEN) return this.wait(symmetry, position, x);
      const moved = monoid.composeThree(alpha, pi[source], inverse);
      if (moved !== pi[x]) return monoid.precedes(pi[x], moved);
    }
    return this.wait(symmetry, order, order);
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
    entries[at + NEXT] = latest[point];
    latest[point] = at;
    return true;
  }
}
