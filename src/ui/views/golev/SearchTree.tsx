import type { ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import type { GolevState } from '../../../questions/census/golev-steps';
import type { Step } from '../../../questions/trace';
import type { Placed } from '../../kit/drawings/tree-layout';
import { textSize } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import { searchTree, type TreeNode } from './search-tree';

interface Props {
  /** The steps up to the present one. */
  steps: readonly Step<GolevState>[];
  n: number;
  /** Shrinks the whole tree to fit, instead of showing its latest branches. */
  whole: boolean;
  onPick(step: number): void;
}

const SIGNS: Partial<Record<TreeNode['outcome'], string>> = {
  found: '✓',
  breaks: '×',
  'fails-recheck': '×',
  'not-onto': '–',
};

export function SearchTree({ steps, n, whole, onPick }: Props): ReactNode {
  const [ref, { width, height }] = useBox();
  const rem = textSize();
  const margin = 2.6 * rem;
  const rowHeight = height / (n + 1.5);
  const fullRadius = Math.min(0.68 * rem, 0.36 * rowHeight);
  const room = Math.max(width - margin, 1);
  const { nodes, columns } = searchTree(
    steps,
    whole ? Infinity : Math.max(1, Math.floor(room / (2.3 * fullRadius + 1))),
  );
  const columnWidth = Math.min(room / columns, 4 * fullRadius);
  const radius = Math.max(1.5, Math.min(fullRadius, columnWidth / 2.2));
  const x = (node: Placed<TreeNode>): number => margin + node.across * columnWidth;
  const y = (level: number): number => (level + 1.4) * rowHeight;
  const path = new Set<Placed<TreeNode>>();
  for (let node = nodes.at(-1) ?? null; node; node = node.parent) path.add(node);
  const labelEvery = Math.ceil(rem / Math.max(rowHeight, 1));
  const label = `The search tree, now at (${steps.at(-1)!.state.pi.join(' ')})`;
  return (
    <div ref={ref} className="drawing">
      {height > 0 && (
        <svg
          className="search-tree"
          width={width}
          height={height}
          role="img"
          aria-label={label}
          data-drawing="Search tree"
        >
          {range(n).map(
            (q) =>
              q % labelEvery === 0 && (
                <text key={q} className="axis" x={0} y={y(q)} dy="0.35em">
                  π({q})
                </text>
              ),
          )}
          {nodes.map(
            (node, i) =>
              node.parent && (
                <line
                  key={i}
                  className={path.has(node) ? 'current' : undefined}
                  strokeDasharray={node.data.forced ? '3 3' : undefined}
                  x1={x(node.parent)}
                  y1={y(node.data.level - 1)}
                  x2={x(node)}
                  y2={y(node.data.level)}
                />
              ),
          )}
          {nodes.map((node, i) => (
            <g
              key={i}
              className={`tree-node ${node.data.outcome}${path.has(node) ? ' current' : ''}`}
              transform={`translate(${x(node)} ${y(node.data.level)})`}
              fontSize={1.35 * radius}
              onClick={() => onPick(node.data.step)}
            >
              <circle r={node.parent ? radius : radius / 2} />
              {radius > 5 && <text dy="0.33em">{node.data.value}</text>}
              {radius > 5 && (
                <text className="sign" y={radius} dy="0.8em">
                  {SIGNS[node.data.outcome]}
                </text>
              )}
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
