import { create } from 'zustand';
import { asEntry, readNotebook, writeNotebook, type Entry } from './notebook-file';
import { importProgress, useProgress } from './progress';
import { askToKeepStorage } from './storage';

/**
 * Each entry has a key of its own in localStorage. So two tabs never overwrite each other's entries, and damage to one
 * entry spoils no other. The digit is the version of an entry's JSON.
 */
const PREFIX = 'nearring-explorer/notebook/1/';

export interface Item {
  id: string;
  /** As it is stored. */
  text: string;
  /** Null if the text is damaged. It is never removed unasked. */
  entry: Entry | null;
  /** Whether the browser has refused to store it. */
  unsaved: boolean;
}

/** What the browser would not store, which lasts as long as this tab. */
const unsaved = new Map<string, string>();

function stored(): Map<string, string> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return new Map(keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? '']));
  } catch {
    return new Map();
  }
}

function parse(id: string, text: string): Entry | null {
  try {
    return asEntry({ ...JSON.parse(text), id });
  } catch {
    return null;
  }
}

/** The newest first, and the damaged last. */
export const storedItems = (): Item[] =>
  [...new Map([...stored(), ...unsaved])]
    .map(([id, text]) => ({ id, text, entry: parse(id, text), unsaved: unsaved.has(id) }))
    .sort((a, b) => (b.entry?.saved ?? '').localeCompare(a.entry?.saved ?? '') || a.id.localeCompare(b.id));

export const useNotebook = create<{ items: Item[] }>(() => ({ items: storedItems() }));

const refresh = (): void => useNotebook.setState({ items: storedItems() });

addEventListener('storage', refresh);
addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());

/** Stores the texts, and tries again with any that did not fit before. */
export function storeItems(texts: Iterable<readonly [id: string, text: string]>): void {
  for (const [id, text] of texts) unsaved.set(id, text);
  for (const [id, text] of unsaved)
    try {
      localStorage.setItem(PREFIX + id, text);
      unsaved.delete(id);
    } catch {
      // The storage is full or blocked. The entry stays in `unsaved`, and the notebook says so.
    }
  refresh();
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

export function saveEntry(entry: Pick<Entry, 'name' | 'note' | 'link'>): void {
  storeItems([[newId(), JSON.stringify({ ...entry, saved: new Date().toISOString() })]]);
  void askToKeepStorage();
}

/** Changes only these fields of the entry as it is stored now. If another tab has removed it, it comes back. */
export function editEntry(entry: Entry, changes: Partial<Pick<Entry, 'name' | 'note'>>): void {
  const latest = storedItems().find(({ id }) => id === entry.id)?.entry ?? entry;
  storeItems([[entry.id, JSON.stringify({ ...latest, ...changes })]]);
}

/** The links of the decks and assignments that were removed in this tab. */
export const removedHere = new Set<string>();

export function removeItem({ id, entry }: Item): void {
  if (entry?.kind) removedHere.add(entry.link);
  unsaved.delete(id);
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Blocked storage holds nothing to remove.
  }
  storeItems([]);
}

export const restoreItem = ({ id, text }: Item): void => storeItems([[id, text]]);

export function exportNotebook(): string {
  const [all, { chapters }] = [storedItems(), useProgress.getState()];
  return writeNotebook({
    course: Object.keys(chapters).length > 0 ? chapters : undefined,
    entries: all.flatMap(({ entry }) => entry ?? []),
    damaged: all.filter(({ entry }) => !entry).map(({ text }) => text),
  });
}

/** Adds what the notebook has not got. An entry that differs from one with its id is kept beside it. */
export function importNotebook(text: string): { added: number; known: number; damaged: number; chapters: number } {
  const { entries, damaged, course } = readNotebook(text);
  const content = ({ name, note, link }: Entry): string => JSON.stringify([name, note, link]);
  const present = storedItems();
  const ids = new Set(present.map(({ id }) => id));
  const contents = new Set(present.map(({ entry, text }) => (entry ? content(entry) : text)));
  const isNew = (text: string): boolean => contents.size < contents.add(text).size;
  const freeId = (id: string): string => (ids.size < ids.add(id).size ? id : newId());
  const added = entries.filter((entry) => isNew(content(entry)));
  storeItems([
    ...added.map((entry) => [freeId(entry.id), JSON.stringify(entry)] as const),
    ...damaged.filter(isNew).map((text) => [newId(), text] as const),
  ]);
  void askToKeepStorage();
  return {
    added: added.length,
    known: entries.length - added.length,
    damaged: damaged.length,
    chapters: importProgress(course),
  };
}
