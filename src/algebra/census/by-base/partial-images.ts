import { OPEN } from '../partial-multiplication';
import type { BaseImages } from './base-images';

const SET = 0;

/** Part of a map π: Γ → End(Γ), with each value known by its images of the base. A subclass says what a value forces. */
export abstract class PartialImages {
  readonly maps: BaseImages;
  /** OPEN at the points with no value yet. */
  readonly pi: Int32Array;
  /** π(x) by its images of the base, from `x * width` on. */
  readonly images: Uint16Array;
  readonly width: number;
  /** The first `size` entries are the points with a value, oldest first. */
  readonly trail: Int32Array;
  size = 0;
  /** The points whose values force all the others. */
  protected generators: number[] = [];
  /** 0 until one is asked for. */
  private readonly ranks: Int32Array;
  private copy?: PartialImages;

  constructor(maps: BaseImages) {
    const { base, group } = maps;
    this.maps = maps;
    this.width = base.length;
    this.pi = new Int32Array(group.order).fill(OPEN);
    this.images = new Uint16Array(group.order * base.length);
    this.trail = new Int32Array(group.order);
    this.ranks = new Int32Array(group.order);
  }

  /** Gives an open point the endomorphism whose images start at `at`, with all that follows. On failure nothing changes. */
  extend(point: number, list: Uint16Array, at: number): boolean {
    const { images, width, size } = this;
    for (let i = 0; i < width; i++) images[point * width + i] = list[at + i];
    if (this.close(point)) return true;
    this.retract(size);
    return false;
  }

  /** Goes back to when this many points had a value. */
  retract(size: number): void {
    const { pi, trail, generators } = this;
    while (this.size > size) pi[trail[--this.size]] = OPEN;
    while (generators.length > 0 && pi[generators[generators.length - 1]] === OPEN) generators.pop();
  }

  /** A place to try values in, as this one was at an earlier size. It lasts until the next call. */
  earlier(size: number): PartialImages {
    if (size === this.size) return this;
    const copy = (this.copy ??= this.twin());
    copy.pi.set(this.pi);
    copy.images.set(this.images);
    copy.trail.set(this.trail);
    copy.generators = [...this.generators];
    copy.size = this.size;
    copy.retract(size);
    return copy;
  }

  /** The size of the image of π(point). */
  rank(point: number): number {
    const { maps, images, width, ranks } = this;
    if (ranks[point] > 0) return ranks[point];
    const { order, zero } = maps.group;
    let kernel = 0;
    for (let x = 0; x < order; x++) if (maps.apply(images, point * width, x) === zero) kernel++;
    return (ranks[point] = order / kernel);
  }

  /** Readies the value that was added last, at this point, for more to be added after it. */
  abstract keep(point: number): void;

  /** Marks a point as having a value, and returns where its images go. */
  protected settle(point: number): number {
    this.pi[(this.trail[this.size++] = point)] = SET;
    this.ranks[point] = 0;
    return point * this.width;
  }

  /** Marks a point whose images are written, and adds what follows. False if that clashes. */
  protected abstract close(point: number): boolean;

  protected abstract twin(): PartialImages;
}
