import { lazy, Suspense, type ReactNode } from 'react';
import { readNote } from '../../../formats/slides/note';
import { useConvention } from '../../kit/hooks/structure';
import { Explained, Prose } from '../../kit/parts/Prose';

const Formula = lazy(async () => ({ default: (await import('../../kit/parts/Formula')).Formula }));

/** A lecturer's text with its formulas set. Terms unfold unless it is `plain`. */
export function Note({ children, plain }: { children: string; plain?: boolean }): ReactNode {
  const Words = plain ? Prose : Explained;
  return readNote(children, useConvention()).map((piece, i) =>
    'tex' in piece ? (
      <Suspense key={i} fallback={<span aria-busy />}>
        <Formula {...piece} />
      </Suspense>
    ) : (
      <Words key={i}>{piece.prose}</Words>
    ),
  );
}
