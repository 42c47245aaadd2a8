import { labelText } from '../../../algebra/census/label';
import { range } from '../../../algebra/numbers';
import type { Table } from '../../../algebra/table/table';
import type { CensusPart } from '../../../questions/census/gallery';
import type { ListedGroup } from './listing';
import type { Wishes } from './wishes';

/** A class that some part of the census has kept. */
export interface Entry {
  part: CensusPart;
  index: number;
}

/** Reads the merged parts of a census through the wishes. */
export class Sieve {
  private readonly parts: readonly CensusPart[];
  private readonly properties: readonly string[];
  private readonly wanted: number;
  private readonly unwanted: number;
  private byRarity?: string[];

  constructor(parts: readonly CensusPart[], { wanted, unwanted }: Wishes) {
    this.parts = parts;
    this.properties = parts[0]?.properties ?? [];
    const maskOf = (names: string[]): number => names.reduce((mask, name) => mask | this.bit(name), 0);
    this.wanted = maskOf(wanted);
    this.unwanted = maskOf(unwanted);
  }

  found(): number {
    return this.tally(0, 0);
  }

  matching(): number {
    return this.tally(this.wanted, this.unwanted);
  }

  /** How many would match if the wish for this property were this one. Undefined if the census has not tested it. */
  matchingIf(name: string, value: boolean): number | undefined {
    const bit = this.bit(name);
    if (bit === 0 && this.parts.length > 0) return undefined;
    const [wanted, unwanted] = [this.wanted & ~bit, this.unwanted & ~bit];
    return value ? this.tally(wanted | bit, unwanted) : this.tally(wanted, unwanted | bit);
  }

  /** The kept classes that match, in bundles of equal weight, the heaviest first. */
  bundles(): Entry[][] {
    const byWeight: Entry[][] = [];
    for (const part of this.parts)
      part.masks.forEach((mask, index) => {
        if (fits(mask, this.wanted, this.unwanted)) (byWeight[part.weights[index]] ??= []).push({ part, index });
      });
    return Object.values(byWeight).reverse();
  }

  /** The properties of a class, the rarest on this group first. */
  propertiesOf({ part, index }: Entry): string[] {
    this.byRarity ??= this.properties
      .toReversed()
      .map((name) => ({ name, having: this.tally(this.bit(name), 0) }))
      .sort((a, b) => a.having - b.having)
      .map(({ name }) => name);
    return this.byRarity.filter((name) => part.masks[index] & this.bit(name));
  }

  private bit(name: string): number {
    return this.properties.includes(name) ? 1 << this.properties.indexOf(name) : 0;
  }

  private tally(wanted: number, unwanted: number): number {
    let total = 0;
    for (const { tallies } of this.parts)
      for (const [mask, count] of tallies) if (fits(mask, wanted, unwanted)) total += count;
    return total;
  }
}

const fits = (mask: number, wanted: number, unwanted: number): boolean =>
  (mask & wanted) === wanted && (mask & unwanted) === 0;

const productIn = ({ part, index }: Entry, size: number, a: number, b: number): number =>
  part.columns[part.pis[index * size + b] * size + a];

/**
 * A stretch of the gallery. Within a bundle the tables are in dictionary order, so a page does not depend on how the
 * search was shared out. Only the bundles that the stretch meets are sorted.
 */
export function stretchOf(bundles: readonly Entry[][], size: number, start: number, end: number): Entry[] {
  function compare(first: Entry, second: Entry): number {
    for (let b = 0; b < size; b++)
      for (let a = 0; a < size; a++) {
        const difference = productIn(first, size, a, b) - productIn(second, size, a, b);
        if (difference !== 0) return difference;
      }
    return 0;
  }
  let passed = 0;
  return bundles.flatMap((bundle) => {
    const [from, to] = [Math.max(0, start - passed), end - passed];
    passed += bundle.length;
    return from < bundle.length && to > 0 ? bundle.sort(compare).slice(from, to) : [];
  });
}

export function tableOf(entry: Entry): Table {
  const size = entry.part.order;
  const entries = new Uint16Array(size * size);
  for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) entries[a * size + b] = productIn(entry, size, a, b);
  return { size, entries };
}

export const labelOf = ({ part: { series, places }, index }: Entry): string | null =>
  series && places[index] ? labelText({ scope: series.scope, id: [...series.id, places[index]] }) : null;

/** The class on the group's own elements. It holds the multiplication, so it does not depend on the order of the search. */
export function spelledOut(entry: Entry, { expression, isResidues }: ListedGroup): string {
  const { size, entries } = tableOf(entry);
  const row = (a: number): string => entries.subarray(a * size, (a + 1) * size).join();
  if (isResidues) return `cyclic(${row(1 % size)})`;
  return `nearring(${expression}, [${range(size)
    .map((a) => `[${row(a)}]`)
    .join()}])`;
}

export const expressionOf = (entry: Entry, group: ListedGroup): string => labelOf(entry) ?? spelledOut(entry, group);
