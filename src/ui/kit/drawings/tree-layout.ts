import { hierarchy, type HierarchyNode } from 'd3-hierarchy';

/** A node with its place. Lengths run across the levels, from the edge of the whole tree. */
export interface Placed<Data> extends HierarchyNode<Data> {
  /** Where its middle is. */
  across: number;
  /** The room that it takes with all its descendants. */
  breadth: number;
}

interface Shape<Data> {
  children(data: Data): Data[];
  /** The room that a node needs for itself. It is 1 unless given. */
  room?(data: Data): number;
  /** A parent stands midway between its first and last children, or level with the first. */
  parent?: 'midway' | 'first';
}

/**
 * Sets trees side by side, and gives their nodes with each parent before its children. Every subtree has a band to
 * itself, so a leaf may have a note of any length after it. The layouts that come with d3 would interlock the subtrees,
 * or put a parent at the mean of its children.
 */
export function layOutTrees<Data>(
  trees: readonly Data[],
  { children, room = () => 1, parent = 'midway' }: Shape<Data>,
): { roots: Placed<Data>[]; nodes: Placed<Data>[]; breadth: number } {
  const roots = trees.map((tree) => hierarchy(tree, children) as Placed<Data>);
  const nodes: Placed<Data>[] = [];
  for (const root of roots) root.eachBefore((node) => nodes.push(node));

  // From the leaves up, each node is measured within its band, and the bands of siblings are lined up.
  for (const node of nodes.toReversed()) {
    const [half, below] = [room(node.data) / 2, node.children ?? []];
    const end = lineUp(below);
    const middle = below.length === 0 ? half : (below[0].across + below.at(parent === 'first' ? 0 : -1)!.across) / 2;
    node.across = Math.max(middle, half);
    node.breadth = node.across - middle + Math.max(end, middle + half);
    for (const child of below) child.across -= middle;
  }
  const breadth = lineUp(roots);
  // So far a child's place is counted from its parent's.
  for (const node of nodes) node.across += node.parent?.across ?? 0;
  return { roots, nodes, breadth };
}

/** Moves each band past the ones before it, and gives the room that they take together. */
function lineUp<Data>(siblings: readonly Placed<Data>[]): number {
  let end = 0;
  for (const node of siblings) {
    node.across += end;
    end += node.breadth;
  }
  return end;
}
