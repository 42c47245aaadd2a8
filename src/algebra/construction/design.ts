import type { Group } from '../group/group';
import { keyOf } from '../group/maps';
import { ascending } from '../numbers';

/** The translates B + g of some base blocks, as a design on the elements of a group. */
export interface Design {
  /** The numbers of points and of blocks, of blocks through a point, and of points on a block. */
  v: number;
  b: number;
  r: number;
  k: number;
  /** For each number of blocks that some two points lie on, such a second point, the first being zero. */
  lambdas: Map<number, number>;
  /** The positions of base blocks that give all blocks, none of them a translate of another. */
  bases: number[];
}

const translate = (group: Group, block: readonly number[], g: number): number[] =>
  block.map((x) => group.add(x, g)).sort(ascending);

/** Translations keep the design and move any point to zero, so the blocks through zero tell all the parameters. */
export function translationDesign(group: Group, baseBlocks: readonly (readonly number[])[]): Design {
  const throughZero = new Set<string>();
  const together = new Uint32Array(group.order);
  const bases: number[] = [];
  baseBlocks.forEach((base, position) => {
    const known = throughZero.size;
    for (const x of base) {
      const block = translate(group, base, group.negate(x));
      if (throughZero.has(keyOf(block))) continue;
      throughZero.add(keyOf(block));
      for (const y of block) together[y]++;
    }
    if (throughZero.size > known) bases.push(position);
  });
  const lambdas = new Map<number, number>();
  for (const x of group.elements()) if (x !== group.zero && !lambdas.has(together[x])) lambdas.set(together[x], x);
  const [v, r, k] = [group.order, throughZero.size, baseBlocks[0].length];
  return { v, b: (v * r) / k, r, k, lambdas, bases };
}

/**
 * Two blocks with three points in common, or null if the design is circular. A translation moves one of those points to
 * zero, so it is enough to see whether two blocks through zero share another pair.
 */
export function blocksSharingThree(
  group: Group,
  baseBlocks: readonly (readonly number[])[],
): [number[], number[]] | null {
  const { order, zero } = group;
  const seen = new Set<string>();
  const blocks: number[][] = [];
  const through = new Int32Array(order * order).fill(-1);
  for (const base of baseBlocks)
    for (const point of base) {
      const block = translate(group, base, group.negate(point));
      if (seen.has(keyOf(block))) continue;
      seen.add(keyOf(block));
      const others = block.filter((x) => x !== zero);
      for (const [i, x] of others.entries())
        for (const y of others.slice(0, i)) {
          if (through[x * order + y] >= 0) return [blocks[through[x * order + y]], block];
          through[x * order + y] = blocks.length;
        }
      blocks.push(block);
    }
  return null;
}

/** The base block at a position, moved by a shift. */
export interface Block {
  base: number;
  shift: number;
  points: number[];
}

/** Every block once. */
export function* blocksOf(
  group: Group,
  baseBlocks: readonly (readonly number[])[],
  { bases }: Design,
): Generator<Block> {
  for (const base of bases) {
    const seen = new Set<string>();
    for (const shift of group.elements()) {
      const points = translate(group, baseBlocks[base], shift);
      if (!seen.has(keyOf(points))) yield { base, shift, points };
      seen.add(keyOf(points));
    }
  }
}
