import type { GolevState } from '../../../questions/census/golev-steps';
import type { Step } from '../../../questions/trace';
import { layOutTrees, type Placed } from '../../kit/drawings/tree-layout';

export interface TreeNode {
  /** The step that made it. */
  step: number;
  /** The position of π that it chooses; −1 for the root, which under Algorithm 2 is a subsemigroup. */
  level: number;
  value?: number;
  outcome: GolevState['kind'];
  forced: boolean;
  parent?: TreeNode;
}

/** The tree that the steps have grown, cut down to the latest leaves and their ancestors. Each leaf has a column. */
export function searchTree(
  steps: readonly Step<GolevState>[],
  mostLeaves: number,
): { nodes: Placed<TreeNode>[]; columns: number } {
  const root = (step: number): TreeNode => ({ step, level: -1, outcome: 'image', forced: false });
  const all = steps[0].state.kind === 'image' ? [] : [root(0)];
  const path = [...all];
  steps.forEach(({ state: { kind, pi, forced } }, step) => {
    const level = pi.length - 1;
    if (kind === 'image') all.push((path[0] = root(step)));
    else if (kind !== 'fits' && kind !== 'breaks') Object.assign(all.at(-1)!, { outcome: kind, step });
    else {
      const node = {
        step,
        level,
        value: pi[level],
        outcome: kind,
        forced: forced[level] !== null,
        parent: path[level],
      };
      all.push((path[level + 1] = node));
    }
  });

  const leaves = all.filter((node, i) => all[i + 1]?.parent !== node).slice(-mostLeaves);
  const shown = new Set<TreeNode>();
  for (const leaf of leaves) for (let node: TreeNode | undefined = leaf; node; node = node.parent) shown.add(node);
  const below = new Map<TreeNode | undefined, TreeNode[]>([undefined, ...shown].map((node) => [node, []]));
  for (const node of all) if (shown.has(node)) below.get(node.parent)!.push(node);
  const { nodes, breadth } = layOutTrees(below.get(undefined)!, { children: (node) => below.get(node)! });
  return { nodes, columns: breadth };
}
