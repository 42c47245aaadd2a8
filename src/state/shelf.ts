import { unlessRefused } from '../algebra/refusal';
import { newId, removedHere, storedItems, storeItems } from './notebook';
import type { Entry } from './notebook-file';
import { currentScreen, useScreenStore } from './screen';
import { askToKeepStorage } from './storage';

/** A deck or an assignment as the notebook lists it. Its link holds all of it. */
export type Shelved = Required<Pick<Entry, 'kind' | 'name' | 'note' | 'link'>>;

/**
 * Saves a deck or an assignment in the notebook, in place of the version that it was edited from. If the notebook has
 * moved on from that version, as after Back, from an old link or in a second tab, both are kept.
 */
function shelve(work: Shelved, before?: Shelved): void {
  const entries = storedItems().flatMap(({ entry }) => (entry?.kind === work.kind ? entry : []));
  const replaced = entries.find(({ link }) => link === before?.link);
  if (!replaced && entries.some(({ link }) => link === work.link)) return;
  // Closing what has just been removed from the notebook does not bring it back. Editing it does.
  if (!before && removedHere.has(work.link)) return;
  storeItems([[replaced?.id ?? newId(), JSON.stringify({ ...work, saved: new Date().toISOString() })]]);
  void askToKeepStorage();
}

/**
 * Ties a parameter of the link to the notebook. What it holds is kept when it is closed or something else takes its
 * place. The function returned saves an edit, which `put` writes into the link.
 */
export function savingItself<Work>(
  param: string,
  read: (text: string) => Work,
  shelved: (work: Work) => Shelved,
  isEmpty: (work: Work) => boolean,
): (text: string, put: () => void) => void {
  const workIn = (text: string | undefined) => (text ? unlessRefused(() => read(text)) : undefined);
  let editing = false;
  useScreenStore.subscribe(({ screen, fromAddress }, { screen: last }) => {
    if (fromAddress || editing || screen[param] === last[param]) return;
    const closed = workIn(last[param]);
    if (closed && !isEmpty(closed)) shelve(shelved(closed));
  });
  return (text, put) => {
    const [before, after] = [workIn(currentScreen()[param]), workIn(text)];
    if (after) shelve(shelved(after), before ? shelved(before) : undefined);
    editing = true;
    put();
    editing = false;
  };
}

/** The title, with a number after it if it is taken. */
export function distinct(title: string, taken: readonly string[]): string {
  let number = 1;
  const numbered = (): string => (number === 1 ? title : `${title} (${number})`);
  while (taken.includes(numbered())) number++;
  return numbered();
}

/** A title that nothing in the notebook has. */
export const freeTitle = (title: string): string =>
  distinct(
    title,
    storedItems().flatMap(({ entry }) => entry?.name ?? []),
  );
