import { limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import type { CayleyGraph } from './cayley-graph';

/** A product of letters. Generator i is the letter 2i, and its inverse is 2i + 1. */
export type Word = readonly number[];

/** Four bytes each. */
const CELL_LIMIT = 8_000_000;
/** Letters traced, with a new coset counting as several. */
const STEP_LIMIT = 150_000_000;
const STEPS_PER_COSET = 20;

/**
 * Todd–Coxeter enumeration of the cosets of the trivial subgroup, by relators with lookahead (Haselgrove, Leech and
 * Trotter). Cosets are numbered from 1, and 0 in the table is an edge that is not known yet.
 */
class Enumeration {
  private readonly letters: number;
  private readonly relators: readonly Int32Array[];
  private readonly capacity: number;
  private readonly edges: Int32Array;
  /** A coset is alive while it is its own parent. Otherwise it has turned out to equal that earlier one. */
  private readonly parents: Int32Array;
  private last = 1;
  private steps = 0;

  constructor(generators: number, relators: readonly Word[]) {
    this.letters = 2 * generators;
    this.relators = relators.map((word) => Int32Array.from(word)).sort((a, b) => a.length - b.length);
    this.capacity = Math.min(1_000_000, Math.floor(CELL_LIMIT / this.letters));
    const spare = relators.reduce((sum, word) => sum + word.length, this.letters + 1);
    this.edges = new Int32Array((this.capacity + spare) * this.letters);
    this.parents = new Int32Array(this.capacity + spare);
    this.parents[1] = 1;
  }

  run(): CayleyGraph {
    const { edges, letters, parents } = this;
    for (let coset = 1; coset <= this.last; coset++) {
      if (this.last >= this.capacity) coset = this.makeRoom(coset);
      for (const relator of this.relators) if (parents[coset] === coset) this.scan(coset, relator, true);
      for (let letter = 0; letter < letters && parents[coset] === coset; letter++)
        if (edges[coset * letters + letter] === 0) this.define(coset, letter);
    }
    this.compact(1);
    return range(letters / 2).map((i) =>
      Int32Array.from({ length: this.last }, (_, x) => edges[(x + 1) * letters + 2 * i] - 1),
    );
  }

  private giveUp(limit: string): never {
    throw new Refusal(
      `Listing the elements of this group did not end within the limit of ${limit}. It may be infinite, or very large.`,
    );
  }

  private join(from: number, letter: number, to: number): void {
    this.edges[from * this.letters + letter] = to;
    this.edges[to * this.letters + (letter ^ 1)] = from;
  }

  private define(coset: number, letter: number): void {
    this.parents[++this.last] = this.last;
    this.join(coset, letter, this.last);
    this.steps += STEPS_PER_COSET;
  }

  /** Traces a relator from both ends. A gap of one letter is an edge, and ends that overlap are equal cosets. */
  private scan(coset: number, relator: Int32Array, fill: boolean): void {
    const { edges, letters } = this;
    let [front, i, back, j] = [coset, 0, coset, relator.length - 1];
    for (let next; ; this.define(front, relator[i])) {
      for (; i <= j && (next = edges[front * letters + relator[i]]) !== 0; i++) front = next;
      for (; j >= i && (next = edges[back * letters + (relator[j] ^ 1)]) !== 0; j--) back = next;
      if (j <= i || !fill) break;
    }
    if (j === i) this.join(front, relator[i], back);
    else if (j < i && front !== back) this.identify(front, back);
    if ((this.steps += relator.length - j + i) > STEP_LIMIT) this.giveUp(`${limitText(STEP_LIMIT)} steps`);
  }

  private living(coset: number): number {
    const { parents } = this;
    while (parents[coset] !== coset) coset = parents[coset] = parents[parents[coset]];
    return coset;
  }

  /** Makes two cosets one, and with them all those that their edges lead to. */
  private identify(first: number, second: number): void {
    const { edges, letters, parents } = this;
    const dead: number[] = [];
    const merge = (x: number, y: number): void => {
      const [a, b] = [this.living(x), this.living(y)];
      if (a === b) return;
      parents[Math.max(a, b)] = Math.min(a, b);
      dead.push(Math.max(a, b));
    };
    merge(first, second);
    for (const coset of dead)
      for (let letter = 0; letter < letters; letter++) {
        const target = edges[coset * letters + letter];
        if (target === 0) continue;
        edges[target * letters + (letter ^ 1)] = 0;
        const [from, to] = [this.living(coset), this.living(target)];
        if (edges[from * letters + letter] !== 0) merge(to, edges[from * letters + letter]);
        else if (edges[to * letters + (letter ^ 1)] !== 0) merge(from, edges[to * letters + (letter ^ 1)]);
        else this.join(from, letter, to);
      }
  }

  /** Looks ahead for equal cosets without defining any, and frees their rows. It gives the coset to go on with. */
  private makeRoom(current: number): number {
    for (let coset = current; coset <= this.last; coset++)
      for (const relator of this.relators) if (this.parents[coset] === coset) this.scan(coset, relator, false);
    const next = this.compact(current);
    if (this.last > 0.8 * this.capacity) this.giveUp(`${limitText(this.capacity)} cosets`);
    return Math.min(next, this.last);
  }

  /** Numbers the living cosets without gaps, and gives the new number of the first from `current` on. */
  private compact(current: number): number {
    const { edges, letters, parents, last } = this;
    const numbers = new Int32Array(last + 1);
    let [count, before] = [0, 0];
    for (let coset = 1; coset <= last; coset++) {
      if (parents[coset] === coset) numbers[coset] = ++count;
      if (coset < current) before = count;
    }
    for (let coset = 1; coset <= last; coset++) {
      parents[coset] = coset;
      for (let letter = 0; letter < letters && numbers[coset] > 0; letter++)
        edges[numbers[coset] * letters + letter] = numbers[edges[coset * letters + letter]];
    }
    edges.fill(0, (count + 1) * letters, (last + 1) * letters);
    this.last = count;
    return before + 1;
  }
}

/** The Cayley graph of the group with these relators, none of which has a letter next to its inverse. */
export const enumerateCosets = (generators: number, relators: readonly Word[]): CayleyGraph =>
  new Enumeration(generators, relators).run();
