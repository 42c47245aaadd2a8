import type { Group } from '../group/group';
import { repeat, type Term } from '../identity/term';
import type { Slot } from './formula';

/** How a register is read. A variable that is only ever a right factor matters only through its column. */
export const Use = { leftFactor: 1, rightFactor: 2, other: 4 };

/** The look-ups that are due when one variable changes. Each is four numbers: r[0] = memory[1 + r[2]·n + r[3]]. */
export interface Scope {
  code: number[];
  known: Map<string, number>;
}

/** The register that holds the number 0, which is the row of a table with one row. */
const FIRST_ROW = 0;

/**
 * Lays terms out as look-ups in one array, which holds the sums, the products, the negatives and then the maps. A
 * subterm is computed once, in the loop of its innermost variable.
 */
export class Registers {
  /** What each register holds at the start. */
  readonly initial = [0];
  readonly uses = [0];
  readonly scopes: Scope[] = [{ code: [], known: new Map() }];
  readonly one: number;
  readonly timesAt: number;
  readonly negativesAt: number;
  memorySize: number;
  private readonly depths = [0];
  /** For each slot in scope, its register, or for a map its place in the memory. */
  private readonly places = new Map<number, { place: number; depth: number }>();
  private readonly slots: readonly Slot[];
  private readonly group: Group;
  private readonly reversed: boolean;

  constructor(slots: readonly Slot[], group: Group, reversed: boolean) {
    [this.slots, this.group, this.reversed] = [slots, group, reversed];
    this.timesAt = group.order ** 2;
    this.negativesAt = 2 * this.timesAt;
    this.memorySize = this.negativesAt + group.order;
    this.one = this.allocate(0);
  }

  /** Gives a variable its place, in the innermost scope. */
  bind(slot: number, isMap: boolean): number {
    const depth = this.scopes.length - 1;
    const place = isMap ? (this.memorySize += this.group.order) - this.group.order : this.allocate(depth);
    this.places.set(slot, { place, depth });
    return place;
  }

  /** The register that will hold the value of a term. */
  of(term: Term): number {
    const add = (a: number, b: number): number => this.lookUp(0, a, b);
    const multiply = (a: number, b: number): number => this.lookUp(this.timesAt, a, b);
    switch (term.kind) {
      case 'zero':
        return this.allocate(0, this.group.zero);
      case 'one':
        return this.one;
      case 'constant':
        return this.allocate(0, term.element);
      case 'variable': {
        const slot = this.slots[term.index];
        if (!('map' in slot)) return this.places.get(term.index)!.place;
        const { place, depth } = this.places.get(slot.map)!;
        return this.lookUp(place, FIRST_ROW, this.of(slot.at), depth);
      }
      case 'power':
        return repeat(this.of(term.of), term.count, multiply);
      case 'multiple': {
        if (term.count === 0) return this.allocate(0, this.group.zero);
        const sum = repeat(this.of(term.of), Math.abs(term.count), add);
        return term.count > 0 ? sum : this.lookUp(this.negativesAt, FIRST_ROW, sum);
      }
      default: {
        const parts = term.parts.map((part) => this.of(part));
        return term.kind === 'sum' ? parts.reduce(add) : (this.reversed ? parts.reverse() : parts).reduce(multiply);
      }
    }
  }

  private allocate(depth: number, value = 0): number {
    this.depths.push(depth);
    this.uses.push(0);
    return this.initial.push(value) - 1;
  }

  private lookUp(table: number, a: number, b: number, tableDepth = 0): number {
    this.uses[a] |= table === this.timesAt ? Use.leftFactor : Use.other;
    this.uses[b] |= table === this.timesAt ? Use.rightFactor : Use.other;
    const depth = Math.max(this.depths[a], this.depths[b], tableDepth);
    const { code, known } = this.scopes[depth];
    const key = `${table} ${a} ${b}`;
    if (!known.has(key)) {
      known.set(key, this.allocate(depth));
      code.push(known.get(key)!, table, a, b);
    }
    return known.get(key)!;
  }
}
