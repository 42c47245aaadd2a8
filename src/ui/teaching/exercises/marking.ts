import { useEffect, useRef } from 'react';
import type { Mark } from '../../../questions/course/mark';
import { useAnswer, type Argument, type Reply } from '../../kit/hooks/answers';

const LIMIT_MS = 10_000;

const STOPPED: Mark = { verdict: 'unchecked', say: 'The engine was stopped before it could decide.', values: {} };

/** Asks `mark-exercise`. An answer that takes too long is stopped, once: the student may then let it run. */
export function useMark(args: readonly Argument[] | null): { mark?: Mark; marking: Reply<unknown> } {
  const marking = useAnswer('mark-exercise', args, { of: '' });
  const { busy, stop } = marking;
  const [asked, overdue] = [args?.join(), useRef<string>(undefined)];
  useEffect(() => {
    if (!busy || overdue.current === asked) return;
    const timer = setTimeout(() => {
      overdue.current = asked;
      stop();
    }, LIMIT_MS);
    return () => clearTimeout(timer);
  }, [busy, stop, asked, overdue]);
  return { mark: marking.stopped ? STOPPED : marking.answer?.value, marking };
}
