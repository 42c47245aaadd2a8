import { useLayoutEffect, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { isWholeName, namingProblem, pastedBlock, renamed, resolved, textAt, withCells } from './draft';
import type { Cell, Draft } from './draft';
import { edit } from './editing';

interface Props {
  draft: Draft;
  cell: Cell;
  label: string;
  style: CSSProperties;
  onMove(cell: Cell): void;
  onProblem(text: string | undefined): void;
}

/** The next or previous cell in reading order, or undefined past either end. The names are a row or a column apart. */
function inReadingOrder({ table, row, column }: Cell, step: number, size: number): Cell | undefined {
  if (row < 0 && column + step >= size) return { table, row: 0, column: 0 };
  if (row < 0) return column + step >= 0 ? { table, row, column: column + step } : undefined;
  if (column < 0) return row + step >= 0 && row + step < size ? { table, row: row + step, column } : undefined;
  const place = row * size + column + step;
  return place >= 0 && place < size * size ? { table, row: Math.floor(place / size), column: place % size } : undefined;
}

function afterArrow(cell: Cell, { key, ctrlKey }: KeyboardEvent, size: number): Cell | undefined {
  const far = ctrlKey ? size : 0;
  const moves: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-Math.min(10, cell.row), 0],
    PageDown: [10, 0],
    Home: [-Math.min(far, cell.row), -cell.column],
    End: [far, size],
  };
  if (!(key in moves)) return undefined;
  const [row, column] = [cell.row, cell.column].map((at, i) => Math.min(Math.max(at + moves[key][i], -1), size - 1));
  return row < 0 && column < 0 ? cell : { ...cell, row, column };
}

/** The one field of a grid. It lies over the current cell, so the focus and a phone's keyboard stay as it moves. */
export function CellInput({ draft, cell, label, style, onMove, onProblem }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  /** Set by Escape, after which Tab leaves the grid. */
  const released = useRef(false);
  const [typed, setTyped] = useState<{ text: string; where: string; over: string }>();
  const { names } = draft;
  const stored = textAt(draft, cell);
  const where = `${cell.row},${cell.column}`;
  const text = typed?.where === where && typed.over === stored ? typed.text : undefined;
  const isHead = cell.row < 0 || cell.column < 0;
  const meant = text === undefined ? stored : isHead ? text.trim() : resolved(text, names);

  // What is typed next replaces the cell.
  useLayoutEffect(() => {
    if (text === undefined && document.activeElement === input.current) input.current!.select();
  }, [where, stored, text]);

  /** Gives false, and keeps the text, if it cannot be a name. */
  function commit(): boolean {
    const x = Math.max(cell.row, cell.column);
    const problem = isHead ? namingProblem(draft, x, meant) : undefined;
    onProblem(problem);
    if (problem) return false;
    if (meant !== stored) edit(isHead ? renamed(draft, x, meant) : withCells(draft, cell, [[meant]]));
    setTyped(undefined);
    return true;
  }

  function type(next: string): void {
    const whole = !isHead && isWholeName(next, names);
    const over = whole ? resolved(next, names) : !isHead && next === '' ? '' : stored;
    setTyped({ text: next, where, over });
    if (over !== stored) edit(withCells(draft, cell, [[over]]));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: field } = event;
    if (event.nativeEvent.isComposing || key === 'Shift') return;
    const leaving = key === 'Tab' && released.current;
    released.current = key === 'Escape';
    if (key === 'Escape') {
      setTyped(undefined);
      onProblem(undefined);
    }
    const caret = field.selectionStart === field.selectionEnd ? field.selectionStart! : undefined;
    const inText =
      caret !== undefined &&
      meant !== stored &&
      (key === 'ArrowLeft' ? caret > 0 : key === 'ArrowRight' && caret < field.value.length);
    if (leaving || inText) return;
    const onward = key === 'Tab' || key === 'Enter' || (key === ' ' && !isHead && names.includes(meant));
    const next = onward
      ? inReadingOrder(cell, event.shiftKey ? -1 : 1, names.length)
      : afterArrow(cell, event, names.length);
    if (!next && (!onward || key === 'Tab')) return;
    event.preventDefault();
    if (commit() && next) onMove(next);
  }

  function paste(block: string[][]): void {
    const fits =
      cell.row + block.length <= names.length && block.every((row) => cell.column + row.length <= names.length);
    const width = block.reduce((most, row) => Math.max(most, row.length), 0);
    onProblem(fits ? undefined : `The pasted block of ${block.length} × ${width} cells does not fit from here.`);
    if (fits) edit(withCells(draft, cell, block));
    setTyped(undefined);
  }

  return (
    <input
      ref={input}
      className="grid-input"
      style={style}
      aria-label={label}
      value={text ?? stored}
      data-settled={meant === stored || undefined}
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      enterKeyHint="next"
      onChange={({ target }) => type(target.value)}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => {
        target.select();
        onMove(cell);
      }}
      onBlur={() => commit() || setTyped(undefined)}
      onPaste={(event) => {
        const block = pastedBlock(event.clipboardData.getData('text/plain'));
        if (isHead || block.flat().length < 2) return;
        event.preventDefault();
        paste(block);
      }}
    />
  );
}
