import { placeOf } from '../../../formats/course/outline';
import type { ChapterProgress } from '../../../state/progress';
import type { Screen } from '../../../state/screen';

/** The chapters are the files of `course/`, in the order of their numbers. Each loads when it is opened. */
export const CHAPTERS = Object.entries(import.meta.glob<string>('/course/*.md', { query: '?raw', import: 'default' }))
  .map(([path, load]) => ({ ...placeOf(path), load }))
  .sort((a, b) => a.number - b.number);

/** The name of a lecturer's own chapter in the reader's progress. */
export const ownName = (title: string): string => `own ${title.slice(0, 80)}`;

/** A chapter as its reader left it, with the members of its families. */
export const chapterScreen = (chapter: string, progress?: ChapterProgress, at?: string): Screen => ({
  view: 'chapter',
  chapter,
  at,
  reading: undefined,
  lesson: undefined,
  ...Object.fromEntries(
    Object.entries(progress?.work ?? {}).flatMap(([id, { seed }]) =>
      seed === 1 ? [] : [[`seed-${id}`, String(seed)]],
    ),
  ),
});
