import { OPEN } from '../partial-multiplication';
import type { BaseImages } from './base-images';
import { PartialImages } from './partial-images';

/**
 * Part of a multiplication whose identity u is the first of the base. Since π(x)(u) = x, the known values of π form a
 * monoid of endomorphisms with at most one member for each image of u, and that is all that the associative law asks.
 */
export class PartialMonoid extends PartialImages {
  /** All the values of each generator, one row after another. */
  private readonly rows: Uint16Array;

  constructor(maps: BaseImages, rows: Uint16Array = new Uint16Array(maps.group.order ** 2)) {
    super(maps);
    this.rows = rows;
    this.images.set(maps.base, this.settle(maps.base[0]));
  }

  keep(point: number): void {
    const { maps, rows, images, width } = this;
    const { order } = maps.group;
    const start = (this.generators.push(point) - 1) * order;
    for (let x = 0; x < order; x++) rows[start + x] = maps.apply(images, point * width, x);
  }

  protected twin(): PartialMonoid {
    return new PartialMonoid(this.maps, this.rows);
  }

  protected close(added: number): boolean {
    const { maps, pi, images, width, trail, rows, size } = this;
    const { order } = maps.group;
    const rowsEnd = this.generators.length * order;
    const at = this.settle(added);
    // The old generators are quick to apply, so they go first, and the new one follows a point at a time.
    for (let next = size, followed = 1; followed < this.size;) {
      if (next < this.size) {
        const from = trail[next++] * width;
        for (let row = 0; row < rowsEnd; row += order) {
          const point = rows[row + images[from]];
          const to = point * width;
          if (pi[point] === OPEN) {
            this.settle(point);
            for (let i = 0; i < width; i++) images[to + i] = rows[row + images[from + i]];
          } else for (let i = 1; i < width; i++) if (images[to + i] !== rows[row + images[from + i]]) return false;
        }
      }
      const from = trail[followed++] * width;
      const point = maps.apply(images, at, images[from]);
      const to = point * width;
      if (pi[point] === OPEN) {
        this.settle(point);
        for (let i = 0; i < width; i++) images[to + i] = maps.apply(images, at, images[from + i]);
      } else
        for (let i = 1; i < width; i++) if (images[to + i] !== maps.apply(images, at, images[from + i])) return false;
    }
    return true;
  }
}
