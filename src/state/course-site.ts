import { create } from 'zustand';

// The course site that holds a package, as SCORM 1.2 has it.

interface Api {
  LMSInitialize(nothing: ''): unknown;
  LMSFinish(nothing: ''): unknown;
  LMSCommit(nothing: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
}

export interface Site {
  get(name: string): string;
  /** These say whether the site agreed. */
  set(name: string, value: string | number): boolean;
  commit(): boolean;
  finish(): void;
}

export interface SiteNews {
  connected: boolean;
  /** Whether the site has said who the student is. */
  named?: boolean;
  handed?: boolean;
  saving?: 'waiting' | 'done' | 'refused';
  /** The score that the site has taken, of the points that the engine can give. */
  score?: { points: number; outOf: number };
  /** The numbers of the exercises whose answers do not fit on the site, and of those left on another computer. */
  leftOut?: number[];
  absent?: number[];
  /** Whether the browser has refused to keep its copy. */
  noCopy?: boolean;
  problem?: string;
}

export const useSite = create<SiteNews>(() => ({ connected: false }));

function apiFrom(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent)
    try {
      const { API } = frame as { API?: Api };
      if (API) return API;
    } catch {
      // A frame from another origin cannot be looked into, though one above it may.
    }
}

/** Some sites answer with a boolean, and some throw. */
function agreed(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/** Begins a session with the site in a frame around this page, or in the window that opened it. */
export function connect(): Site | undefined {
  const api = apiFrom(window) ?? apiFrom(window.top?.opener as Window | null);
  if (!api) return undefined;
  // A site whose session outlived a reload of this page refuses a second start, but answers all the same.
  if (!agreed(() => api.LMSInitialize('')) && !agreed(() => Boolean(api.LMSGetValue('cmi.core.lesson_status'))))
    return undefined;
  return {
    get: (name) => String(api.LMSGetValue(name) ?? ''),
    set: (name, value) => agreed(() => api.LMSSetValue(name, String(value))),
    commit: () => agreed(() => api.LMSCommit('')),
    finish: () => void agreed(() => api.LMSFinish('')),
  };
}

/** A length of time as HHHH:MM:SS. */
export function timespan(ms: number): string {
  const seconds = Math.round(ms / 1000);
  return [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
