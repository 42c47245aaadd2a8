import type { Group } from '../group/group';
import { addMaps, constantMap, negateMap, type Values } from '../group/maps';
import { limitText } from '../limits';
import { product } from '../numbers';
import { silent, type Progress } from '../progress';
import type { Random } from '../random';
import { Refusal } from '../refusal';
import { Level } from './chain-level';
import { commutatorTerm, sumTerm, ZERO, type Term } from './term';
import { composite, type Vector } from './vector';

/** A member of H that has to sift. It is zero before `from`, and `write` gives its values and returns its term. */
interface Relator {
  readonly from: number;
  write(values: Values): Term;
}

const MEMORY_LIMIT = 200 * 2 ** 20;

/** The chain has outgrown its memory. What it holds is still a part of the subgroup. */
export class ChainTooLarge extends Refusal {
  constructor() {
    super(
      `The stabiliser chain for this near-ring needs more memory than the limit of ${limitText(MEMORY_LIMIT, 'bytes')}.`,
    );
  }
}

/** A subgroup H of Γ^width as a stabiliser chain. Its order is the product of the sizes of the levels. */
export class Chain {
  readonly group: Group;
  readonly width: number;
  /** The vectors that were added and enlarged H, and the images under symmetries that did. They generate it. */
  readonly inputs: Vector[] = [];
  /** Automorphisms α of Γ for which `add` keeps α∘H = H. */
  private readonly symmetries: readonly Vector[];
  /** The inputs that are such images. */
  private readonly images = new Set<Vector>();
  private readonly levels: (Level | undefined)[];
  /** Every level from here on takes every value, so what is left of a vector there cannot matter. */
  private fullFrom: number;
  private readonly scratch: Values;
  private bytes = 0;

  constructor(group: Group, width: number, symmetries: readonly Vector[] = []) {
    this.group = group;
    this.symmetries = symmetries;
    this.width = width;
    this.fullFrom = width;
    this.levels = new Array<Level | undefined>(width).fill(undefined);
    this.scratch = new Uint16Array(width);
  }

  valuesAt(position: number): readonly number[] {
    return this.levels[position]?.reached ?? [this.group.zero];
  }

  order(): bigint {
    return product(this.levels.map((level) => level?.reached.length ?? 1));
  }

  has(values: Values): boolean {
    return this.stuckAt(values) < 0;
  }

  /** The first position at which no member can go on agreeing with the vector, or −1 for a member. */
  stuckAt(values: Values): number {
    this.scratch.set(values);
    return this.sift(this.scratch, this.fullFrom);
  }

  /** A member that agrees with the vector for as long as any does, as a sum of one vector from each level. */
  approximate(values: Values): Vector {
    const negative = negateMap(this.group, values);
    const { rest } = this.reduce({ values: negative, term: ZERO });
    return { values: addMaps(this.group, rest.values, values), term: rest.term };
  }

  /**
   * Grows H to hold the vector, and says whether it grew. Each tail of the chain is normal in H, so the chain is
   * complete once the relators of each level sift, and the commutators of each level's generators with the inputs do.
   * A tail that a symmetry α keeps and h normalises is normalised by α∘h too, so images need no commutators.
   */
  add(vector: Vector, progress: Progress = silent): boolean {
    if (this.has(vector.values)) return false;
    const normalisers = this.group.isAbelian() ? [] : [...this.inputs.filter((h) => !this.images.has(h)), vector];
    const pending: Relator[] = [];
    const candidates = [vector];
    const commute = (x: Vector, from: number, h: Vector): void => {
      pending.push({ from, write: (values) => this.commutator(x, h, values) });
    };
    const insert = (candidate: Vector): boolean => {
      const generator = this.insert(candidate, pending);
      if (!generator) return false;
      const from = generator.values.findIndex((value) => value !== this.group.zero);
      for (const h of normalisers) commute(generator, from, h);
      for (const symmetry of this.symmetries) candidates.push(composite(symmetry, generator));
      return true;
    };
    if (normalisers.length > 0)
      this.levels.forEach((level, from) => level?.generators.forEach((generator) => commute(generator, from, vector)));
    const values = new Uint16Array(this.width);
    let done = 0;
    for (const candidate of candidates) {
      if (!insert(candidate)) continue;
      this.inputs.push(candidate);
      if (candidate !== vector) this.images.add(candidate);
      while (pending.length > 0) {
        const { from, write } = pending.pop()!;
        if (from < this.fullFrom) insert({ values, term: write(values) });
        if (++done % 64 === 0) progress('Building the stabiliser chain');
      }
    }
    return true;
  }

