import { useEffect, useMemo, useState } from 'react';
import type { Assignment } from '../../../formats/homework/assignment';
import type { HandIn } from '../../../formats/homework/hand-in';
import { markAll, type Results } from '../../../formats/homework/marking';
import { markerInWorkers, MARKING_SECONDS } from '../../../worker/marker';

export const PATIENT_SECONDS = 60;
const REDRAWING_MS = 400;
/** Redrawing the marks takes time in proportion to the class, so it is done only so often. The count moves on. */
const MOST_REDRAWINGS = 10;

export interface Marking {
  /** Another object whenever enough further results are in, and when marking ends. */
  state: { results: Results };
  count: { done: number; total: number };
  busy: boolean;
  stop(): void;
  goOn(): void;
  /** Gives the answers that were not checked more time. */
  tryLonger(): void;
}

/** Kept while the app is open, so that a look at the explorer does not mark the class again. */
let last: { assignment: string; results: Results } | undefined;

function resultsFor(assignment: string): Results {
  if (last?.assignment !== assignment) last = { assignment, results: new WeakMap() };
  return last.results;
}

/** Marks hand-ins in the workers for as long as the component is there. */
export function useMarking(assignment: Assignment, handIns: readonly HandIn[]): Marking {
  const results = useMemo(() => resultsFor(JSON.stringify(assignment)), [assignment]);
  const [run, setRun] = useState<{ seconds: number; only?: readonly HandIn[] } | null>({ seconds: MARKING_SECONDS });
  const job = useMemo(() => run && { assignment, handIns, run }, [assignment, handIns, run]);
  const [finished, setFinished] = useState<unknown>();
  const [count, setCount] = useState({ done: 0, total: 0 });
  useEffect(() => {
    if (!job) return;
    const ending = new AbortController();
    let [latest, drawn] = [{ done: 0, total: 0 }, 0];
    function progress(done: number, total: number): void {
      latest = { done, total };
      if (performance.now() < drawn + REDRAWING_MS) return;
      drawn = performance.now();
      setCount(latest);
    }
    const seconds = job.run.only === job.handIns ? job.run.seconds : MARKING_SECONDS;
    const ticker = setInterval(() => progress(latest.done, latest.total), REDRAWING_MS);
    void markAll(job.assignment, job.handIns, results, { ...markerInWorkers(ending.signal, seconds), progress }).then(
      () => {
        clearInterval(ticker);
        setCount({ ...latest });
        if (!ending.signal.aborted) setFinished(job);
      },
    );
    return () => ending.abort();
  }, [job, results]);
  const busy = job !== null && finished !== job;
  const stage = busy ? Math.floor((MOST_REDRAWINGS * count.done) / (count.total || 1)) : count;
  return {
    state: useMemo(() => ({ results, stage }), [results, stage]),
    count,
    busy,
    stop: () => setRun(null),
    goOn: () => setRun({ seconds: MARKING_SECONDS }),
    tryLonger() {
      for (const handIn of handIns)
        results.set(
          handIn,
          results.get(handIn)?.map((result) => (result?.verdict === 'unchecked' ? undefined : result)) ?? [],
        );
      setRun({ seconds: PATIENT_SECONDS, only: handIns });
    },
  };
}
