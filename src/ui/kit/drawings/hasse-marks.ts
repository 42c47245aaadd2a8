import type { Point } from '../../../algebra/lattice/layout';

/**
 * Where the words on each node stand: to its right if there is room, else to its left, else above or below it.
 * `widths` has the width of those words in pixels, or 0 for a node with none.
 */
export function placeMarks(
  points: readonly Point[],
  sizes: readonly Point[],
  widths: readonly number[],
  boxWidth: number,
  em: number,
): Map<number, Point> {
  const places = new Map<number, Point>();
  points.forEach(({ x, y }, i) => {
    if (widths[i] === 0) return;
    const half = widths[i] / 2;
    const meets = (place: Point, other: Point, width: number): boolean =>
      Math.abs(other.y - place.y) < em && Math.abs(other.x - place.x) < half + width / 2 + 0.6 * em;
    const isFree = (place: Point): boolean =>
      place.y > em &&
      Math.abs(place.x - boxWidth / 2) <= boxWidth / 2 - half + 0.5 &&
      !points.some((other, j) => j !== i && meets(place, other, sizes[j].x + 1.5 * em)) &&
      ![...places].some(([j, other]) => meets(place, other, widths[j]));
    const reach = sizes[i].x / 2 + 0.35 * em + half;
    const over = Math.min(Math.max(x, half), boxWidth - half);
    const above = { x: over, y: y - sizes[i].y / 2 - 0.35 * em };
    const below = { x: over, y: y + sizes[i].y / 2 + em };
    const choices = [{ x: x + reach, y: y + 0.3 * em }, { x: x - reach, y: y + 0.3 * em }, above, below];
    places.set(i, choices.find(isFree) ?? (above.y > em ? above : below));
  });
  return places;
}
