import type { GolevState } from '../../../questions/census/golev-steps';
import type { Step } from '../../../questions/trace';

export interface TreeNode {
  /** The step that made it. */
  step: number;
  /** The position of π that it chooses; −1 for the root, which under Algorithm 2 is a subsemigroup. */
  level: number;
  value?: number;
  outcome: GolevState['kind'];
  forced: boolean;
  parent?: TreeNode;
  /** Its place across the picture, in columns. */
  column: number;
}

/**
 * The tree that the steps have grown, cut down to the latest leaves and their ancestors. Each leaf has a column, and
 * a parent stands midway over its children.
 */
export function searchTree(
  steps: readonly Step<GolevState>[],
  mostLeaves: number,
): { nodes: TreeNode[]; columns: number } {
  const root = (step: number): TreeNode => ({ step, level: -1, outcome: 'image', forced: false, column: 0 });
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
        column: 0,
      };
      all.push((path[level + 1] = node));
    }
  });

  const leaves = all.filter((node, i) => all[i + 1]?.parent !== node).slice(-mostLeaves);
  const spans = new Map(leaves.map((leaf, column) => [leaf, [column, column]]));
  for (const node of all.toReversed()) {
    const span = spans.get(node);
    if (!span) continue;
    node.column = (span[0] + span[1]) / 2;
    if (node.parent) spans.set(node.parent, [node.column, spans.get(node.parent)?.[1] ?? node.column]);
  }
  return { nodes: all.filter((node) => spans.has(node)), columns: leaves.length };
}
