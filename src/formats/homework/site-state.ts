import * as v from 'valibot';
import { Refusal, unlessRefused } from '../../algebra/refusal';
import type { Exercise } from '../course/exercise';
import { pack, unpack } from '../link/link';
import { digest } from './file';

// What a package keeps on a course site, in `cmi.suspend_data`. See docs/formats.md.

/** SCORM 1.2 promises no more. */
export const LONGEST_STATE = 4096;
const VERSION = 1;

interface Work {
  seed: number;
  answer: string;
  checked: boolean;
  aids: number;
  solved: boolean;
}

export interface SiteState {
  name: string;
  handed: string;
  /** By the exercises' ids. */
  work: Record<string, Work>;
  /** The digests of answers that were given but are not at hand, by their exercises' ids. */
  absent: Record<string, string>;
}

type Exercises = readonly Pick<Exercise, 'id' | 'kind'>[];

const [CHECKED, SOLVED, LEFT_OUT] = [1, 2, 4];
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Schema = v.tuple([v.string(), v.string(), v.array(v.tuple([v.string(), count, count, count, v.string()]))]);

/** All of the state, whatever its length, except the answers to these exercises. */
export function stateText(state: SiteState, exercises: Exercises, leftOut: readonly string[] = []): string {
  const rows = exercises.flatMap(({ id }) => {
    if (!Object.hasOwn(state.work, id)) return [];
    const { seed, answer, checked, aids, solved } = state.work[id];
    const absent = !answer && Object.hasOwn(state.absent, id) ? state.absent[id] : undefined;
    const trace = leftOut.includes(id) ? digest(answer) : absent;
    const flags = (checked ? CHECKED : 0) | (solved ? SOLVED : 0) | (trace ? LEFT_OUT : 0);
    return [[digest(id), seed, aids, flags, trace ?? answer]];
  });
  return `${VERSION}.${pack(JSON.stringify([state.name, state.handed, rows]))}`;
}

/** The state within the limit. Answers are left out whole until it fits: free text first, and the longest first. */
export function fittedState(state: SiteState, exercises: Exercises): { text: string; leftOut: string[] } {
  const length = (id: string): number => (Object.hasOwn(state.work, id) ? state.work[id].answer.length : 0);
  const order = exercises
    .filter(({ id }) => length(id) > 0)
    .sort((a, b) => Number(b.kind === 'text') - Number(a.kind === 'text') || length(b.id) - length(a.id))
    .map(({ id }) => id);
  const without = (ids: string[]): string => stateText(state, exercises, ids);
  const fits = (ids: string[]): boolean => without(ids).length <= LONGEST_STATE;
  let [low, high] = [0, fits([]) ? 0 : order.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fits(order.slice(0, middle))) high = middle;
    else low = middle + 1;
  }
  // The one that made room may have made enough for those that went before it.
  let leftOut = order.slice(0, high);
  for (const id of leftOut.slice(0, -1).reverse().slice(0, 10)) {
    const others = leftOut.filter((other) => other !== id);
    if (fits(others)) leftOut = others;
  }
  return { text: without(leftOut), leftOut };
}

export function readState(text: string, exercises: Exercises): SiteState {
  const [, version, packed = ''] = /^(\d+)\.(.*)$/.exec(text) ?? [];
  if (Number(version) > VERSION) throw new Refusal('Your saved work is from a newer version of this package.');
  let data: v.InferOutput<typeof Schema>;
  try {
    data = v.parse(Schema, JSON.parse(unpack(packed)));
  } catch {
    throw new Refusal('The work that the course site has saved is damaged or cut short.');
  }
  const [name, handed, rows] = data;
  const ids = new Map(exercises.map(({ id }) => [digest(id), id]));
  const state: SiteState = { name, handed, work: {}, absent: {} };
  for (const [key, seed, aids, flags, answer] of rows) {
    const id = ids.get(key);
    if (id === undefined) continue;
    const [checked, solved] = [Boolean(flags & CHECKED), Boolean(flags & SOLVED)];
    state.work[id] = { seed, aids, checked, solved, answer: flags & LEFT_OUT ? '' : answer };
    if (flags & LEFT_OUT) state.absent[id] = answer;
  }
  return state;
}

/** What the browser keeps beside the site: the whole state, and what the site held when it was written. */
export interface Copy {
  base: string;
  whole: string;
}

/**
 * Where a student goes on. If the site has not moved since the copy was made, the copy is the same or later. Otherwise
 * the site counts, and the copy gives only the very answers that were left out there.
 */
export function resumed(onSite: string, copy: Copy | undefined, exercises: Exercises): SiteState {
  const own = copy && unlessRefused(() => readState(copy.whole, exercises));
  if (own && copy.base === onSite) return own;
  if (onSite === '') return { name: '', handed: '', work: {}, absent: {} };
  const state = readState(onSite, exercises);
  for (const [id, trace] of Object.entries(state.absent)) {
    const answer = own?.work[id]?.answer;
    if (!answer || digest(answer) !== trace) continue;
    state.work[id].answer = answer;
    delete state.absent[id];
  }
  return state;
}
