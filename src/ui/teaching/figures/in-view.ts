import { useCallback, useState, type RefCallback } from 'react';
import { create } from 'zustand';

/** Set for printing, which needs what the reader has not scrolled to. */
export const useEverything = create<boolean>(() => false);

/** Whether the element that takes the ref has come into view, or nearly. Nothing in a book is computed before. */
export function useSeen(): [RefCallback<HTMLElement>, boolean] {
  const [seen, setSeen] = useState(false);
  const ref = useCallback((element: HTMLElement) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
      {
        root: element.closest('.stage'),
        rootMargin: '120px',
      },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, useEverything() || seen];
}
