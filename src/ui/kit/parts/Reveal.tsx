import type { ReactNode } from 'react';
import { useParam } from '../hooks/screen';

/** The value of `hide` in a handout and in the picture of an unsolved exercise, where nothing can be revealed. */
export const SEALED = 'sealed';

const keyOf = (name: string): string => name.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase();

/** Says whether the answer with a name is still hidden, so that what would give it away can wait too. */
export function useHidden(): (name: string) => boolean {
  const [hiding] = useParam('hide');
  const [revealed] = useParam('revealed');
  return (name) => hiding !== '' && !revealed.split(',').includes(keyOf(name));
}

/** While the lecturer hides answers, a button stands in for this one until it is clicked. */
export function Reveal({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const isHidden = useHidden();
  const [revealed, setRevealed] = useParam('revealed');
  const [hiding] = useParam('hide');
  if (!isHidden(name)) return children;
  if (hiding === SEALED) return <span className="hint covered">covered</span>;
  return (
    <button className="reveal" onClick={() => setRevealed(revealed ? `${revealed},${keyOf(name)}` : keyOf(name))}>
      Reveal<span className="unseen"> {name}</span>
    </button>
  );
}
