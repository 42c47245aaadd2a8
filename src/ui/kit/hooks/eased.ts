import { useEffect, useRef, useState } from 'react';
import { prefersStill } from './appearance';

const DURATION_MS = 700;

/** A number that glides to each new target, and is exactly the target once it is there. */
export function useEased(target: number): number {
  const [value, setValue] = useState(target);
  const latest = useRef(target);
  useEffect(() => {
    const [from, start] = [latest.current, performance.now()];
    if (from === target) return;
    let frame = requestAnimationFrame(function glide() {
      const t = prefersStill() ? 1 : (performance.now() - start) / DURATION_MS;
      latest.current = t >= 1 ? target : from + (target - from) * t * t * (3 - 2 * t);
      setValue(latest.current);
      if (t < 1) frame = requestAnimationFrame(glide);
    });
    return () => cancelAnimationFrame(frame);
  }, [target]);
  return value;
}
