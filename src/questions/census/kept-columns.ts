import { mix } from '../../algebra/group/invariants';
import type { Table } from '../../algebra/table/table';

/** The different columns of many multiplication tables, each held once. */
export class KeptColumns {
  /** The size of the image of each. */
  readonly ranks: number[] = [];
  private readonly values: number[] = [];
  /** By a hash, or by the next free number after it. */
  private readonly places = new Map<number, number>();

  /** The place of the map a ↦ a·b, which is added if it is new. */
  place({ size, entries }: Table, b: number): number {
    const { places, values, ranks } = this;
    let key = 0;
    for (let a = 0; a < size; a++) key = mix(key, entries[a * size + b]);
    for (key &= 0x3fffffff; places.has(key); key++) {
      const place = places.get(key)!;
      let a = 0;
      while (a < size && values[place * size + a] === entries[a * size + b]) a++;
      if (a === size) return place;
    }
    for (let a = 0; a < size; a++) values.push(entries[a * size + b]);
    places.set(key, ranks.length);
    return ranks.push(new Set(values.slice(-size)).size) - 1;
  }

  /** One column after another. */
  flat(): Uint16Array {
    return Uint16Array.from(this.values);
  }
}
