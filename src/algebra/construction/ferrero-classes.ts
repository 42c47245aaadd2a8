import type { Group } from '../group/group';
import { automorphismGroup, automorphisms, embeddings } from '../group/homomorphisms';
import type { Values } from '../group/maps';
import { limitText } from '../limits';
import { nonZeroOrbits, type FixedPointFreeGroup } from '../maps/fixed-point-free';
import { ascending, lexicographic, range } from '../numbers';
import { silent, type Progress } from '../progress';
import { Refusal } from '../refusal';

/** The most values of automorphisms that are held at once, so that they take 64 MB. */
const VALUE_LIMIT = 2 ** 25;

/** One automorphism for each way in which conjugating can move the generators within Φ. */
function conjugators(group: Group, { generators, elements }: FixedPointFreeGroup, progress: Progress): Values[] {
  // Φ has no fixed points, so the order of a member is the length of any of its cycles.
  const [point] = group.generators();
  function orderOf(phi: Values): number {
    let order = 1;
    for (let x = phi[point]; x !== point; x = phi[x]) order++;
    return order;
  }
  const orders = elements.map(orderOf);
  let tried = 0;
  let found: { images: Values[]; alpha: Values }[] = [{ images: [], alpha: elements[0] }];
  for (const [i, generator] of generators.entries()) {
    const source = { group, maps: generators.slice(0, i + 1) };
    const order = orderOf(generator);
    const candidates = elements.filter((_, k) => orders[k] === order);
    found = found.flatMap(({ images: earlier }) =>
      candidates.flatMap((image) => {
        progress('Images of the generators tried', ++tried);
        const images = [...earlier, image];
        const [alpha] = embeddings(source, { group, maps: images });
        return alpha ? [{ images, alpha }] : [];
      }),
    );
  }
  return found.map(({ alpha }) => alpha);
}

/**
 * The planar near-rings of a Ferrero pair (Γ, Φ) up to isomorphism. The representatives are the right identities and Φ
 * is the set of non-zero columns. So two choices of representatives give isomorphic near-rings exactly when an
 * automorphism of Γ that normalises Φ takes one to the other.
 *
 * Inside, the non-zero elements are numbered orbit by orbit, so that a choice is an ascending list of such points.
 */
export class FerreroClasses {
  readonly orbitCount: number;
  /** The order of the normaliser of Φ in Aut Γ. With one orbit it is that of Φ, which makes all choices alike already. */
  readonly symmetries: number;
  private readonly orbitSize: number;
  private readonly elements: number[];
  private readonly points: Uint16Array;
  /** The members of the normaliser as permutations of the points, one after another. */
  private readonly moves: Uint16Array;

  constructor(group: Group, phi: FixedPointFreeGroup, progress: Progress = silent) {
    const orbits = nonZeroOrbits(group, phi);
    this.orbitCount = orbits.length;
    this.orbitSize = phi.elements.length;
    const elements = (this.elements = orbits.flatMap((orbit) => orbit.toSorted(ascending)));
    const points = (this.points = new Uint16Array(group.order));
    elements.forEach((x, point) => (points[x] = point));

    if (orbits.length === 1) {
      this.symmetries = phi.elements.length;
      this.moves = new Uint16Array(this.symmetries * elements.length);
      phi.elements.forEach((alpha, i) =>
        this.moves.set(
          elements.map((x) => points[alpha[x]]),
          i * elements.length,
        ),
      );
      return;
    }
    const commuting = { group, maps: phi.generators };
    const cosets = conjugators(group, phi, progress);
    const order = automorphismGroup(commuting).order * BigInt(cosets.length);
    const limit = Math.floor(VALUE_LIMIT / group.order);
    if (order > limit)
      throw new Refusal(
        `${order.toLocaleString('en')} automorphisms normalise Φ, past the limit of ${limitText(limit)} for a group of order ${group.order}.`,
      );
    this.symmetries = Number(order);
    this.moves = new Uint16Array(this.symmetries * elements.length);
    let end = 0;
    for (const centralising of automorphisms(commuting)) {
      progress('Automorphisms listed', end / elements.length);
      for (const alpha of cosets) for (const x of elements) this.moves[end++] = points[alpha[centralising[x]]];
    }
  }

