import { useEffect, useEffectEvent, useMemo, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { WitnessCell } from '../../../questions/table/operation';
import { elementColour } from '../../kit/drawings/colours';
import { tight, widestOf } from '../../kit/drawings/text';
import { textSize, useAppearance } from '../../kit/hooks/appearance';
import { useBox, type Box } from '../../kit/hooks/box';
import { MathText } from '../../kit/parts/Prose';
import { CellInput } from './CellInput';
import type { Cell, Draft } from './draft';

interface Props {
  label: string;
  sign: string;
  draft: Draft;
  /** Where its field lies, and so which table it shows. */
  cursor: Cell;
  /** The cells of a witness. With `spotlight` the others fade, and the first scrolls into view. */
  marked: readonly WitnessCell[];
  spotlight: boolean;
  onMove(cell: Cell): void;
  onProblem(text: string | undefined): void;
}

/** The largest cells that fit the box. Where those could not be read, the table scrolls. */
function cellSize(names: readonly string[], { width, height }: Box): { w: number; h: number; fontSize: number } {
  const [count, rem, label] = [names.length + 1, textSize(), widestOf(names.map(tight)) + 0.7];
  const byWidth = width / count / Math.max(1, label * 0.46);
  const fitting = Math.min(height / count, byWidth, 4 * rem);
  const fits = fitting >= 1.15 * rem;
  const h = Math.floor(fits ? fitting : 1.5 * rem);
  const fontSize = Math.max(h * 0.46, Math.min(0.8 * rem, h * 0.6));
  return { w: Math.floor(Math.max(h, Math.min(label * fontSize, fits ? width / count : Infinity))), h, fontSize };
}

/** The positions in view, and one more. */
function inView(offset: number, extent: number, step: number, size: number): number[] {
  const first = Math.min(Math.max(0, Math.floor(offset / step) - 1), size - 1);
  return Array.from({ length: Math.min(Math.ceil(extent / step) + 2, size - first) }, (_, i) => first + i);
}

/** A table to type into. Only the cells in view exist, so it may have any size. */
export function Grid({ label, sign, draft, cursor, marked, spotlight, onMove, onProblem }: Props): ReactNode {
  const [boxRef, box] = useBox();
  const scroller = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  useAppearance();
  const { names } = draft;
  const size = names.length;
  const { w, h, fontSize } = cellSize(names, box);
  const [rows, columns] = [inView(scroll.top, box.height, h, size), inView(scroll.left, box.width, w, size)];
  const numbers = useMemo(() => new Map(names.map((name, x) => [name, x])), [names]);
  const sides = new Map<number, string>();
  for (const { row, column, side } of marked)
    sides.set(row * size + column, `${sides.get(row * size + column) ?? ''} side-${side}`);

  const reveal = useEffectEvent((row: number, column: number): void => {
    const { clientWidth, clientHeight, scrollLeft, scrollTop } = scroller.current!;
    const near = (at: number, offset: number, step: number, extent: number): number =>
      at < 0 ? offset : Math.min(Math.max(offset, (at + 2) * step - extent), at * step);
    scroller.current!.scrollTo(near(column, scrollLeft, w, clientWidth), near(row, scrollTop, h, clientHeight));
  });
  const first = spotlight ? marked.at(0) : undefined;
  const [markedRow, markedColumn, measured] = [first?.row ?? -1, first?.column ?? -1, box.width > 0];
  useEffect(() => reveal(cursor.row, cursor.column), [cursor.row, cursor.column]);
  useEffect(() => reveal(markedRow, markedColumn), [markedRow, markedColumn, measured]);

  /** Takes the text out of the field before moving it. */
  const pick = (row: number, column: number) => (event: MouseEvent) => {
    const input = scroller.current!.querySelector('input')!;
    event.preventDefault();
    flushSync(() => input.blur());
    flushSync(() => onMove({ ...cursor, row, column }));
    input.focus({ preventScroll: true });
  };

  function cell(row: number, column: number): ReactNode {
    const text = draft.tables[cursor.table][row][column];
    const x = numbers.get(text);
    const state = x !== undefined ? '' : text === '' ? ' blank' : ' stranger';
    return (
      <div
        key={column}
        role="cell"
        aria-colindex={column + 2}
        className={`grid-cell${state}${sides.get(row * size + column) ?? (spotlight ? ' faded' : '')}`}
        style={{ left: (column + 1) * w, '--colour': x === undefined ? undefined : elementColour(x, size) } as object}
        onMouseDown={pick(row, column)}
      >
        <MathText>{tight(text)}</MathText>
      </div>
    );
  }

  const place =
    cursor.row < 0 || cursor.column < 0
      ? `name of ${names[Math.max(cursor.row, cursor.column)]}`
      : `row ${names[cursor.row]}, column ${names[cursor.column]}`;
  const [width, height] = [(size + 1) * w, (size + 1) * h];
  return (
    <div className="picture">
      <div ref={boxRef} className="drawing">
        <div
          ref={scroller}
          className="grid-scroll"
          onScroll={({ currentTarget }) => setScroll({ left: currentTarget.scrollLeft, top: currentTarget.scrollTop })}
        >
          <div
            className="grid"
            data-drawing={label}
            style={{ width, height, fontSize, '--w': `${w}px`, '--h': `${h}px` } as object}
          >
            <div role="table" aria-label={label} aria-rowcount={size + 1} aria-colcount={size + 1}>
              <div role="row" aria-rowindex={1} className="grid-row names">
                <div role="columnheader" aria-colindex={1} className="grid-head">
                  {sign}
                </div>
                {columns.map((x) => (
                  <div
                    key={x}
                    role="columnheader"
                    aria-colindex={x + 2}
                    className={x === cursor.column ? 'grid-cell current' : 'grid-cell'}
                    style={{ left: (x + 1) * w }}
                    onMouseDown={pick(-1, x)}
                  >
                    <MathText>{tight(names[x])}</MathText>
                  </div>
                ))}
              </div>
              {rows.map((row) => (
                <div key={row} role="row" aria-rowindex={row + 2} className="grid-row" style={{ top: (row + 1) * h }}>
                  <div
                    role="rowheader"
                    aria-colindex={1}
                    className={row === cursor.row ? 'grid-head current' : 'grid-head'}
                    onMouseDown={pick(row, -1)}
                  >
                    <MathText>{tight(names[row])}</MathText>
                  </div>
                  {columns.map((column) => cell(row, column))}
                </div>
              ))}
            </div>
            <CellInput
              draft={draft}
              cell={cursor}
              label={`${label}, ${place}`}
              style={{
                left: cursor.column < 0 ? scroll.left : (cursor.column + 1) * w,
                top: cursor.row < 0 ? scroll.top : (cursor.row + 1) * h,
              }}
              onMove={onMove}
              onProblem={onProblem}
            />
          </div>
        </div>
      </div>
    </div>
  );
}
