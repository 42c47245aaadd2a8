import { useSyncExternalStore } from 'react';

/** The width at which `phone.css` turns the side panels into sheets. */
const query = matchMedia('screen and (max-width: 900px)');

function subscribe(watcher: () => void): () => void {
  query.addEventListener('change', watcher);
  return () => query.removeEventListener('change', watcher);
}

/** Whether the screen has no room for panels beside the picture. */
export const useNarrow = (): boolean => useSyncExternalStore(subscribe, () => query.matches);
