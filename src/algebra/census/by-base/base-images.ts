import { span } from '../../group/closure';
import type { Group } from '../../group/group';
import { withoutMaps } from '../../group/homomorphisms';
import type { Values } from '../../group/maps';
import { PartialHomomorphism } from '../../group/partial-homomorphism';

/**
 * Endomorphisms known only by their images of a base: generators of Γ that start with a chosen element u. That takes a
 * few numbers each, where a table of End(Γ) takes |Γ|.
 */
export class BaseImages {
  readonly group: Group;
  readonly base: Int32Array;
  private readonly sums: Uint16Array;
  /** k·x is at `k * order + x`. */
  private readonly multiples: Uint16Array;
  /** Each x is a short sum of multiples of the base. Its terms are the pairs from `starts[x]` on: a place, and k·order. */
  private readonly terms: Int32Array;
  private readonly starts: Int32Array;

  constructor(group: Group, u: number) {
    const { order } = group;
    const orders = group.elementOrders();
    this.group = group;
    this.base = Int32Array.from(span(group, [u, ...group.generators()]).generators);
    this.sums = group.table.entries;
    this.multiples = new Uint16Array(Math.max(...orders) * order).fill(group.zero);
    for (let at = order; at < this.multiples.length; at++)
      this.multiples[at] = group.add(this.multiples[at - order], at % order);
    const words = new Map([[group.zero, [] as number[]]]);
    for (const [x, word] of words)
      this.base.forEach((g, place) => {
        for (let k = 1; k < orders[g]; k++) {
          const sum = group.add(x, this.multiples[k * order + g]);
          if (!words.has(sum)) words.set(sum, [...word, place, k * order]);
        }
      });
    this.terms = Int32Array.from(group.elements().flatMap((x) => words.get(x)!));
    this.starts = new Int32Array(order + 1);
    for (let x = 0; x < order; x++) this.starts[x + 1] = this.starts[x] + words.get(x)!.length;
  }

  /** f(x), where f's images of the base start at `at`. */
  apply(images: Uint16Array, at: number, x: number): number {
    const { terms, multiples, sums } = this;
    const { order, zero } = this.group;
    let sum = zero;
    for (let i = this.starts[x], end = this.starts[x + 1]; i < end; i += 2)
      sum = sums[sum * order + multiples[terms[i + 1] + images[at + terms[i]]]];
    return sum;
  }

  /**
   * The endomorphisms with u ↦ x whose other images of the base are among the targets. With colours, only the
   * automorphisms that keep them. The values of each are overwritten by the next.
   */
  *sending(x: number, targets: readonly number[], colours?: Int32Array): Generator<Values> {
    const { group, base } = this;
    const orders = group.elementOrders();
    const partial = new PartialHomomorphism(withoutMaps(group), withoutMaps(group), colours && [colours, colours]);
    function* choose(place: number): Generator<Values> {
      const size = partial.domain.length;
      for (const image of place === 0 ? [x] : targets) {
        if (orders[base[place]] % orders[image] !== 0 || !partial.extend(base[place], image)) continue;
        if (place + 1 === base.length) yield partial.values;
        else yield* choose(place + 1);
        partial.retract(size);
      }
    }
    yield* choose(0);
  }
}
