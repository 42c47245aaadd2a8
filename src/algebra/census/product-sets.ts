import { range } from '../numbers';
import type { EndomorphismMonoid } from './endomorphism-monoid';
import { OPEN } from './partial-multiplication';

/** A set that the products of a near-ring could fill: a union of images of endomorphisms. */
export interface ProductSet {
  /** 1 at each of its points. */
  has: Uint8Array;
  /** The automorphisms that keep it. */
  keeping: number[];
}

/** The distinct images of the endomorphisms. The identity constrains nothing, so it counts as having the image 0. */
export class Images {
  readonly sets: number[][] = [];
  /** The position in `sets` of each endomorphism's image. */
  readonly of: Int32Array;

  constructor(monoid: EndomorphismMonoid, zero: number) {
    const places = new Map<string, number>();
    const has = new Uint8Array(monoid.order);
    this.of = new Int32Array(monoid.size).map((_, f) => {
      has.fill(0);
      for (const x of f === monoid.identity ? [zero] : monoid.map(f)) has[x] = 1;
      const key = String.fromCharCode.apply(null, has as unknown as number[]);
      if (!places.has(key)) places.set(key, this.sets.push(range(has.length).filter((x) => has[x])) - 1);
      return places.get(key)!;
    });
  }
}

/** Tells whether some images fill a set R that holds them all. */
export class Cover {
  /** The points that are not in R. */
  readonly outside: number[];
  private readonly images: Images;
  private readonly has: Uint8Array;
  private readonly inside: boolean[];
  /** A point or an image is covered when it has the number of the present round. */
  private readonly points: Float64Array;
  private readonly seen: Float64Array;
  private round = 0;
  private lacking = 0;

  constructor(images: Images, has: Uint8Array) {
    this.images = images;
    this.has = has;
    this.outside = range(has.length).filter((x) => !has[x]);
    this.inside = images.sets.map((image) => image.every((x) => has[x]));
    this.points = new Float64Array(has.length);
    this.seen = new Float64Array(images.sets.length);
  }

  holdsImageOf(f: number): boolean {
    return this.inside[this.images.of[f]];
  }

  isFilledBy(pi: Int32Array, more?: Int32Array): boolean {
    this.round++;
    this.lacking = this.has.length - this.outside.length;
    return this.add(pi) || (more !== undefined && this.add(more));
  }

  missedBy(pi: Int32Array): number[] {
    return this.isFilledBy(pi) ? [] : range(pi.length).filter((x) => this.has[x] && this.points[x] !== this.round);
  }

  private add(maps: Int32Array): boolean {
    const { images, points, seen, round } = this;
    for (let i = 0; i < maps.length && this.lacking > 0; i++) {
      if (maps[i] === OPEN || seen[images.of[maps[i]]] === round) continue;
      seen[images.of[maps[i]]] = round;
      for (const x of images.sets[images.of[maps[i]]]) {
        if (points[x] !== round) this.lacking--;
        points[x] = round;
      }
    }
    return this.lacking === 0;
  }
}

/** The greatest set in the orbit of this one, reading from the first point. */
function greatestMoved(
  { order, values }: EndomorphismMonoid,
  automorphisms: readonly number[],
  has: Uint8Array,
): Uint8Array {
  const best = has.slice();
  for (const alpha of automorphisms) {
    let x = 0;
    while (x < order && has[values[alpha * order + x]] === best[x]) x++;
    if (x < order && best[x] === 0) for (; x < order; x++) best[x] = has[values[alpha * order + x]];
  }
  return best;
}

/** One union of images from each orbit of the automorphisms, and Γ itself last. */
export function* productSets(
  monoid: EndomorphismMonoid,
  images: Images,
  automorphisms: number[],
): Generator<ProductSet> {
  const { order, values } = monoid;
  const whole = new Uint8Array(order).fill(1);
  const found = new Map<string, Uint8Array>();
  const tried = new Set<string>([whole.join('')]);
  function extend(from: Uint8Array): void {
    for (const image of images.sets) {
      const has = from.slice();
      for (const x of image) has[x] = 1;
      const key = has.join('');
      if (tried.has(key)) continue;
      tried.add(key);
      const best = greatestMoved(monoid, automorphisms, has);
      found.set(best.join(''), best);
    }
  }
  extend(new Uint8Array(order));
  for (const has of found.values()) {
    yield {
      has,
      keeping: automorphisms.filter((alpha) => has.every((held, x) => has[values[alpha * order + x]] === held)),
    };
    extend(has);
  }
  yield { has: whole, keeping: automorphisms };
}
