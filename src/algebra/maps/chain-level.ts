import { span } from '../group/closure';
import type { Group } from '../group/group';
import { constantMap, type Values } from '../group/maps';
import { sumTerm, ZERO, type Term } from './term';
import type { Vector } from './vector';

/** What a kept vector takes beside its values: its term, and its entries in the lists. */
const BYTES_PER_VECTOR = 64;

/** On a larger group, a level keeps each vector as a sum of two, which costs a second addition at each use. */
const LARGEST_KEPT_WHOLE = 128;

/** One level of a stabiliser chain: the vectors that are zero before a position, one for each value that they take there. */
export class Level {
  /** Those values, starting with zero. They form a subgroup of Γ. */
  readonly reached: number[];
  /** For each element of Γ, its place in `reached` and so the number of its vector, or −1. */
  readonly places: number[];
  readonly terms: Term[] = [ZERO];
  readonly generators: Vector[] = [];
  private readonly group: Group;
  private readonly position: number;
  private readonly length: number;
  /**
   * Vectors one after another, each from the position on. Vector number `i + j·firsts` is the i-th of `firstTails` plus
   * the j-th of `tails`: those of a subgroup, and one for each of its cosets. Until `split`, that subgroup is trivial.
   */
  private tails: Values;
  private firstTails: Values = new Uint16Array();
  private firsts = 1;

  constructor(group: Group, position: number, width: number) {
    this.group = group;
    this.position = position;
    this.length = width - position;
    this.reached = [group.zero];
    this.places = new Array<number>(group.order).fill(-1);
    this.places[group.zero] = 0;
    this.tails = constantMap(this.length, group.zero);
  }

  bytes(): number {
    return this.firstTails.byteLength + this.tails.byteLength + BYTES_PER_VECTOR * this.reached.length;
  }

  /**
   * Takes in a vector with a new value, a whole coset at a time (Dimino's algorithm). `closes` is told of each sum of a
   * coset's vector and a generator whose value was there already.
   */
  adjoin(vector: Vector, closes: (place: number, generator: Vector) => void): void {
    const { group, position, reached, places, generators } = this;
    const cosetSize = reached.length;
    generators.push(vector);
    if (this.firsts === 1 && cosetSize > 1 && this.outgrowsRoot()) this.split();
    this.addCoset(0, vector, cosetSize);
    for (let start = cosetSize; start < reached.length; start += cosetSize)
      for (const generator of generators)
        if (places[group.add(reached[start], generator.values[position])] >= 0) closes(start, generator);
        else this.addCoset(start, generator, cosetSize);
  }

  /** Adds a kept vector on the left of `values`, at the positions before `end`. */
  addOnLeft(place: number, values: Values, end: number): void {
    const first = place % this.firsts;
    if (place > first) this.addTail(this.tails, (place - first) / this.firsts, values, end);
    if (first > 0) this.addTail(this.firstTails, first, values, end);
  }

  /** Writes the sum of a kept vector and a generator into `values`, and returns its term. */
  writeSum(place: number, generator: Vector, values: Values): Term {
    values.set(generator.values);
    this.addOnLeft(place, values, values.length);
    return sumTerm(this.terms[place], generator.term);
  }

  valuesOf(place: number): Values {
    const values = constantMap(this.position + this.length, this.group.zero);
    this.addOnLeft(place, values, values.length);
    return values;
  }

  private addTail(tails: Values, number: number, values: Values, end: number): void {
    const { size, entries } = this.group.table;
    for (let i = this.position, at = number * this.length; i < end; i++)
      values[i] = entries[tails[at++] * size + values[i]];
  }

  /** Whether the values so far are the nearest in number to √|Γ| that the level gets, which is the best place to split. */
  private outgrowsRoot(): boolean {
    const { group, generators, position, reached } = this;
    if (group.order <= LARGEST_KEPT_WHOLE) return false;
    const leading = generators.map(({ values }) => values[position]);
    return reached.length * span(group, leading).order >= group.order;
  }

  private split(): void {
    this.firsts = this.reached.length;
    this.firstTails = this.tails;
    this.tails = constantMap(this.length, this.group.zero);
  }

  /** Adds the generator on the right of each vector in the coset that begins at `start`. */
  private addCoset(start: number, { values, term }: Vector, cosetSize: number): void {
    const { reached, places, terms, position, length, firsts } = this;
    const { size, entries } = this.group.table;
    if (((reached.length + cosetSize) / firsts) * length > this.tails.length) {
      const larger = new Uint16Array((Math.min(2 * reached.length, size) / firsts) * length);
      larger.set(this.tails);
      this.tails = larger;
    }
    const { tails } = this;
    for (let place = start; place < start + cosetSize; place++) {
      if (place % firsts === 0)
        for (let i = 0, from = (place / firsts) * length, to = (reached.length / firsts) * length; i < length; i++)
          tails[to + i] = entries[tails[from + i] * size + values[position + i]];
      const value = entries[reached[place] * size + values[position]];
      places[value] = reached.push(value) - 1;
      terms.push(sumTerm(terms[place], term));
    }
  }
}
