import { create } from 'zustand';
import { Refusal } from '../algebra/refusal';
import { writeLink, type Screen } from '../formats/link/link';

// The browser's address and history, as a list of links.

/** `replace` is for what undo should skip: zooming, dragging and playing steps. */
export type How = 'push' | 'replace';

/** Firefox takes no address past 1 MiB, and Chromium none past 2 MiB. A longer link lives in its history entry alone. */
export const LONGEST_LINK = 1_000_000;
const UNLINKED = '#v=1&unlinked=1';

/**
 * In ten seconds Safari takes 100 calls to the history, and Chromium and Firefox 200. Chromium ignores the rest without
 * a word. So after a burst the calls keep a gap, and only the latest link is written.
 */
const WINDOW_MS = 10_000;
const BURST = 60;
const GAP_MS = 250;
/** When to try again what the browser did not do. */
const RETRY_MS = 1000;

/** What the app keeps in each of its history entries. */
interface Mark {
  /** How many entries of the app come directly before it. */
  place: number;
  /** The link, if it is too long for the address. */
  link?: string;
}

const mark = (): Mark | undefined => (typeof history.state?.place === 'number' ? history.state : undefined);

let place = -1;
let lastPlace = -1;
/** The link of the current entry, or the one that is waiting to be written. */
let latest: string | undefined;
let unwritten: How | undefined;
/** Where Undo and Redo are heading. The browser gets there later. */
let goal: number | undefined;
let calls: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** Whether there is a screen of the app that way. Undo and Redo never lead to another page. */
export const useHistory = create(() => ({ canUndo: false, canRedo: false }));

/** The place of the screen that is shown, whose entry may still be unwritten. */
const shownPlace = (): number => place + Number(unwritten === 'push');

function write(link: string, how: How): boolean {
  const fits = location.href.length - location.hash.length + link.length <= LONGEST_LINK;
  const next: Mark = { place: shownPlace(), link: fits ? undefined : link };
  const hash = fits ? link : UNLINKED;
  try {
    history[how === 'push' ? 'pushState' : 'replaceState'](next, '', hash || undefined);
  } catch {
    return false;
  }
  return location.hash === hash && mark()?.place === next.place && mark()?.link === next.link;
}

/** Makes the next call that is due, or waits until one may be made. */
function proceed(): void {
  clearTimeout(timer);
  const now = performance.now();
  calls = calls.filter((time) => time > now - WINDOW_MS);
  const wait = calls.length < BURST ? 0 : calls.at(-1)! + GAP_MS - now;
  if (goal === shownPlace()) goal = undefined;
  if (wait > 0) timer = setTimeout(proceed, wait);
  else if (unwritten) {
    calls.push(now);
    if (write(latest!, unwritten)) {
      [place, unwritten] = [shownPlace(), undefined];
      return proceed();
    }
    timer = setTimeout(proceed, RETRY_MS);
  } else if (goal !== undefined && !travelling) {
    calls.push(now);
    travel(goal);
  }
  useHistory.setState({ canUndo: shownPlace() > 0, canRedo: shownPlace() < lastPlace });
}

/** Set while the browser is on its way to an entry. A second call before it arrives could go past the first entry. */
let travelling: ReturnType<typeof setTimeout> | undefined;

function travel(to: number): void {
  // A browser keeps only its last fifty entries or so, and then never arrives.
  travelling = setTimeout(() => (goal = travelling = undefined), RETRY_MS);
  history.go(to - place);
}

/** The link that the address stands for. */
export function linkInAddress(): string {
  if (location.hash !== UNLINKED) return location.hash;
  // The first release kept the screen itself in the entry.
  const link = mark() ? mark()!.link : history.state && writeLink(history.state as Screen);
  if (link) return link;
  throw new Refusal('The structure on that screen was too large for a link. Ask its sender for a file.');
}

/** Takes note of the entry that the browser has opened, and leaves this link in it. */
export function arrive(link: string): void {
  const known = mark();
  // An entry without a mark is new, from a link typed or followed. The same link again replaces its entry.
  place = known?.place ?? place + Number(link !== latest);
  lastPlace = known || link === latest ? Math.max(lastPlace, place) : place;
  unwritten = known && link === (known.link ?? location.hash) ? undefined : 'replace';
  latest = link;
  clearTimeout(travelling);
  if (!travelling) goal = undefined;
  travelling = undefined;
  proceed();
}

/** Puts a link into the address, at once unless there have been too many lately. */
export function record(link: string, how: How): void {
  if (link === latest) return;
  latest = link;
  if (unwritten !== 'push') unwritten = how;
  if (how === 'push') [lastPlace, goal] = [shownPlace(), undefined];
  proceed();
}

function step(by: number): void {
  goal = Math.min(Math.max((goal ?? shownPlace()) + by, 0), lastPlace);
  proceed();
}

export const undo = (): void => step(-1);
export const redo = (): void => step(1);

// Leaving for another page drops the entries ahead.
addEventListener('pagehide', () => (lastPlace = place));
addEventListener('pageshow', proceed);
