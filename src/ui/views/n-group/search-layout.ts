import type { SearchNode } from '../../../questions/n-group/endomorphism-search';
import { layOutTrees, type Placed } from '../../kit/drawings/tree-layout';

/** A node as it is drawn: one image that extends, or all the images under one parent that fail for one cause. */
export interface Twig {
  node: SearchNode;
  /** The steps at which its images were tried, and those images. */
  steps: number[];
  images: number[];
  children: Twig[];
}

/** Leaves have a row each, and a parent stands level with its first child. */
export function layOutSearch(nodes: readonly (SearchNode | null)[]): { roots: Placed<Twig>[]; rows: number } {
  const roots: Twig[] = [];
  const open = [roots];
  nodes.forEach((node, step) => {
    if (!node) return;
    const siblings = open[node.depth];
    let twig = node.outcome === 'extends' ? undefined : siblings.find((other) => other.node.outcome === node.outcome);
    if (!twig) siblings.push((twig = { node, steps: [], images: [], children: [] }));
    twig.steps.push(step);
    twig.images.push(node.image);
    if (node.outcome === 'extends') open[node.depth + 1] = twig.children;
  });
  const layout = layOutTrees(roots, { children: (twig) => twig.children, parent: 'first' });
  return { roots: layout.roots, rows: layout.breadth };
}
