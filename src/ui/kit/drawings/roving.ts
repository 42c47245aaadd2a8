import { useState, type KeyboardEvent, type SVGProps } from 'react';
import type { Point } from '../../../algebra/lattice/layout';

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The nearest point in a direction, where straying sideways counts for more than distance ahead. */
function nearest(points: readonly Point[], from: number, direction: Point): number {
  let [best, least] = [from, Infinity];
  points.forEach(({ x, y }, i) => {
    const [dx, dy] = [x - points[from].x, y - points[from].y];
    const [ahead, aside] = [dx * direction.x + dy * direction.y, Math.abs(dx * direction.y - dy * direction.x)];
    const cost = direction.x ? ahead + 20 * aside : 20 * ahead + aside;
    if (ahead > 0.5 && cost < least) [best, least] = [i, cost];
  });
  return best;
}

/**
 * Makes the points of a drawing one stop for the Tab key. The arrow keys move among them, and Enter, Space or a click
 * picks one. It returns the attributes for the element of point i.
 */
export function useRoving(
  points: readonly Point[],
  onPick: (index: number) => void,
  onMove?: (index: number) => void,
): (index: number) => SVGProps<SVGGElement> {
  const [wanted, setCurrent] = useState(0);
  const current = wanted < points.length ? wanted : 0;
  function onKeyDown(event: KeyboardEvent<SVGGElement>, index: number): void {
    if (event.key in DIRECTIONS) {
      const next = nearest(points, index, DIRECTIONS[event.key]);
      event.currentTarget
        .parentElement!.querySelector<SVGGElement>(`[data-index="${next}"]`)
        ?.focus({ preventScroll: true });
      onMove?.(next);
    } else if (event.key === 'Enter' || event.key === ' ') onPick(index);
    else return;
    event.preventDefault();
  }
  return (index) => ({
    role: 'button',
    tabIndex: index === current ? 0 : -1,
    'data-index': index,
    onFocus: () => setCurrent(index),
    onClick: () => onPick(index),
    onKeyDown: (event) => onKeyDown(event, index),
  });
}
