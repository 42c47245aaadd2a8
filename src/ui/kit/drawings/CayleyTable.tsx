import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Table } from '../../../algebra/table/table';
import { literal, type Prose as ProseText } from '../../../language/prose/prose';
import { Wording } from '../../../language/prose/wording';
import { textSize, useAppearance } from '../hooks/appearance';
import { useBox } from '../hooks/box';
import { showingMaps, useMapsOf } from '../hooks/pointing';
import { Prose } from '../parts/Prose';
import { colourImage, fit, paint, sheetOf, type Sheet } from './table-paint';
import { useZoom, ZoomButtons } from './zoom';

/** A row and a column, by position. −1 is the head. */
type Position = [row: number, column: number];

export interface TableProps {
  /** What it shows, for a screen reader and for the name of an exported file. */
  label: string;
  /** What stands under the table, if not the label. */
  caption?: ProseText;
  table: Table & { strangers?: readonly string[] };
  names: readonly string[];
  /** The operation's sign, shown in the corner. */
  symbol: string;
  /** For a multiplication in the left convention. Rows, columns and `marked` are then as the reader sees them. */
  transposed?: boolean;
  /** The elements in the order to show them. */
  order?: readonly number[];
  blockSize?: number;
  /** These keep their colour while the others fade. */
  lit?: readonly number[];
  /** Cells to ring, each by the elements of its row and column. */
  marked?: readonly (readonly [number, number])[];
  /** Called with the element of a head or the entry of a cell, and for a cell with its row and column too. */
  onPick?(x: number, cell?: [number, number]): void;
  /** What to say of the cell under the pointer, if not "a · b = c". */
  readout?(a: number, b: number, entry: number): ProseText;
  /** The link's parameter for the zoom of a table too large to read whole. */
  zoomParam?: string;
  /** Colours alone, and nothing to operate. */
  thumbnail?: boolean;
}

const LARGEST_SPOKEN = 16;

