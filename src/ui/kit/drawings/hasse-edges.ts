import { curveMonotoneY, line } from 'd3-shape';
import type { Point } from '../../../algebra/lattice/layout';

type Edge = readonly [number, number];

/** Past this many edges the nodes are dots, and a straight line is clearer. */
const MOST_ROUTED = 300;
const CLEARANCE = 5;

const curve = line<Point>(
  (point) => point.x,
  (point) => point.y,
)
  .curve(curveMonotoneY)
  .digits(1);

/**
 * A path for each edge. An edge that ran behind a node would seem to end there, so where that would happen, all edges
 * that pass between two neighbours of a row are squeezed, in their order, into the free space between them.
 */
export function edgePaths(edges: readonly Edge[], points: readonly Point[], sizes: readonly Point[]): string[] {
  const waypoints = edges.map(([lower, upper]) => [points[lower], points[upper]]);
  const heights = edges.length > MOST_ROUTED ? [] : [...new Set(points.map(({ y }) => y))];
  for (const y of heights) {
    const row = [...points.keys()].filter((i) => points[i].y === y).sort((i, j) => points[i].x - points[j].x);
    const passing = edges.flatMap(([lower, upper], edge) => {
      const [from, to] = [points[lower], points[upper]];
      const slope = (to.x - from.x) / (to.y - from.y);
      return to.y < y - 20 && y + 20 < from.y
        ? [{ edge, x: from.x + slope * (y - from.y), slope: Math.abs(slope) }]
        : [];
    });
    for (let gap = 0; gap <= row.length; gap++) {
      const [before, after] = [row[gap - 1], row[gap]] as (number | undefined)[];
      const inGap = passing.filter(
        ({ x }) => x >= (points[before!]?.x ?? -Infinity) && x < (points[after!]?.x ?? Infinity),
      );
      const steepest = Math.min(1, Math.max(0, ...inGap.map(({ slope }) => slope)));
      const reach = (i: number): number => (sizes[i].x + steepest * sizes[i].y) / 2 + CLEARANCE;
      const left = before === undefined ? points[after!].x - 2.2 * reach(after!) : points[before].x;
      const right = after === undefined ? points[before!].x + 2.2 * reach(before!) : points[after].x;
      let [start, end] = [
        before === undefined ? left : left + reach(before),
        after === undefined ? right : right - reach(after),
      ];
      const near = inGap.filter(({ x }) => left <= x && x <= right);
      if (near.every(({ x }) => start <= x && x <= end)) continue;
      if (start > end - 8) [start, end] = [(start + end) / 2 - 4, (start + end) / 2 + 4];
      for (const { edge, x } of near)
        waypoints[edge].push({ x: start + ((x - left) / (right - left)) * (end - start), y });
    }
  }
  return waypoints.map((path) => curve(path.sort((a, b) => a.y - b.y)) ?? '');
}
