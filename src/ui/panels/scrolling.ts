import { useEffect, useRef, type RefObject } from 'react';

/** For a scrolling box: keeps its current part in view whenever `position` changes, and moves nothing else. */
export function useScrollTo<Box extends HTMLElement>(
  position: unknown,
  part = '[aria-current]',
): RefObject<Box | null> {
  const ref = useRef<Box>(null);
  useEffect(() => {
    const box = ref.current;
    const current = box?.querySelector(part)?.getBoundingClientRect();
    if (!box || !current) return;
    const frame = box.getBoundingClientRect();
    if (current.top < frame.top + 40 || current.bottom > frame.bottom)
      box.scrollTop += current.top - frame.top - frame.height / 2;
    if (current.left < frame.left || current.right > frame.right)
      box.scrollLeft += current.left - frame.left - frame.width / 4;
  }, [position, part]);
  return ref;
}
