import { create } from 'zustand';
import { Refusal } from '../algebra/refusal';
import { readLink, writeLink, type Screen } from '../formats/link/link';

export type { Screen };

interface ScreenState {
  screen: Screen;
  /** Set while the address holds a link that cannot be read. The address is left as it is. */
  badLink?: { text: string; cause: string };
}

/** Browsers drop an address longer than 2 MB. A longer screen lives in the history entry alone. */
export const LONGEST_LINK = 2_000_000;
const UNLINKED = '#v=1&unlinked=1';

/** What stays when another structure or page opens. */
const FRAME_PARAMS = ['convention', 'lesson', 'deck', 'slide', 'present', 'embed', 'hide'];

function readAddress(shown: Screen): ScreenState {
  try {
    if (location.hash !== UNLINKED) return { screen: readLink(location.hash), badLink: undefined };
    if (history.state) return { screen: history.state as Screen, badLink: undefined };
    throw new Refusal('The structure on that screen was too large for a link. Ask its sender for an exported file.');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { screen: shown, badLink: { text: location.href, cause: error.message } };
  }
}

/** The store. It and the address always agree, so back and forward are undo and redo. */
export const useScreenStore = create<ScreenState>(() => readAddress({}));

export const currentScreen = (): Screen => useScreenStore.getState().screen;

addEventListener('popstate', () => useScreenStore.setState(readAddress(currentScreen())));

/** `replace` is for what undo should skip: zooming, dragging and playing steps. */
export type How = 'push' | 'replace';

function writeAddress(screen: Screen, how: How): void {
  const link = writeLink(screen);
  if (link === location.hash) return;
  try {
    const fits = link.length <= LONGEST_LINK;
    history[how === 'push' ? 'pushState' : 'replaceState'](fits ? null : screen, '', fits ? link : UNLINKED);
  } catch {
    // Safari refuses more than a hundred changes in quick succession.
    setTimeout(() => screen === currentScreen() && writeAddress(screen, how), 1000);
  }
}

export function show(screen: Screen, how: How = 'push'): void {
  useScreenStore.setState({ screen, badLink: undefined });
  writeAddress(screen, how);
}

/** Changes some parameters and keeps the rest. `undefined` removes one. */
export const change = (changes: Screen, how?: How): void => show({ ...currentScreen(), ...changes }, how);

/** The screen with only these parameters and the frame's. */
export const opened = (from: Screen, target: Screen): Screen => ({
  ...Object.fromEntries(FRAME_PARAMS.map((key) => [key, from[key]])),
  ...target,
});

export const withoutFrame = (screen: Screen): Screen =>
  Object.fromEntries(
    Object.entries(screen).filter(([key, value]) => value !== undefined && !FRAME_PARAMS.includes(key)),
  );

/** Opens another structure or page. */
export const open = (target: Screen): void => show(opened(currentScreen(), target));

/** The whole address of a screen, for sharing. */
export const addressOf = (screen: Screen): string => location.href.replace(/#.*/s, '') + writeLink(screen);
