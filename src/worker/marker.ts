import type { Result } from '../formats/homework/gradebook';
import type { Marker } from '../formats/homework/marking';
import { PARALLELISM, run } from './pool';

export const MARKING_SECONDS = 5;

/** Marks in the workers. A question's time runs from when a worker takes it, and that worker is ended when it is up. */
export function markerInWorkers(signal: AbortSignal, seconds = MARKING_SECONDS): Marker {
  async function ask(question: string): Promise<Result[] | string> {
    const [own, over] = [new AbortController(), new AbortController()];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeUp = (): void => own.abort(new Error(`The engine was stopped after ${seconds} seconds.`));
    signal.addEventListener('abort', () => own.abort(signal.reason), { signal: over.signal });
    try {
      const reply = await run({
        request: { expression: '', question, convention: 'right' },
        background: true,
        signal: own.signal,
        report() {},
        started: () => void (timer = setTimeout(timeUp, 1000 * seconds)),
      });
      return 'error' in reply ? reply.error : (reply.value as Result[]);
    } catch (error) {
      return (error as Error).message;
    } finally {
      clearTimeout(timer);
      over.abort();
    }
  }
  return { ask, lanes: PARALLELISM, signal };
}
