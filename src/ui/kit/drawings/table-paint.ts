import type { Table } from '../../../algebra/table/table';
import { cellLabel, italic, LINE_HEIGHT, widthsByLines, wrapped } from './cell-text';
import { ELEMENT_HALO, ELEMENT_INK, ELEMENT_RING, elementRgb } from './colours';
import { FONT, tight } from './text';

/** A table as it is laid out: position i along either side shows element `order[i]`. */
export interface Sheet {
  order: readonly number[];
  labels: readonly string[];
  /** The widest label, in ems. */
  labelWidth: number;
  /** The same when terms are broken into one line, two, and so on. */
  widths: readonly number[];
  /** Whether the names are formulas in letters, such as r²s or t+1, and not words. */
  leans: boolean;
  symbol: string;
  /** The entry at two positions. From the size up it is blank or outside the set. */
  at(row: number, column: number): number;
  /** The text of an entry. */
  text(entry: number): string;
}

export function sheetOf(
  table: Table & { strangers?: readonly string[] },
  names: readonly string[],
  symbol: string,
  transposed: boolean,
  order: readonly number[] = [...names.keys()],
): Sheet {
  const { size, entries, strangers = [] } = table;
  const [down, across] = transposed ? [1, size] : [size, 1];
  const labels = names.map(cellLabel);
  const widths = widthsByLines(labels);
  return {
    order,
    labels,
    labelWidth: widths[0],
    widths,
    leans: !labels.some((label) => /[A-Za-z]{4}|[A-Z]/.test(label)),
    symbol,
    at: (row, column) => entries[order[row] * down + order[column] * across],
    text: (entry) => labels[entry] ?? tight(strangers[entry - size] ?? ''),
  };
}

export interface Geometry {
  cellWidth: number;
  cellHeight: number;
  headWidth: number;
  headHeight: number;
  /** The scale at which every label is comfortable to read, or 1 if that is so already. */
  greatestZoom: number;
}

const SMALLEST_TEXT = 8;
const roomIn = (width: number): number => width * (width > 50 ? 0.8 : 0.88);
/** The largest text that fits a box. A label in one line takes at most the share `lone` of its height. */
const textSizeIn = (width: number, height: number, { widths }: Sheet, lone = 0.56): number =>
  Math.max(
    ...widths.map((ems, i) => Math.min(height * (i === 0 ? lone : 0.92 / (i + 1) / LINE_HEIGHT), roomIn(width) / ems)),
  );

/** The largest cells that fit the box, and are no wider than their labels need. */
export function fit(sheet: Sheet, width: number, height: number, rem: number, headed: boolean): Geometry {
  const size = sheet.order.length;
  const cells = (count: number, boxWidth: number, boxHeight: number): [number, number] => {
    const cellHeight = Math.min(boxHeight / count, boxWidth / count, 4.6 * rem);
    // Low rows leave little height for text, so it gets all the width that it can use.
    const stretch = cellHeight < 2 * rem && cellHeight * 0.56 >= SMALLEST_TEXT ? 0.62 : 0.44;
    return [Math.min(boxWidth / count, cellHeight * Math.max(1, stretch * (sheet.labelWidth + 0.6))), cellHeight];
  };
  let [cellWidth, cellHeight] = cells(size + Number(headed), width, height);
  let [headWidth, headHeight] = headed ? [cellWidth, cellHeight] : [0, 0];
  if (headed && textSizeIn(cellWidth, cellHeight, sheet) < SMALLEST_TEXT) {
    headWidth = headHeight = Math.min(
      Math.max((sheet.labelWidth > 4 ? sheet.widths.at(-1)! : sheet.labelWidth) * 11 + 6, 20),
      width / 6,
      height / 6,
    );
    [cellWidth, cellHeight] = cells(size, width - headWidth, height - headHeight);
  }
  const textSize = textSizeIn(cellWidth, cellHeight, sheet);
  return {
    cellWidth,
    cellHeight,
    headWidth,
    headHeight,
    greatestZoom: textSize < 11 ? (sheet.widths.length > 2 ? 16 : 22) / textSize : 1,
  };
}

