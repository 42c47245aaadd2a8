import type { Point } from '../../../algebra/lattice/layout';
import type { Arrangement, Box } from './hasse-arrangement';

type Edge = readonly [number, number];

/** In pixels: how near an edge may come to a label, how far it keeps where there is room, and the widest bend. */
const [NEAREST, CLEARANCE, WIDEST_BEND] = [1, 7, 40];

/** A stretch of heights that holds labels, with those from left to right. Between two bands there is none. */
interface Band {
  top: number;
  bottom: number;
  boxes: Box[];
}

function bandsOf(labels: readonly Box[]): Band[] {
  const bands: Band[] = [];
  for (const box of labels.toSorted((a, b) => a.y - a.height / 2 - (b.y - b.height / 2))) {
    const [top, bottom, last] = [box.y - box.height / 2, box.y + box.height / 2, bands.at(-1)];
    if (!last || top > last.bottom) bands.push({ top, bottom, boxes: [box] });
    else {
      last.bottom = Math.max(last.bottom, bottom);
      last.boxes.push(box);
    }
  }
  for (const { boxes } of bands) boxes.sort((a, b) => a.x - b.x);
  return bands;
}

const xAt = (a: Point, b: Point, y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y || 1);

/** Whether the line from a down to b comes within the margin of the box. */
function meets(a: Point, b: Point, { x, y, width, height }: Box, margin: number): boolean {
  const [top, bottom] = [Math.max(a.y, y - height / 2 - margin), Math.min(b.y, y + height / 2 + margin)];
  if (top > bottom) return false;
  const [first, last] = [xAt(a, b, top), a.y === b.y ? b.x : xAt(a, b, bottom)];
  return Math.min(first, last) < x + width / 2 + margin && Math.max(first, last) > x - width / 2 - margin;
}

/** Where each line crosses a band: in the gap between the two labels that it would pass, and in their order there. */
function lanes({ boxes }: Band, wanted: readonly number[]): number[] {
  const places: number[] = [];
  const inGap = new Map<number, number[]>();
  for (const i of [...wanted.keys()].sort((i, j) => wanted[i] - wanted[j])) {
    const gap = boxes.findLastIndex(({ x }) => x <= wanted[i]) + 1;
    inGap.set(gap, [...(inGap.get(gap) ?? []), i]);
  }
  for (const [gap, lines] of inGap) {
    const start = gap > 0 ? boxes[gap - 1].x + boxes[gap - 1].width / 2 : -Infinity;
    const end = gap < boxes.length ? boxes[gap].x - boxes[gap].width / 2 : Infinity;
    const pitch = Math.min(CLEARANCE, (end - start) / (lines.length + 1));
    let previous = start;
    lines.forEach((i, k) => {
      places[i] = previous = Math.min(Math.max(wanted[i], previous + pitch), end - (lines.length - k) * pitch);
    });
  }
  return places;
}

/** A corner of a route, cut by a curve that starts and ends this far from it. */
export interface Corner extends Point {
  bend: number;
}

const towards = (from: Point, to: Point, distance: number): Point => {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
};

/** The two ends of the curve at corner i. */
export const bendAt = (route: readonly Corner[], i: number): [Point, Point] => [
  towards(route[i], route[i - 1], route[i].bend),
  towards(route[i], route[i + 1], route[i].bend),
];

/**
 * A route for each edge, from its upper end down, that crosses no label. It is straight where it can be. Otherwise it
 * starts from one that is always free, upright inside the bands and slanting only between them, and is pulled tight.
 */
export function routeEdges(edges: readonly Edge[], nodes: Arrangement['nodes']): Corner[][] {
  const bands = bandsOf(nodes.filter(({ face }) => face));
  const ends = edges.map(([lower, upper]) => [nodes[upper], nodes[lower]]);
  const isFree = (a: Point, b: Point, own: readonly Box[], margin: number): boolean =>
    bands.every(
      ({ top, bottom, boxes }) =>
        bottom + margin < a.y ||
        top - margin > b.y ||
        boxes.every((box) => !meets(a, b, box, margin) || own.includes(box)),
    );

  const safe = ends.map(([from]): Point[] => [from]);
  bands.forEach((band, b) => {
    const above = Math.min(CLEARANCE, (band.top - (bands[b - 1]?.bottom ?? -Infinity)) / 2);
    const below = Math.min(CLEARANCE, ((bands[b + 1]?.top ?? Infinity) - band.bottom) / 2);
    const [top, bottom] = [band.top - above, band.bottom + below];
    const passing: number[] = [];
    ends.forEach(([from, to], e) => {
      if (from.y < band.top && to.y > band.bottom) passing.push(e);
      else if (from.y >= band.top && from.y <= band.bottom && to.y > bottom) safe[e].push({ x: from.x, y: bottom });
      else if (to.y >= band.top && to.y <= band.bottom && from.y < top) safe[e].push({ x: to.x, y: top });
    });
    const wanted = passing.map((e) => xAt(ends[e][0], ends[e][1], (top + bottom) / 2));
    lanes(band, wanted).forEach((x, k) => safe[passing[k]].push({ x, y: top }, { x, y: bottom }));
  });

  return ends.map((own, e) => {
    const points = [...safe[e], own[1]];
    const route: Corner[] = [];
    for (let i = 0; i < points.length;) {
      route.push({ x: points[i].x, y: points[i].y, bend: 0 });
      let next = Math.max(i + 1, points.length - 1);
      while (next > i + 1 && !isFree(points[i], points[next], own, 3 * NEAREST)) next--;
      i = next;
    }
    for (let i = 1; i + 1 < route.length; i++) {
      const lengths = [route[i - 1], route[i + 1]].map(({ x, y }) => Math.hypot(x - route[i].x, y - route[i].y));
      // The curve lies between its chord and the corner, where no label fits if the chord is free.
      route[i].bend = Math.min(WIDEST_BEND, ...lengths.map((length) => length / 2));
      while (route[i].bend > 0 && !isFree(...bendAt(route, i), own, NEAREST))
        route[i].bend = Math.floor(route[i].bend / 1.5);
    }
    return route;
  });
}

/** A route as the data of an SVG path. */
export function pathOf(route: readonly Corner[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  return route
    .map((corner, i) => {
      if (corner.bend === 0) return `${i === 0 ? 'M' : 'L'}${at(corner)}`;
      const [start, end] = bendAt(route, i);
      return `L${at(start)}Q${at(corner)} ${at(end)}`;
    })
    .join('');
}
