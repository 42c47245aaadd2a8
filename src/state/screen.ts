import { create } from 'zustand';
import { Refusal } from '../algebra/refusal';
import { readLink, survivesSending, writeLink, type Screen } from '../formats/link/link';
import { arrive, linkInAddress, record, type How } from './history';

export type { How, Screen };
export { LONGEST_LINK } from './history';

/** A chat message holds about this many characters. */
export const LONGEST_SAFE = 4000;

interface ScreenState {
  screen: Screen;
  /** Set while the address holds a link that cannot be read. The address is left as it is. */
  badLink?: { text: string; cause: string };
  /** Whether the screen came from the address, as after Back, and not from a click in the app. */
  fromAddress?: boolean;
}

/** What stays when another structure or page opens. */
const FRAME_PARAMS = [
  'convention',
  'written',
  'lesson',
  'deck',
  'draft',
  'slide',
  'present',
  'embed',
  'hide',
  'reading',
];

function readAddress(shown: Screen): ScreenState {
  try {
    const link = linkInAddress();
    const screen = readLink(link);
    // The address gets copied too, so an older or typed link is written again in the form that survives sending.
    arrive(link === '' || survivesSending(link) ? link : writeLink(screen));
    return { screen, badLink: undefined, fromAddress: true };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    arrive(location.hash);
    return { screen: shown, badLink: { text: location.href, cause: error.message } };
  }
}

/** The store. The address follows it, so back and forward are undo and redo. */
export const useScreenStore = create<ScreenState>(() => readAddress({}));

export const currentScreen = (): Screen => useScreenStore.getState().screen;

addEventListener('popstate', () => useScreenStore.setState(readAddress(currentScreen())));

export function show(screen: Screen, how: How = 'push'): void {
  useScreenStore.setState({ screen, badLink: undefined, fromAddress: false });
  record(writeLink(screen), how);
}

/** While the reader works inside a figure of a text, that figure takes the changes. */
export const diversion: { take?(changes: Screen, how?: How): void } = {};

/** Changes some parameters and keeps the rest. `undefined` removes one. */
export const change = (changes: Screen, how?: How): void =>
  diversion.take ? diversion.take(changes, how) : show({ ...currentScreen(), ...changes }, how);

/** The value of `hide` where it is the slide that hides its answers. It ends with that slide. */
export const BY_SLIDE = 'slide';

/** A lecturer's own Hide answers outlasts the slides. */
function hidingIn(from: Screen, target: Screen): Screen {
  if (!('slide' in target)) return {};
  return { hide: from.hide === undefined || from.hide === BY_SLIDE ? target.hide : from.hide };
}

/** The screen with only these parameters, the frame's, and the reader's named sentences, which a saved screen keeps too. */
export const opened = (from: Screen, target: Screen): Screen => ({
  ...Object.fromEntries([...FRAME_PARAMS, 'named'].map((key) => [key, from[key]])),
  ...target,
  ...hidingIn(from, target),
});

export const withoutFrame = (screen: Screen): Screen =>
  Object.fromEntries(
    Object.entries(screen).filter(([key, value]) => value !== undefined && !FRAME_PARAMS.includes(key)),
  );

/** Opens another structure or page. */
export const open = (target: Screen): void => show(opened(currentScreen(), target));

/** The whole address of a screen, for sharing. */
export const addressOf = (screen: Screen): string => location.href.replace(/#.*/s, '') + writeLink(screen);
