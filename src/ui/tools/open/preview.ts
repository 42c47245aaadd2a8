import { useContext, useEffect, useState } from 'react';

import { isChapter } from '../../../formats/course/outline';
import type { Choices } from '../../../formats/read/decisions';
import type { Preview } from '../../../questions/files/preview';
import { preview } from '../../../worker/reader';
import { groupExpression, StructureContext, useConvention } from '../../kit/hooks/structure';
import { contentOf, textOf, type Input } from '../../kit/parts/input';

const TYPING_PAUSE_MS = 120;

/** A chapter is no table, so the readers never see it. */
async function holdsChapter(input: Input): Promise<boolean> {
  const text = await textOf(input).catch(() => '');
  return isChapter(text, typeof input === 'string' ? undefined : input.name);
}

const CHAPTER: Preview = { settings: [], notes: [], error: 'This is a chapter.', collection: 'chapter' };

/** How the input is read. The last preview stays while the next is made, and `busy` says so. */
export function usePreview(input: Input, choices: Choices): { shown?: Preview; busy: boolean } {
  const structure = useContext(StructureContext);
  const group = structure?.group ? groupExpression(structure) : undefined;
  const convention = useConvention();
  const [done, setDone] = useState<{ input: Input; choices: Choices; preview: Preview }>();
  const empty = typeof input === 'string' && input.trim() === '';

  useEffect(() => {
    if (empty) return;
    const ending = new AbortController();
    const timer = setTimeout(async () => {
      const result = await contentOf(input)
        .then(async (content) =>
          (await holdsChapter(input))
            ? CHAPTER
            : preview({ input: content, choices, group, convention }, ending.signal),
        )
        .catch((cause: Error): Preview => ({ settings: [], notes: [], error: cause.message }));
      if (!ending.signal.aborted) setDone({ input, choices, preview: result });
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      ending.abort();
    };
  }, [input, empty, choices, group, convention]);

  return empty ? { busy: false } : { shown: done?.preview, busy: done?.input !== input || done.choices !== choices };
}