  /**
   * At i, the number of classes with i representatives, by Burnside's lemma. A choice that α keeps is a union of cycles
   * of α. From each cycle of α on the orbits it takes nothing, or one cycle of points that is no longer.
   */
  counts(): bigint[] {
    const { moves, orbitCount, orbitSize } = this;
    const length = this.elements.length;
    const types = new Map<string, { cycles: number[][]; members: bigint }>();
    for (let start = 0; start < moves.length; start += length) {
      const seen = new Uint8Array(orbitCount);
      const cycles: number[][] = [];
      for (let orbit = 0; orbit < orbitCount; orbit++) {
        let [steps, closing] = [0, 0];
        for (let o = orbit; !seen[o]; o = Math.floor(moves[start + o * orbitSize] / orbitSize), steps++) seen[o] = 1;
        if (steps === 0) continue;
        for (let point = orbit * orbitSize; point < (orbit + 1) * orbitSize; point++) {
          let image = point;
          for (let step = 0; step < steps; step++) image = moves[start + image];
          if (image === point) closing++;
        }
        if (closing > 0) cycles.push([steps, closing]);
      }
      const key = cycles.sort(lexicographic).join();
      types.set(key, { cycles, members: (types.get(key)?.members ?? 0n) + 1n });
    }
    const totals = range(orbitCount + 1).map(() => 0n);
    for (const { cycles, members } of types.values()) {
      const kept = totals.map((_, i) => (i === 0 ? members : 0n));
      for (const [steps, closing] of cycles)
        for (let i = orbitCount; i >= steps; i--) kept[i] += kept[i - steps] * BigInt(closing);
      kept.forEach((count, i) => (totals[i] += count));
    }
    return totals.map((total, i) => (i === 0 ? 0n : total / BigInt(this.symmetries)));
  }

  /** The least choice in each class with this many representatives. Every start of a least choice is itself least. */
  *choices(size: number, progress: Progress = silent): Generator<number[]> {
    const { orbitCount, orbitSize } = this;
    const chosen: number[] = [];
    let tried = 0;
    for (let point = 0; ;) {
      if (point >= (orbitCount - (size - chosen.length) + 1) * orbitSize) {
        if (chosen.length === 0) return;
        point = chosen.pop()! + 1;
        continue;
      }
      progress('Choices tried', ++tried);
      chosen.push(point);
      const isLeast = this.lowering(chosen) < 0;
      if (isLeast && chosen.length === size) yield this.elementsAt(chosen);
      if (isLeast && chosen.length < size) point += orbitSize - (point % orbitSize);
      else point = chosen.pop()! + 1;
    }
  }

  /** The choice that `choices` gives for the class of these representatives. */
  leastOf(representatives: readonly number[]): number[] {
    let chosen = representatives.map((x) => this.points[x]).sort(ascending);
    for (let start; (start = this.lowering(chosen)) >= 0;) {
      const move = this.moves.subarray(start);
      chosen = chosen.map((point) => move[point]).sort(ascending);
    }
    return this.elementsAt(chosen);
  }

  private elementsAt(chosen: readonly number[]): number[] {
    return chosen.map((point) => this.elements[point]).sort(ascending);
  }

  /** Where the first move starts that makes a choice smaller, or −1. The least point in just one of two decides. */
  private lowering(chosen: readonly number[]): number {
    const { moves } = this;
    const length = this.elements.length;
    const isChosen = new Uint8Array(length);
    for (const point of chosen) isChosen[point] = 1;
    const reachedBy = new Int32Array(length).fill(-1);
    for (let start = 0; start < moves.length; start += length) {
      let gained = length;
      for (const point of chosen) {
        const image = moves[start + point];
        reachedBy[image] = start;
        if (!isChosen[image] && image < gained) gained = image;
      }
      if (gained < length && gained < chosen.find((point) => reachedBy[point] !== start)!) return start;
    }
    return -1;
  }
}
