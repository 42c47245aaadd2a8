import { useEffect, useEffectEvent } from 'react';

/** Acts once each time a value arrives. */
export function useWhen<Value>(value: Value | undefined, act: (value: Value) => void): void {
  const arrived = useEffectEvent(act);
  useEffect(() => {
    if (value !== undefined) arrived(value);
  }, [value]);
}
