import { lazy } from '../lazy';
import { mod, range } from '../numbers';
import { Refusal } from '../refusal';
import { associativityFailure, elementWithoutInverse, identityOf } from '../table/laws';
import { row, type Table } from '../table/table';
import { span, type Ambient } from './closure';

/** A finite group, always written additively. Its zero need not be element 0, and + need not commute. */
export class Group implements Ambient {
  readonly order: number;
  readonly table: Table;
  readonly names: readonly string[];
  readonly zero: number;
  readonly negatives: Uint16Array;
  private readonly sums: Uint16Array;

  /** Trusts that the table is a group's. `checkedGroup` does not. */
  constructor(table: Table, names?: readonly string[]) {
    this.order = table.size;
    this.table = table;
    this.sums = table.entries;
    this.names = names ?? range(table.size).map(String);
    this.zero = row(table, 0).indexOf(0);
    this.negatives = new Uint16Array(table.size);
    for (let a = 0; a < table.size; a++)
      this.negatives[a] = table.entries.indexOf(this.zero, a * table.size) % table.size;
  }

  add(a: number, b: number): number {
    return this.sums[a * this.order + b];
  }

  negate(a: number): number {
    return this.negatives[a];
  }

  /** −a + b */
  difference(a: number, b: number): number {
    return this.add(this.negatives[a], b);
  }

  /** −g + x + g */
  conjugate(x: number, g: number): number {
    return this.add(this.difference(g, x), g);
  }

  /** −a − b + a + b */
  commutator(a: number, b: number): number {
    return this.difference(this.add(b, a), this.add(a, b));
  }

  /** x + … + x, k times, for any integer k. */
  multiple(k: number, x: number): number {
    let result = this.zero;
    for (let rest = mod(k, this.order); rest > 0; rest >>= 1, x = this.add(x, x))
      if (rest & 1) result = this.add(result, x);
    return result;
  }

  readonly elements = lazy((): readonly number[] => range(this.order));

  readonly elementOrders = lazy((): readonly number[] =>
    this.elements().map((x) => {
      let order = 1;
      for (let multiple = x; multiple !== this.zero; multiple = this.add(multiple, x)) order++;
      return order;
    }),
  );

  /** A few generators, those of large order first. */
  readonly generators = lazy((): readonly number[] => this.generatorsOf(this.elements()));

  readonly isAbelian = lazy((): boolean => this.nonCommutingPair(this.generators()) === null);

  /** Generators for the subgroup with these elements, none of which can be left out. Those of least `cost` are preferred. */
  generatorsOf(elements: readonly number[], cost: (x: number) => number = () => 0): number[] {
    const orders = this.elementOrders();
    const whole = span(
      this,
      elements.toSorted((a, b) => cost(a) - cost(b) || orders[b] - orders[a] || a - b),
    );
    let kept = whole.generators;
    for (const candidate of whole.generators.slice(0, -1)) {
      const others = kept.filter((g) => g !== candidate);
      if (span(this, others).order === whole.order) kept = others;
    }
    return kept;
  }

  nonCommutingPair(elements: readonly number[]): [number, number] | null {
    for (const a of elements) for (const b of elements) if (this.add(a, b) !== this.add(b, a)) return [a, b];
    return null;
  }
}

/** The group with this closed table, or a refusal that shows which axiom fails. */
export function checkedGroup(table: Table, names: readonly string[] = range(table.size).map(String)): Group {
  const triple = associativityFailure(table);
  if (triple)
    throw new Refusal(`This is not a group: ${associativityMessage(table, names, triple)}`, { witness: triple });
  const identity = identityOf(table);
  if (identity === null) throw new Refusal('This is not a group: no element is an identity.');
  const lonely = elementWithoutInverse(table, identity);
  if (lonely !== null) throw new Refusal(`This is not a group: ${names[lonely]} has no inverse.`, { witness: lonely });
  return new Group(table, names);
}

export function associativityMessage(table: Table, names: readonly string[], [a, b, c]: number[]): string {
  const times = (x: number, y: number): number => table.entries[x * table.size + y];
  const [left, right] = [names[times(times(a, b), c)], names[times(a, times(b, c))]];
  const [x, y, z] = [names[a], names[b], names[c]];
  return `the operation is not associative, since (${x}·${y})·${z} = ${left} but ${x}·(${y}·${z}) = ${right}.`;
}
