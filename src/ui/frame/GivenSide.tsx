import type { ReactNode } from 'react';
import { change } from '../../state/screen';
import { useAnswer } from '../kit/hooks/answers';
import { useConvention, useStructure } from '../kit/hooks/structure';

/** Says so when a left near-ring is on screen in the right convention, or its semigroup in either. */
export function GivenSide(): ReactNode {
  const { expression, form } = useStructure();
  const isSemigroup = form === 'multiplicative';
  // Only `leftnearring` and `tables` give one. Asking about every structure would load every question at the start.
  const possible = (useConvention() === 'right' || isSemigroup) && /left|tables/i.test(expression);
  if (!useAnswer('is-given-left', possible ? [] : null).answer?.value) return null;
  return (
    <p className="note" role="status">
      You gave a left near-ring. {isSemigroup ? 'This semigroup has' : 'The right convention works with'} its transposed
      table.{' '}
      <button
        className="link"
        onClick={() => change(isSemigroup ? { of: `dual(${expression})` } : { convention: 'left' })}
      >
        Show it as given
      </button>
    </p>
  );
}
