import type { Point } from '../../../algebra/lattice/layout';
import type { EggBox } from '../../../questions/semigroup/green';
import type { Box } from '../../kit/hooks/box';

// Lengths are in ems.

/** What a cell shows: all its elements, its first one, or only whether it is a group. */
export type Detail = 'all' | 'first' | 'none';

export type Rectangle = Point & Box;

/** A place to click, for one element or for a whole H-class. */
export interface Item extends Rectangle {
  elements: readonly number[];
}

export interface Layout extends Box {
  detail: Detail;
  boxes: (Rectangle & { cells: (Rectangle & { members: readonly number[] })[] })[];
  items: Item[];
}

const LINE = 1.55;
const PADDING = 0.22;
const [GAP_ACROSS, GAP_DOWN] = [1.2, 1.5];

function shape({ grid }: EggBox, detail: Detail, labelWidth: (elements: number[]) => number) {
  const count = detail === 'all' ? grid[0][0].length : 1;
  const item = {
    width: detail === 'none' ? 1.1 : labelWidth(grid.flat(2)) + 0.95,
    height: detail === 'none' ? 1.1 : LINE,
  };
  // Elements fill a cell in rows, which are kept a few times as wide as the cell is high.
  const down = Math.max(1, Math.round(Math.sqrt((count * item.width) / (4 * LINE))));
  const across = Math.ceil(count / down);
  const cell = {
    width: across * item.width + 2 * PADDING,
    height: Math.ceil(count / across) * item.height + 2 * PADDING,
  };
  return { item, across, cell, width: grid[0].length * cell.width, height: grid.length * cell.height };
}

/** Puts the boxes of each height into a centred row, the highest on top. `margin` is room beside a box for its caption. */
export function layOutBoxes(
  eggBoxes: readonly EggBox[],
  detail: Detail,
  labelWidth: (elements: number[]) => number,
  margin: (box: EggBox) => number,
): Layout {
  const shapes = eggBoxes.map((box) => shape(box, detail, labelWidth));
  const rows: number[][] = [];
  eggBoxes.forEach(({ height }, d) => (rows[height] ??= []).push(d));
  const extent = (d: number): number => shapes[d].width + 2 * margin(eggBoxes[d]) + GAP_ACROSS;
  const widths = rows.map((row) => row.reduce((sum, d) => sum + extent(d), 0));
  const layout: Layout = { detail, width: Math.max(...widths), height: 0.3, boxes: [], items: [] };

  for (const [height, row] of [...rows.entries()].reverse()) {
    const tallest = Math.max(...row.map((d) => shapes[d].height));
    let left = (layout.width - widths[height]) / 2;
    for (const d of row.sort((a, b) => eggBoxes[a].place - eggBoxes[b].place)) {
      const { item, across, cell, ...size } = shapes[d];
      const corner = { x: left + (extent(d) - size.width) / 2, y: layout.height + (tallest - size.height) / 2 };
      const cells = eggBoxes[d].grid.flatMap((line, r) =>
        line.map((members, c) => ({ ...cell, x: corner.x + c * cell.width, y: corner.y + r * cell.height, members })),
      );
      for (const { x, y, members } of cells)
        (detail === 'all' ? members.map((member) => [member]) : [members]).forEach((elements, i) =>
          layout.items.push({
            ...item,
            x: x + PADDING + (i % across) * item.width,
            y: y + PADDING + Math.floor(i / across) * item.height,
            elements,
          }),
        );
      layout.boxes[d] = { ...corner, ...size, cells };
      left += extent(d);
    }
    // Many lines into one box need more room to fan out.
    layout.height +=
      tallest + (height > 0 ? GAP_DOWN + Math.min(Math.max(row.length, rows[height - 1].length) - 1, 8) * 0.4 : 0.3);
  }
  return layout;
}
