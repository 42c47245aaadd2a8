import type { Group } from '../group/group';
import { ringClasses, unitalRingClasses } from './by-base/ring-search';
import type { FoundClass, Run } from './by-base/sifting-search';
import { localClasses, nearFieldClasses, unitalClasses } from './by-base/unital-search';
import { nearRingClasses } from './census';
import { dealer, WHOLE } from './dealing';
import { endomorphismMonoid } from './endomorphism-monoid';

function* allClasses(group: Group, run: Run): Generator<FoundClass> {
  const monoid = endomorphismMonoid(group);
  for (const { pi, automorphisms, members } of nearRingClasses(group, run))
    yield { times: () => monoid.tableOf(pi), automorphisms, members };
}

const SEARCHES = {
  all: allClasses,
  unital: unitalClasses,
  local: localClasses,
  'near-field': nearFieldClasses,
  ring: ringClasses,
  'unital-ring': unitalRingClasses,
};

/** The kinds of near-ring that have a search of their own. Only the search for all holds a table of End(Γ). */
export type Kind = keyof typeof SEARCHES;

/** One near-ring from each isomorphism class of a kind. */
export function* classesOfKind(group: Group, kind: Kind, run: Partial<Run> = {}): Generator<FoundClass> {
  const { takes = dealer(WHOLE), pulse } = run;
  // The one near-ring with one element is a ring with identity, but its only element is a unit.
  if (group.order > 1) yield* SEARCHES[kind](group, { takes, pulse });
  else if (kind !== 'local' && kind !== 'near-field') yield* allClasses(group, { takes, pulse });
}
