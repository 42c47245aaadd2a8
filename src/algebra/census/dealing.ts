/** One of several shares of a search, which together visit every result once. */
export interface Part {
  index: number;
  of: number;
}

export const WHOLE: Part = { index: 0, of: 1 };

/** Asked at each branch that a search deals out, always in the same order: whether this run takes that branch. */
export type Dealer = () => boolean;

/**
 * Deals the branches to the parts in turn. A run that was stopped goes on `from` the number of the branch that it was
 * in. `onTake` gets that number as each branch begins, when all the part's earlier ones are finished.
 */
export function dealer({ index, of }: Part, from = 0, onTake?: (branch: number) => void): Dealer {
  let next = 0;
  return () => {
    const branch = next++;
    if (branch < from || branch % of !== index) return false;
    onTake?.(branch);
    return true;
  };
}

/** The sums, name by name, of what several parts have counted. The counts are decimal strings. */
export function addTallies(parts: readonly Record<string, string>[]): Record<string, string> {
  const sums: Record<string, string> = {};
  for (const [name, count] of parts.flatMap(Object.entries<string>))
    sums[name] = String(BigInt(sums[name] ?? 0) + BigInt(count));
  return sums;
}
