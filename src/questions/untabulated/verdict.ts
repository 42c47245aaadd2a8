import type { Values } from '../../algebra/group/maps';
import type { Certainty, Whole } from '../../algebra/structure/whole';
import { counted, type Prose } from '../../language/prose/prose';
import type { Answer, Context } from '../question';

/** Yes, no, or null for undecided. `lit` holds points of Γ. */
export interface Verdict extends Answer<boolean | null> {
  certainty: Certainty | 'undecided';
  /** Only in what is shown meanwhile: it is still to be worked out. */
  pending?: true;
  /** The members that the reason names. */
  members?: Record<string, number[]>;
}

export type Decider = (whole: Whole, context: Context) => Verdict;

const listedMaps = (maps: Record<string, Values>): Record<string, number[]> =>
  Object.fromEntries(Object.entries(maps).map(([name, map]) => [name, Array.from(map)]));

export const holding = (
  reason: Prose,
  certainty: Certainty = 'proved',
  maps: Record<string, Values> = {},
): Verdict => ({
  value: true,
  certainty,
  reason,
  members: listedMaps(maps),
});

/** A no, whose witness is some members, or else some points. */
export function failing(reason: Prose, maps: Record<string, Values> = {}, points?: number[]): Verdict {
  const members = listedMaps(maps);
  const witness = Object.keys(members).length > 0 ? Object.values(members) : points;
  return { value: false, certainty: 'proved', reason, members, witness, lit: points && [...new Set(points)] };
}

export const undecided = (reason: Prose): Verdict => ({ value: null, certainty: 'undecided', reason });

/** The verdict after a search for a counterexample. */
export function afterSearch<Found>(
  whole: Whole,
  found: Found | null | 'undecided',
  refuted: (found: Found) => Verdict,
): Verdict {
  if (found === null) return holding(`All ${counted(whole.order, 'member')} were tested.`, whole.certainty);
  if (found !== 'undecided') return refuted(found);
  return undecided(
    'Members chosen at random did not settle it, and $N$ has more than the $2^{20}$ members that can be walked through.',
  );
}