/** How much of its colour a cell keeps while other elements are lit. */
const FADED = 0.2;

/** One pixel for each cell, which painting only has to scale. */
export function colourImage({ order, at }: Sheet, lit: ReadonlySet<number>): HTMLCanvasElement {
  const size = order.length;
  const palette = new Uint32Array(
    Uint8Array.from(order.flatMap((_, x) => [...elementRgb(x, size), lit.size === 0 || lit.has(x) ? 255 : 255 * FADED]))
      .buffer,
  );
  const image = new ImageData(size, size);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0; row < size; row++)
    for (let column = 0; column < size; column++) {
      const entry = at(row, column);
      if (entry < size) pixels[row * size + column] = palette[entry];
    }
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

export interface Scene {
  sheet: Sheet;
  geometry: Geometry;
  image: HTMLCanvasElement;
  lit: ReadonlySet<number>;
  /** Rules are drawn after every so many rows and columns. */
  blockSize?: number;
  /** Cells to ring, by position. */
  marked: readonly (readonly [number, number])[];
  transform: { k: number; x: number; y: number };
}

/** What each canvas shows, for export. */
export const painted = new WeakMap<HTMLCanvasElement, Scene>();

export function paint(canvas: HTMLCanvasElement, scene: Scene): void {
  painted.set(canvas, scene);
  const { sheet, geometry, image, lit, blockSize, marked, transform } = scene;
  const { order } = sheet;
  const { headWidth, headHeight } = geometry;
  const size = order.length;
  const [width, height] = [headWidth + size * geometry.cellWidth, headHeight + size * geometry.cellHeight];
  const [w, h] = [geometry.cellWidth * transform.k, geometry.cellHeight * transform.k];
  const xOf = (column: number): number => headWidth + transform.x + column * w;
  const yOf = (row: number): number => headHeight + transform.y + row * h;
  const visible = (offset: number, step: number, extent: number): number[] =>
    [...order.keys()].slice(Math.max(0, Math.floor(-offset / step)), Math.ceil((extent - offset) / step));
  const [columns, rows] = [visible(transform.x, w, width - headWidth), visible(transform.y, h, height - headHeight)];
  const style = getComputedStyle(canvas);
  const [ink, paper, accent] = ['--ink', '--paper', '--accent'].map((name) => style.getPropertyValue(name));

  const scale = Math.max(devicePixelRatio, 1.5);
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const pen = canvas.getContext('2d')!;
  pen.scale(scale, scale);
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', imageSmoothingEnabled: w < 1 });

  const fill = (colour: string, ...box: [number, number, number, number]): void => {
    pen.fillStyle = colour;
    pen.fillRect(...box);
  };
  const ring = (colour: string, thickness: number, ...box: [number, number, number, number]): void => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: thickness }).strokeRect(...box);
  };
  const clipped = (x: number, y: number, draw: () => void): void => {
    pen.save();
    pen.beginPath();
    pen.rect(x, y, width, height);
    pen.clip();
    draw();
    pen.restore();
  };
  let font = '';
  const write = (text: string, x: number, y: number, textSize: number, colour: string, bold = false): void => {
    const wanted = `${bold ? 600 : 400} ${textSize}px ${FONT}`;
    if (wanted !== font) pen.font = font = wanted;
    pen.fillStyle = colour;
    pen.fillText(sheet.leans ? italic(text) : text, x, y + textSize * 0.08);
  };
  const broken = new Map<string, string[]>();
  /** A label about its centre, in as many lines as a box of this width needs. */
  const writeIn = (boxWidth: number, ...[text, x, y, textSize, ...style]: Parameters<typeof write>): void => {
    if (sheet.widths.length === 1) return write(text, x, y, textSize, ...style);
    const key = `${boxWidth} ${textSize} ${text}`;
    if (!broken.has(key)) broken.set(key, wrapped(text, roomIn(boxWidth) / textSize + 0.01));
    const lines = broken.get(key)!;
    lines.forEach((line, i) =>
      write(line, x, y + (i - (lines.length - 1) / 2) * LINE_HEIGHT * textSize, textSize, ...style),
    );
  };

  clipped(headWidth, headHeight, () => {
    pen.drawImage(image, xOf(0), yOf(0), size * w, size * h);
    if (h >= 9) {
      for (const column of columns) fill(paper, xOf(column) - 0.5, 0, 1, height);
      for (const row of rows) fill(paper, 0, yOf(row) - 0.5, width, 1);
    }
    const textSize = Math.min(textSizeIn(w, h, sheet), 34);
    if (textSize >= SMALLEST_TEXT && headWidth > 0)
      for (const row of rows)
        for (const column of columns) {
          const entry = sheet.at(row, column);
          const coloured = entry < size && (lit.size === 0 || lit.has(entry));
          writeIn(
            w,
            sheet.text(entry),
            xOf(column + 0.5),
            yOf(row + 0.5),
            textSize,
            coloured ? ELEMENT_INK : ink,
            lit.has(entry),
          );
        }
    if (blockSize && blockSize > 1 && blockSize * h >= 6)
      for (let i = blockSize; i < size; i += blockSize) {
        fill(ink, xOf(i) - 0.75, 0, 1.5, height);
        fill(ink, 0, yOf(i) - 0.75, width, 1.5);
      }
    for (const [row, column] of marked) {
      ring(ELEMENT_HALO, 5, xOf(column) + 1, yOf(row) + 1, w - 2, h - 2);
      ring(ELEMENT_RING, 3, xOf(column) + 1, yOf(row) + 1, w - 2, h - 2);
    }
  });
  if (headWidth === 0) return;

  /** The head of a row or column. Its label turns upright where the column is too narrow for it. */
  const head = (x: number, left: number, top: number, boxWidth: number, boxHeight: number): void => {
    const chosen = lit.has(x);
    if (chosen) fill(accent, left, top, boxWidth, boxHeight);
    const [level, upright] = [
      textSizeIn(boxWidth, boxHeight * (sheet.widths.length > 1 ? 0.95 : 1.1), sheet),
      textSizeIn(boxHeight, boxWidth, sheet, 0.784),
    ];
    const turned = level < SMALLEST_TEXT && boxHeight > boxWidth;
    const textSize = Math.min(turned ? upright : level, 34, Math.max(textSizeIn(w, h, sheet), 12));
    if (textSize < SMALLEST_TEXT - 1)
      return void (chosen || fill(`rgb(${elementRgb(x, size).join(' ')})`, left, top, boxWidth, boxHeight));
    pen.save();
    pen.translate(left + boxWidth / 2, top + boxHeight / 2);
    if (turned) pen.rotate(-Math.PI / 2);
    font = '';
    writeIn(turned ? boxHeight : boxWidth, sheet.labels[x], 0, 0, textSize, chosen ? paper : ink, chosen);
    pen.restore();
  };
  clipped(headWidth, 0, () => columns.forEach((column) => head(order[column], xOf(column), 0, w, headHeight - 2)));
  clipped(0, headHeight, () => rows.forEach((row) => head(order[row], 0, yOf(row), headWidth - 2, h)));
  font = '';
  write(
    sheet.symbol,
    headWidth / 2,
    headHeight / 2,
    Math.min(headHeight * 0.6, headWidth / Math.max(1.4, sheet.symbol.length * 0.6), 34),
    ink,
    true,
  );
  fill(ink, headWidth - 1.5, 0, 1.5, height);
  fill(ink, 0, headHeight - 1.5, width, 1.5);
}
