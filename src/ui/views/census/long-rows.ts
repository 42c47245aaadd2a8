import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useIndex } from '../../kit/hooks/screen';

/** Rows are drawn this far beyond each edge, and the drawn stretch moves in steps of as many. */
const SPARE = 8;
const REST_MS = 250;

interface Stretch {
  ref: RefObject<HTMLDivElement | null>;
  start: number;
  end: number;
  onScroll(): void;
}

/**
 * For a scrolling box of equally high rows: the ones to draw. The link's `page` is the number of the top row, so that
 * whatever turns back the pages of a list also scrolls this one to its top.
 */
export function useLongRows(count: number, rowHeight: number, boxHeight: number): Stretch {
  const ref = useRef<HTMLDivElement>(null);
  const [page, setPage] = useIndex('page', Infinity, 1);
  const [step, setStep] = useState(0);
  const resting = useRef<ReturnType<typeof setTimeout>>(undefined);
  const topRow = (): number => Math.round(ref.current!.scrollTop / rowHeight);

  // While rows arrive, the one that the link names may not be there yet.
  const reachable = Math.max(0, Math.min(page, count) - 1);
  const placed = useRef<number>(undefined);
  useLayoutEffect(() => {
    const box = ref.current!;
    if (Math.round(box.scrollTop / rowHeight) === reachable) return;
    clearTimeout(resting.current);
    box.scrollTop = reachable * rowHeight;
    placed.current = box.scrollTop;
  }, [reachable, rowHeight, boxHeight]);
  useEffect(() => () => clearTimeout(resting.current), []);

  function onScroll(): void {
    // Drawn before the next frame, or dragging the scroll bar would show an empty table.
    flushSync(() => setStep(Math.floor(topRow() / SPARE)));
    clearTimeout(resting.current);
    if (ref.current!.scrollTop === placed.current) return;
    placed.current = undefined;
    resting.current = setTimeout(() => setPage(topRow() + 1, 'replace'), REST_MS);
  }

  const length = Math.ceil(boxHeight / rowHeight) + 3 * SPARE;
  const start = Math.max(0, Math.min((step - 1) * SPARE, count - length));
  return { ref, start, end: Math.min(count, start + length), onScroll };
}
