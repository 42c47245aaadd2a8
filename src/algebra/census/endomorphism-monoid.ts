import { countEndomorphisms } from '../group/endomorphism-tree';
import type { Group } from '../group/group';
import { endomorphisms, withoutMaps } from '../group/homomorphisms';
import { invertMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { Refusal } from '../refusal';
import { tabulate, type Table } from '../table/table';

/** The most endomorphisms that are held at once, so that their values take 32 MB. */
export const monoidLimit = ({ order }: Group): number => Math.floor(2 ** 24 / order);

/** A monoid up to this size keeps its multiplication table. */
const TABLE_LIMIT = 512;

/** A monoid of endomorphisms of Γ, which are numbered so that a search handles only integers. */
export class EndomorphismMonoid {
  readonly order: number;
  readonly size: number;
  /** f(x) is at `f * order + x`. */
  readonly values: Uint16Array;
  /** The number of elements in each image. */
  readonly ranks: Uint16Array;
  readonly identity: number;
  private readonly base: Int32Array;
  /** Leads from the images of the generators, one a level, to the endomorphism's number. */
  private readonly trie: Int32Array;
  private readonly products: Uint16Array | null;

  /** The maps must be closed under composition and include the identity. */
  constructor(group: Group, maps: Iterable<Values>, size: number) {
    const { order } = group;
    this.order = order;
    this.size = size;
    this.values = new Uint16Array(this.size * order);
    this.ranks = new Uint16Array(this.size);
    this.base = Int32Array.from(group.generators());
    const trie: number[] = new Array<number>(order).fill(0);
    let f = 0;
    for (const map of maps) {
      this.values.set(map, f * order);
      let kernel = 0;
      for (let x = 0; x < order; x++) if (map[x] === group.zero) kernel++;
      this.ranks[f] = order / kernel;
      let node = 0;
      for (let level = 0; level < this.base.length; level++) {
        const slot = node + map[this.base[level]];
        if (level === this.base.length - 1) trie[slot] = f;
        else if (trie[slot] === 0) {
          trie[slot] = trie.length;
          for (let x = 0; x < order; x++) trie.push(0);
        }
        node = trie[slot];
      }
      f++;
    }
    this.trie = Int32Array.from(trie);
    this.identity = this.numberOf(group.elements());
    this.products = this.size > TABLE_LIMIT ? null : tabulate(this.size, (g, h) => this.lookUpProduct(g, h)).entries;
  }

  map(f: number): Values {
    return this.values.subarray(f * this.order, (f + 1) * this.order);
  }

  numberOf(map: ArrayLike<number>): number {
    return this.base.reduce((node, x) => this.trie[node + map[x]], 0);
  }

  inverse(automorphism: number): number {
    return this.numberOf(invertMap(this.map(automorphism)));
  }

  /** f after g. */
  compose(f: number, g: number): number {
    return this.products ? this.products[f * this.size + g] : this.lookUpProduct(f, g);
  }

  private lookUpProduct(f: number, g: number): number {
    const { base, trie, values, order } = this;
    let node = 0;
    for (let i = 0; i < base.length; i++) node = trie[node + values[f * order + values[g * order + base[i]]]];
    return node;
  }

  /** f after g after h. */
  composeThree(f: number, g: number, h: number): number {
    const { base, trie, values, order } = this;
    let node = 0;
    for (let i = 0; i < base.length; i++)
      node = trie[node + values[f * order + values[g * order + values[h * order + base[i]]]]];
    return node;
  }

  /** The multiplication a·b = π(b)(a). */
  tableOf(pi: ArrayLike<number>): Table {
    const { order, values } = this;
    const entries = new Uint16Array(order * order);
    for (let b = 0; b < order; b++) for (let a = 0; a < order; a++) entries[a * order + b] = values[pi[b] * order + a];
    return { size: order, entries };
  }
}

const endomorphismCount = perObject((group: Group): bigint => countEndomorphisms(withoutMaps(group)));

export const hasFewEndomorphisms = (group: Group): boolean => endomorphismCount(group) <= monoidLimit(group);

/** End(Γ), in dictionary order of the images of Γ's generators. On Zₙ, number k is x ↦ kx. */
export const endomorphismMonoid = perObject((group: Group): EndomorphismMonoid => {
  const count = endomorphismCount(group);
  if (!hasFewEndomorphisms(group))
    throw new Refusal(
      `This group has ${count.toLocaleString('en')} endomorphisms, past the census's limit of ` +
        `${monoidLimit(group).toLocaleString('en')} for a group of order ${group.order}.`,
    );
  return new EndomorphismMonoid(group, endomorphisms(withoutMaps(group)), Number(count));
});
