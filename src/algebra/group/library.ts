import { perObject } from '../lazy';
import { limitText } from '../limits';
import { range } from '../numbers';
import { Refusal } from '../refusal';
import { CATALOGUE_LIMIT, entriesOf, numberedGroup, type CatalogueEntry } from './catalogue';
import type { Group } from './group';
import { isomorphism } from './homomorphisms';
import { fingerprintMark } from './invariants';
import LARGER from './library.json';
import { identify, typeName } from './recognise';
import { SMALL_GROUPS } from './small-groups';

// The catalogue, continued to order 100. `scripts/small-groups/write.js` makes library.json. An entry there is a
// group's `fingerprintMark`, a space, and a text as in `SMALL_GROUPS`. Links depend on that text, so it never changes.

export const LIBRARY_LIMIT = 100;

const marked = (order: number): readonly string[] => (LARGER as Record<number, string[]>)[order] ?? [];

function textsOf(order: number): readonly string[] {
  if (order > LIBRARY_LIMIT)
    throw new Refusal(`Order ${order} is past the catalogue's limit of ${limitText(LIBRARY_LIMIT)}.`);
  return SMALL_GROUPS[order] ?? marked(order).map((entry) => entry.slice(entry.indexOf(' ') + 1));
}

export const libraryOfOrder = (order: number): CatalogueEntry[] => entriesOf(order, textsOf(order));

export const library = (): CatalogueEntry[] => range(LIBRARY_LIMIT + 1).flatMap(libraryOfOrder);

export const libraryGroup = (order: number, number: number): Group => numberedGroup(order, number, textsOf(order));

/** The entry for a group of order at most 100. The mark leaves few candidates, and an isomorphism settles it. */
export const libraryEntry = perObject((group: Group): CatalogueEntry => {
  if (group.order <= CATALOGUE_LIMIT) return identify(group)!;
  const [entries, mark] = [libraryOfOrder(group.order), fingerprintMark(group)];
  const candidates = entries.filter((_, i) => marked(group.order)[i].startsWith(mark));
  return candidates.find(({ id }) => isomorphism(libraryGroup(...id), group))!;
});

/** As `typeName`, but every group to order 100 has one. */
export const libraryName = (group: Group): string | null =>
  typeName(group) ?? (group.order <= LIBRARY_LIMIT ? libraryEntry(group).name : null);