function SpokenTable({ label, sheet }: { label: string; sheet: Sheet }): ReactNode {
  const { order, labels } = sheet;
  return (
    <div className="unseen">
      <table>
        <caption>{label}</caption>
        <tbody>
          <tr>
            <td>{sheet.symbol}</td>
            {order.map((x) => (
              <th key={x} scope="col">
                {labels[x]}
              </th>
            ))}
          </tr>
          {order.map((x, row) => (
            <tr key={x}>
              <th scope="row">{labels[x]}</th>
              {order.map((y, column) => (
                <td key={y}>{sheet.text(sheet.at(row, column))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const MOVES: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-16, 0],
  PageDown: [16, 0],
};

/** A coloured table on a canvas that fills its parent. It reads out the cell under the pointer or the keyboard's cursor. */
export function CayleyTable(props: TableProps): ReactNode {
  const { label, table, names, symbol, transposed = false, blockSize, thumbnail } = props;
  const [boxRef, box] = useBox();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [cursor, setCursor] = useState<Position>();
  const mapsOf = useMapsOf(names);
  const appearance = useAppearance();
  // Callers make these lists anew at every render, so their text stands for them.
  const [orderKey, litKey, markedKey] = [props.order, props.lit ?? [], props.marked ?? []].map((list) =>
    JSON.stringify(list ?? null),
  );
  const sheet = useMemo(
    () => (
      void appearance,
      sheetOf(table, names, symbol, transposed, (JSON.parse(orderKey) as number[] | null) ?? undefined)
    ),
    [table, names, symbol, transposed, orderKey, appearance],
  );
  const lit = useMemo(() => new Set(JSON.parse(litKey) as number[]), [litKey]);
  const image = useMemo(() => colourImage(sheet, lit), [sheet, lit]);
  const geometry = useMemo(() => fit(sheet, box.width, box.height, textSize(), !thumbnail), [sheet, box, thumbnail]);
  const { cellWidth, cellHeight, headWidth, headHeight } = geometry;
  const { order } = sheet;
  const [bodyWidth, bodyHeight] = [order.length * cellWidth, order.length * cellHeight];
  const zoom = useZoom(props.zoomParam, bodyWidth, bodyHeight, box.width > 0 ? geometry.greatestZoom : 1);
  const { transform } = zoom;

  useLayoutEffect(() => {
    const marked = (JSON.parse(markedKey) as Position[]).map(
      (cell) => cell.map((x) => sheet.order.indexOf(x)) as Position,
    );
    if (geometry.cellHeight > 0)
      paint(canvas.current!, {
        sheet,
        geometry,
        image,
        lit,
        blockSize,
        transform,
        marked: marked.filter((cell) => !cell.includes(-1)),
      });
  }, [sheet, geometry, image, lit, blockSize, markedKey, transform]);

  const [w, h] = [cellWidth * transform.k, cellHeight * transform.k];
  function positionOf({ clientX, clientY }: MouseEvent): Position {
    const { left, top } = canvas.current!.getBoundingClientRect();
    const along = (at: number, offset: number, step: number): number =>
      at < 0 ? -1 : Math.min(Math.floor((at - offset) / step), order.length - 1);
    return [along(clientY - top - headHeight, transform.y, h), along(clientX - left - headWidth, transform.x, w)];
  }
  function pick([row, column]: Position): void {
    if (row >= 0 && column >= 0) props.onPick?.(sheet.at(row, column), [order[row], order[column]]);
    else if (row >= 0 || column >= 0) props.onPick?.(order[Math.max(row, column)]);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move) {
      const next = (cursor?.map((at, i) => Math.min(Math.max(at + move[i], -1), order.length - 1)) ?? [
        0, 0,
      ]) as Position;
      setCursor(next);
      zoom.reveal(transform.x + (next[1] + 0.5) * w, transform.y + (next[0] + 0.5) * h);
    } else if ((event.key === 'Enter' || event.key === ' ') && cursor) pick(cursor);
    else return;
    event.preventDefault();
  }
  function readout([row, column]: Position): ProseText {
    const say = new Wording(names, 'right');
    if (row < 0 || column < 0) return row === column ? '' : `$${say.element(order[Math.max(row, column)])}$`;
    const [a, b, entry] = [order[row], order[column], sheet.at(row, column)];
    const value = entry < order.length ? say.element(entry) : literal(sheet.text(entry) || '?');
    return props.readout?.(a, b, entry) ?? `$${say.operand(a)} ${symbol} ${say.operand(b)} = ${value}$`;
  }

  const size = { width: headWidth + bodyWidth, height: headHeight + bodyHeight };
  const here = cursor?.every((at) => at < order.length) ? cursor : undefined;
  const pointed = (here ?? []).flatMap((at) => order[at] ?? []);
  if (here && pointed.length === 2) pointed.push(sheet.at(...here));
  if (thumbnail)
    return (
      <div ref={boxRef} className="drawing centred">
        <canvas ref={canvas} style={size} role="img" aria-label={label} />
      </div>
    );
  return (
    <figure className="cayley">
      <div ref={boxRef} className="drawing centred">
        <div
          className="cayley-sheet"
          {...showingMaps(mapsOf(pointed))}
          style={size}
          role="application"
          aria-label={`${label}. Arrow keys read it${props.onPick ? ', and Enter selects' : ''}.`}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onPointerMove={(event) => setCursor(positionOf(event))}
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setCursor(undefined)}
          onClick={(event) => {
            setCursor(positionOf(event));
            pick(positionOf(event));
          }}
        >
          <canvas ref={canvas} style={size} data-table={label} />
          <div
            ref={zoom.ref}
            className="cayley-body"
            style={{ left: headWidth, top: headHeight, touchAction: zoom.greatest > 1 ? 'none' : undefined }}
          >
            {here && here[0] >= 0 && (
              <div className="cayley-band" style={{ insetInline: 0, top: transform.y + here[0] * h, height: h }} />
            )}
            {here && here[1] >= 0 && (
              <div className="cayley-band" style={{ insetBlock: 0, left: transform.x + here[1] * w, width: w }} />
            )}
          </div>
        </div>
      </div>
      <figcaption className="readout" style={{ '--slack': `${(box.height - size.height) / 2}px` } as CSSProperties}>
        <span aria-live="polite">
          {here ? (
            <Prose>{readout(here)}</Prose>
          ) : (
            <span className="hint">{props.caption ? <Prose>{props.caption}</Prose> : label}</span>
          )}
        </span>
        <ZoomButtons zoom={zoom} />
      </figcaption>
      {order.length <= LARGEST_SPOKEN && <SpokenTable label={label} sheet={sheet} />}
    </figure>
  );
}
