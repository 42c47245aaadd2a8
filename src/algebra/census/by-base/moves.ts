import type { Values } from '../../group/maps';
import { limitText } from '../../limits';
import { range } from '../../numbers';
import { Refusal } from '../../refusal';
import { branchingOrder, type Symmetries } from '../least-in-orbit';
import type { BaseImages } from './base-images';
import { Growing } from './growing';
import type { PartialImages } from './partial-images';

/** The most values of automorphisms that are held, so that they take 128 MB. */
const VALUE_LIMIT = 2 ** 26;

/** The most automorphisms of a group of this order that are held. */
export const moveLimit = (order: number): number => Math.floor(VALUE_LIMIT / order);

/** A group of automorphisms of Γ without its identity, held whole for isomorph rejection. */
export class Moves {
  /** Automorphism α has its values from `α * order` on. */
  readonly values: Uint16Array;
  private readonly inverses: Int32Array;
  private readonly maps: BaseImages;

  /** `most` is a bound on the number of automorphisms. */
  constructor(maps: BaseImages, automorphisms: Iterable<Values>, most: bigint) {
    const { group, base } = maps;
    const { order } = group;
    const limit = moveLimit(order);
    if (most > limit)
      throw new Refusal(
        `The search would compare each table under ${most.toLocaleString('en')} automorphisms, past the limit of ` +
          `${limitText(limit)} for a group of order ${order}.`,
      );
    const values = new Uint16Array(Number(most) * order);
    const numbers = new Map<string, number>();
    const keyOf = (image: (g: number) => number): string => String.fromCharCode(...base.map(image));
    for (const alpha of automorphisms) {
      if (base.every((g) => alpha[g] === g)) continue;
      values.set(alpha, numbers.size * order);
      numbers.set(
        keyOf((g) => alpha[g]),
        numbers.size,
      );
    }
    this.maps = maps;
    this.values = values.subarray(0, numbers.size * order);
    this.inverses = new Int32Array(numbers.size).map((_, alpha) =>
      numbers.get(keyOf((g) => values.indexOf(g, alpha * order) - alpha * order))!,
    );
  }

  branchingOrder(): number[] {
    return branchingOrder(this.maps.group.order, this.values, range(this.inverses.length));
  }

  /**
   * The values of each point, from those of one point in each orbit: if f is a value of x, then α∘f∘α⁻¹ is one of αx. A
   * list lasts until the next call.
   */
  spread(valuesOf: (point: number) => Growing): (point: number) => Growing {
    const { values, maps } = this;
    const { order } = maps.group;
    const origins = new Map<number, { list: Growing; start?: number }>();
    const moved = new Growing();
    return (point) => {
      if (!origins.has(point)) {
        const list = valuesOf(point);
        for (let start = 0; start < values.length; start += order) origins.set(values[start + point], { list, start });
        origins.set(point, { list });
      }
      const { list, start } = origins.get(point)!;
      if (start === undefined) return list;
      moved.length = 0;
      moved.append(list.items, 0, list.length);
      const sources = maps.base.map((g) => values.indexOf(g, start) - start);
      for (let at = 0; at < moved.length; at += sources.length)
        for (let i = 0; i < sources.length; i++)
          moved.items[at + i] = values[start + maps.apply(list.items, at, sources[i])];
      return moved;
    };
  }

  actingOn(partial: PartialImages): Symmetries {
    const { images, width } = partial;
    const { maps, values, inverses } = this;
    const { base } = maps;
    const { order } = maps.group;
    return {
      count: inverses.length,
      source: (alpha, x) => values[inverses[alpha] * order + x],
      rank: (x) => partial.rank(x),
      compare(alpha, source, x) {
        for (let i = 0; i < width; i++) {
          const moved =
            values[alpha * order + maps.apply(images, source * width, values[inverses[alpha] * order + base[i]])];
          if (moved !== images[x * width + i]) return images[x * width + i] - moved;
        }
        return 0;
      },
    };
  }
}
