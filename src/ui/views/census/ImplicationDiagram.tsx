import { useId, type ReactNode } from 'react';
import type { PropertyMap } from '../../../questions/sentence/property-map';
import { FONT, widthOf } from '../../kit/drawings/text';
import { textSize } from '../../kit/hooks/appearance';

// Lengths are in ems.
const [LINE, PADDING, GAP, RISE] = [1.25, 0.5, 0.9, 2.6];

interface Box {
  lines: string[];
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The map's rows from the top down, stretched until no two boxes of a row touch. */
function boxesOf({ nodes }: PropertyMap, words: readonly string[]): Box[] {
  const boxes = nodes.map(({ members, x }) => {
    const lines = members.map((i, line) => (line > 0 ? `⇔ ${words[i]}` : words[i]));
    const width = Math.max(...lines.map(widthOf)) + 2 * PADDING;
    return { lines, x, y: 0, width, height: lines.length * LINE + PADDING };
  });
  let [top, stretch] = [0, 16];
  for (const level of [...new Set(nodes.map(({ y }) => y))].sort((a, b) => b - a)) {
    const row = boxes.filter((_, i) => nodes[i].y === level).sort((a, b) => a.x - b.x);
    const height = Math.max(...row.map((box) => box.height));
    row.forEach((box, i) => {
      box.y = top + height / 2;
      if (i > 0) stretch = Math.max(stretch, ((box.width + row[i - 1].width) / 2 + GAP) / (box.x - row[i - 1].x));
    });
    top += height + RISE;
  }
  return boxes.map((box) => ({ ...box, x: box.x * stretch }));
}

/** Where the line between two centres leaves the first box. */
function edgeOf(box: Box, towards: Box): [number, number] {
  const [dx, dy] = [towards.x - box.x, towards.y - box.y];
  const share = Math.min((box.width / 2 + 0.2) / Math.abs(dx), (box.height / 2 + 0.2) / Math.abs(dy));
  return [box.x + share * dx, box.y + share * dy];
}

/** Properties in boxes, with an arrow for each implication that nothing has refuted. */
export function ImplicationDiagram({ map, words }: { map: PropertyMap; words: readonly string[] }): ReactNode {
  const head = useId();
  const boxes = boxesOf(map, words);
  if (boxes.length === 0) return null;
  const left = Math.min(...boxes.map(({ x, width }) => x - width / 2)) - 0.2;
  const width = Math.max(...boxes.map(({ x, width }) => x + width / 2)) + 0.2 - left;
  const height = Math.max(...boxes.map(({ y, height }) => y + height / 2)) + 0.4;
  const em = textSize();
  const nameOf = (node: number): string => boxes[node].lines.join(' ');
  const spoken = map.arrows.map(([from, to]) => `${nameOf(from)} to ${nameOf(to)}`).join('; ') || 'none';
  return (
    <svg
      className="implications"
      role="img"
      aria-label={`Map of the properties. Arrows: ${spoken}.`}
      data-drawing="Map of the properties"
      viewBox={[left, -0.2, width, height].map((length) => length * em).join(' ')}
      width={width * em}
      height={height * em}
      fontFamily={FONT}
      fontSize={em}
    >
      <marker id={head} viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 0L10 5L0 10L3 5z" />
      </marker>
      {map.arrows.map(([from, to]) => (
        <polyline
          key={`${from} ${to}`}
          points={[...edgeOf(boxes[from], boxes[to]), ...edgeOf(boxes[to], boxes[from])].map((c) => c * em).join(' ')}
          markerEnd={`url(#${head})`}
        />
      ))}
      {boxes.map(({ lines, x, y, width, height }) => (
        <g key={lines[0]} transform={`translate(${x * em} ${y * em})`}>
          <rect x={(-width / 2) * em} y={(-height / 2) * em} width={width * em} height={height * em} rx={0.35 * em} />
          {lines.map((line, i) => (
            <text key={line} textAnchor="middle" y={((i - (lines.length - 1) / 2) * LINE + 0.3) * em}>
              {line}
            </text>
          ))}
        </g>
      ))}
    </svg>
  );
}
