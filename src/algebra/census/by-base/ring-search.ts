import type { Group } from '../../group/group';
import { automorphismGroup, withoutMaps } from '../../group/homomorphisms';
import { elementColours } from '../../group/invariants';
import type { Values } from '../../group/maps';
import { OPEN } from '../partial-multiplication';
import { BaseImages } from './base-images';
import { Growing } from './growing';
import { identities } from './identities';
import { Moves } from './moves';
import { PartialImages } from './partial-images';
import { completions, type FoundClass, type Run } from './sifting-search';

/**
 * Part of a ring's multiplication. There π is additive, so the points with a value form a subgroup, and the associative
 * law need only hold for pairs of its generators.
 */
class PartialRing extends PartialImages {
  constructor(maps: BaseImages) {
    super(maps);
    const at = this.settle(maps.group.zero);
    this.images.fill(maps.group.zero, at, at + this.width);
  }

  keep(): void {}

  protected twin(): PartialRing {
    return new PartialRing(this.maps);
  }

  protected close(added: number): boolean {
    const { generators } = this;
    const old = generators.length;
    if (!this.adjoin(added)) return false;
    for (let i = old; i < generators.length; i++)
      for (let j = 0; j <= i; j++)
        if (!this.multiply(generators[i], generators[j]) || !this.multiply(generators[j], generators[i])) return false;
    return true;
  }

  /** Sets or checks π(π(c)(b)) = π(c)∘π(b). */
  private multiply(b: number, c: number): boolean {
    const { maps, pi, images, width } = this;
    const point = maps.apply(images, c * width, b);
    const isOpen = pi[point] === OPEN;
    for (let i = 0; i < width; i++) {
      const image = maps.apply(images, c * width, images[b * width + i]);
      if (isOpen) images[point * width + i] = image;
      else if (images[point * width + i] !== image) return false;
    }
    return !isOpen || this.adjoin(point);
  }

  /** Adds one coset of the known subgroup after another, until a multiple of the new point falls into it. */
  private adjoin(added: number): boolean {
    const { maps, pi, images, width, trail } = this;
    const { group } = maps;
    this.generators.push(added);
    this.settle(added);
    for (let next = 1; next < this.size; next++) {
      const point = group.add(trail[next], added);
      const isOpen = pi[point] === OPEN;
      if (isOpen) this.settle(point);
      for (let i = 0; i < width; i++) {
        const image = group.add(images[trail[next] * width + i], images[added * width + i]);
        if (isOpen) images[point * width + i] = image;
        else if (images[point * width + i] !== image) return false;
      }
    }
    return true;
  }
}

const DEALING_DEPTH = 1;

function listed({ base }: BaseImages, endomorphisms: Iterable<Values>): Growing {
  const list = new Growing();
  for (const f of endomorphisms) list.appendImages(base, (g) => f[g]);
  return list;
}

/** One ring from each isomorphism class, on a group with more than one element. */
export function* ringClasses(group: Group, run: Run): Generator<FoundClass> {
  if (!group.isAbelian()) return;
  const maps = new BaseImages(group, group.generators()[0]);
  function* all(colours?: Int32Array): Generator<Values> {
    for (const x of group.elements()) yield* maps.sending(x, group.elements(), colours);
  }
  const moves = new Moves(maps, all(elementColours(group)), automorphismGroup(withoutMaps(group)).order);
  const values = listed(maps, all());
  const points = moves.branchingOrder();
  const partial = new PartialRing(maps);
  yield* completions({ partial, points, valuesOf: () => values, moves, dealingDepth: DEALING_DEPTH }, run);
}

/** One ring from each class with an identity u, where π(u) = id and π(x)(u) = x. */
export function* unitalRingClasses(group: Group, run: Run): Generator<FoundClass> {
  if (!group.isAbelian()) return;
  for (const { maps, fixing } of identities(group)) {
    const [u] = maps.base;
    const moves = new Moves(maps, maps.sending(u, group.elements(), elementColours(group)), fixing.order);
    const partial = new PartialRing(maps);
    partial.extend(u, Uint16Array.from(maps.base), 0);
    const valuesOf = (x: number): Growing => listed(maps, maps.sending(x, group.elements()));
    yield* completions({ partial, points: moves.branchingOrder(), valuesOf, moves, dealingDepth: DEALING_DEPTH }, run);
  }
}
