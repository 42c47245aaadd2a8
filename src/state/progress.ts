import * as v from 'valibot';
import { create } from 'zustand';
import { askToKeepStorage, workStorage } from './storage';

/** Each chapter has a key of its own in workStorage(). The digit is the version of its JSON. */
const PREFIX = 'nearring-explorer/course/1/';

const count = (fallback: number) => v.fallback(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), fallback);

export const WorkSchema = v.object({
  /** The member of the family that the rest is about. */
  seed: count(1),
  answer: v.fallback(v.string(), ''),
  /** Whether the answer has been given in for checking. Its verdict is worked out again, never stored. */
  checked: v.fallback(v.boolean(), false),
  /** How many hints have been asked for. One more is the solution. */
  aids: count(0),
  /** Whether any member has ever been solved. */
  solved: v.fallback(v.boolean(), false),
});

const ChapterSchema = v.object({
  /** The block last read. */
  at: v.fallback(v.string(), ''),
  /** When, in ISO 8601. */
  read: v.fallback(v.string(), ''),
  work: v.fallback(v.record(v.string(), WorkSchema), {}),
});

export type Work = v.InferOutput<typeof WorkSchema>;
export type ChapterProgress = v.InferOutput<typeof ChapterSchema>;
export type Progress = Readonly<Record<string, ChapterProgress | undefined>>;

export const NO_WORK: Work = { seed: 1, answer: '', checked: false, aids: 0, solved: false };
const UNREAD: ChapterProgress = { at: '', read: '', work: {} };

/** What the browser would not store, which lasts as long as this tab. */
const unsaved = new Map<string, ChapterProgress>();

function stored(name: string): ChapterProgress | undefined {
  try {
    return unsaved.get(name) ?? v.parse(ChapterSchema, JSON.parse(workStorage().getItem(PREFIX + name) ?? ''));
  } catch {
    return undefined;
  }
}

function everything(): Progress {
  const names = [...unsaved.keys()];
  try {
    names.push(
      ...Object.keys(workStorage()).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [])),
    );
  } catch {
    // Blocked storage holds nothing.
  }
  return Object.fromEntries(names.map((name) => [name, stored(name)]));
}

export const useProgress = create<{ chapters: Progress; unsaved: boolean }>(() => ({
  chapters: everything(),
  unsaved: false,
}));

addEventListener('storage', () => useProgress.setState({ chapters: everything() }));

/** Changes a chapter's progress as it is stored now, which another tab may have changed. */
function update(name: string, change: (old: ChapterProgress) => ChapterProgress): void {
  const next = change(stored(name) ?? UNREAD);
  try {
    workStorage().setItem(PREFIX + name, JSON.stringify(next));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, next);
  }
  useProgress.setState(({ chapters }) => ({ chapters: { ...chapters, [name]: next }, unsaved: unsaved.size > 0 }));
}

/** Sets a chapter's progress, and lists only what the storage holds now. */
export function replaceProgress(chapter: string, progress: ChapterProgress): void {
  update(chapter, () => progress);
  useProgress.setState({ chapters: everything() });
}

export const keepPlace = (chapter: string, at: string): void =>
  update(chapter, (old) => ({ ...old, at, read: new Date().toISOString() }));

/** The work on one member of a family. That on another member leaves only its tick. */
export const workOn = (work: Work | undefined, seed: number): Work =>
  work?.seed === seed ? work : { ...NO_WORK, seed, solved: work?.solved === true };

export function keepWork(chapter: string, id: string, seed: number, changes: Partial<Work>): void {
  update(chapter, (old) => ({ ...old, work: { ...old.work, [id]: { ...workOn(old.work[id], seed), ...changes } } }));
  if (changes.checked) void askToKeepStorage();
}

/** Adds progress from a file, and says for how many chapters. No tick is lost, and an answer given here stays. */
export function importProgress(data: unknown): number {
  const chapters = Object.entries(data && typeof data === 'object' ? data : {}).flatMap(([name, progress]) => {
    const { success, output } = v.safeParse(ChapterSchema, progress);
    return success ? [[name, output] as const] : [];
  });
  for (const [name, incoming] of chapters.slice(0, 200))
    update(name, (old) => {
      const work = { ...old.work };
      for (const [id, theirs] of Object.entries(incoming.work))
        work[id] = { ...(work[id]?.answer ? work[id] : theirs), solved: theirs.solved || work[id]?.solved === true };
      return { ...(incoming.read > old.read ? incoming : old), work };
    });
  return chapters.length;
}
