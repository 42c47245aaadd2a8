import { useEffect, useState } from 'react';

/** The result of some loading, once it is there. A failure is thrown to the nearest guard. */
export function useLoaded<Result>(load: (() => Promise<Result>) | undefined): Result | undefined {
  const [outcome, setOutcome] = useState<{ load: unknown; result?: Result; failure?: unknown }>();
  useEffect(() => {
    let wanted = true;
    load?.().then(
      (result) => wanted && setOutcome({ load, result }),
      (failure: unknown) => wanted && setOutcome({ load, failure }),
    );
    return () => void (wanted = false);
  }, [load]);
  if (outcome?.load !== load) return undefined;
  if (outcome?.failure) throw outcome.failure;
  return outcome?.result;
}
