import { useCallback, useState, type RefCallback } from 'react';

export interface Box {
  width: number;
  height: number;
}

/** The size of the element that takes the ref. It is 0 × 0 until that is on screen. */
export function useBox(): [RefCallback<HTMLElement>, Box] {
  const [box, setBox] = useState({ width: 0, height: 0 });
  const ref = useCallback((element: HTMLElement) => {
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      setBox((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, box];
}
