import type { ReactNode } from 'react';
import { Prose } from './Prose';

export const CERTAINTY = {
  proved: 'proved',
  'bounded-error': 'error below $2^{−64}$',
  'lower-bound': 'a lower bound',
};

/** How sure an answer is, as a badge beside it. */
export function Certainty({ of }: { of: keyof typeof CERTAINTY }): ReactNode {
  return (
    <span className={of === 'proved' ? 'badge good' : 'badge'}>
      <Prose>{CERTAINTY[of]}</Prose>
    </span>
  );
}

/** The same for a crowded row, where a proved answer goes unmarked. */
export const Doubt = ({ of }: { of?: unknown }): ReactNode =>
  of === 'bounded-error' && (
    <>
      {' '}
      <Certainty of={of} />
    </>
  );
