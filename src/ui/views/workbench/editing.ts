import { LRUCache } from 'lru-cache';
import { useEffect, useMemo, useState } from 'react';
import { redo, undo } from '../../../state/history';
import { change, useScreenStore } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { draftOf, expressionOf, type Draft } from './draft';

/** Recent edits by their expressions, so that typing and undoing never wait for a worker. */
const drafts = new LRUCache<string, Draft>({
  max: 200,
  maxSize: 40_000_000,
  sizeCalculation: (_, expression) => expression.length,
});

/** Puts a draft into the link, as one step of the history. */
export function edit(draft: Draft): void {
  const of = expressionOf(draft);
  drafts.set(of, draft);
  change({ of, view: undefined, select: undefined });
}

/** The tables on screen as text. After an edit this is ahead of the structure, which a worker has yet to read. */
export function useDraft(): Draft | undefined {
  const { names } = useStructure();
  const edited = drafts.peek(useScreenStore(({ screen }) => screen.of ?? ''));
  const operations = useAnswer('operations', edited ? null : []).answer?.value;
  const read = useMemo(() => operations && draftOf(names, operations), [names, operations]);
  const [kept, keep] = useState<Draft>();
  const draft = edited ?? read ?? kept;
  if (draft !== kept) keep(draft);
  return draft;
}

/** Ctrl+Z and Ctrl+Y or Ctrl+Shift+Z walk the history, except in a field that has text of its own to undo. */
export function useUndoKeys(): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const typing = event.target instanceof Element && event.target.matches('textarea, input:not([data-settled])');
      if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || typing) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