  /**
   * Enlarges one level by what is left of the vector after sifting, and returns that rest. Unlike `add`, it leaves
   * the chain incomplete: `has` may then miss members, though it never accepts a stranger.
   */
  insert(vector: Vector, relators?: Relator[]): Vector | null {
    if (this.has(vector.values)) return null;
    const { rest, position } = this.reduce(vector);
    const level = (this.levels[position] ??= new Level(this.group, position, this.width));
    const before = level.bytes();
    level.adjoin(rest, (place, generator) =>
      relators?.push({ from: position + 1, write: (values) => level.writeSum(place, generator, values) }),
    );
    if ((this.bytes += level.bytes() - before) > MEMORY_LIMIT) throw new ChainTooLarge();
    while (this.levels[this.fullFrom - 1]?.reached.length === this.group.order) this.fullFrom--;
    return rest;
  }

  /** Adds vectors that are known to generate every level between them, so that no relator needs testing. */
  addStrongGenerators(vectors: Iterable<Vector>): void {
    for (const vector of vectors) {
      const rest = this.insert(vector);
      if (rest) this.inputs.push(rest);
    }
  }

  generatorsAt(position: number): readonly Vector[] {
    return this.levels[position]?.generators ?? [];
  }

  /**
   * Shrinks one level, for passing to a subgroup from the last level to the first. `correct` turns each vector of the
   * level into a member of the subgroup with the same leading value, or gives null if there is none.
   */
  shrinkLevel(position: number, correct: (values: Values) => Values | null): void {
    const old = this.levels[position]!;
    const level = (this.levels[position] = new Level(this.group, position, this.width));
    this.bytes += level.bytes() - old.bytes();
    this.fullFrom = Math.max(this.fullFrom, position + 1);
    for (const [place, value] of old.reached.entries()) {
      const values = level.places[value] >= 0 ? null : correct(old.valuesOf(place));
      if (values) this.insert({ values, term: ZERO });
    }
    this.inputs.splice(0, Infinity, ...this.levels.flatMap((known) => known?.generators ?? []));
  }

  /** A uniformly random member, written into `values`. */
  randomValues(random: Random, values: Values, used?: Term[]): Values {
    values.fill(this.group.zero);
    for (const level of this.levels) {
      const place = level ? random(level.reached.length) : 0;
      if (!level || place === 0) continue;
      level.addOnLeft(place, values, this.width);
      used?.push(level.terms[place]);
    }
    return values;
  }

  randomMember(random: Random): Vector {
    const used: Term[] = [];
    const values = this.randomValues(random, new Uint16Array(this.width), used);
    return { values, term: used.reduce((term, step) => sumTerm(step, term), ZERO) };
  }

  /** Every member. Only for a subgroup known to be small. */
  list(): Values[] {
    let members = [constantMap(this.width, this.group.zero)];
    for (const level of this.levels) {
      const vectors = level?.reached.map((_, place) => level.valuesOf(place));
      if (vectors) members = members.flatMap((member) => vectors.map((vector) => addMaps(this.group, member, vector)));
    }
    return members;
  }

  /** Writes −a − b + a + b into `values`, and returns its term. */
  private commutator(a: Vector, b: Vector, values: Values): Term {
    const { negatives } = this.group;
    const { size, entries } = this.group.table;
    for (let i = 0; i < values.length; i++) {
      const x = a.values[i];
      const y = b.values[i];
      values[i] = entries[negatives[entries[y * size + x]] * size + entries[x * size + y]];
    }
    return commutatorTerm(a.term, b.term);
  }

  /** Adds vectors on the left to make the positions before `end` zero. Returns where that fails, or −1. */
  private sift(values: Values, end: number, used?: Term[]): number {
    const { levels } = this;
    const { zero, negatives } = this.group;
    for (let position = 0; position < end; position++) {
      if (values[position] === zero) continue;
      const level = levels[position];
      const place = level ? level.places[negatives[values[position]]] : -1;
      if (!level || place < 0) return position;
      level.addOnLeft(place, values, end);
      used?.push(level.terms[place]);
    }
    return -1;
  }

  private reduce(vector: Vector): { rest: Vector; position: number } {
    const values = vector.values.slice();
    const used: Term[] = [];
    const position = this.sift(values, this.width, used);
    return { rest: { values, term: used.reduce((term, step) => sumTerm(step, term), vector.term) }, position };
  }
}
