import { useSyncExternalStore } from 'react';

const queries = ['(prefers-color-scheme: dark)', 'print'].map((query) => matchMedia(query));
let changes = 0;
const watchers = new Set<() => void>();

function changed(): void {
  changes++;
  for (const watcher of watchers) watcher();
}

for (const query of queries) query.addEventListener('change', changed);
document.fonts.addEventListener('loadingdone', changed);

function subscribe(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** A number that changes with the theme and when a font arrives, for drawings that measure text or paint a canvas. */
export const useAppearance = (): number => useSyncExternalStore(subscribe, () => changes);

export const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The size of body text in pixels, which grows on a large screen and while presenting. */
export const textSize = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);
