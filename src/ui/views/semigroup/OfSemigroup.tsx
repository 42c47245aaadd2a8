import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { isMaps, useConvention, useStructure } from '../../kit/hooks/structure';
import { Untabulated } from '../../panels/Tabulated';
import { Link } from '../../kit/parts/Link';
import { Of } from '../../kit/parts/Of';
import './semigroup.css';

/** Makes its children be about the table on screen, or about (N, ·) as the reader sees it. */
export function OfSemigroup({ children }: { children: ReactNode }): ReactNode {
  const structure = useStructure();
  const { kind, expression } = structure;
  const reversed = useConvention() === 'left' && kind !== 'tables';
  const size = useAnswer('size', kind === 'table' ? [] : null);
  const semigroup = `multiplicative(${expression})`;
  const tabulated = useAnswer('describe', isMaps(structure) ? [] : null, { of: semigroup });
  if (tabulated.refused) return <Untabulated cause={tabulated.refused.error} />;
  if (size.refused)
    return (
      <p className="note" role="status">
        This view needs a semigroup. {size.refused.error}{' '}
        <Link to={{ of: expression, view: 'workbench', check: 'semigroup' }}>Show it in the workbench</Link>
      </p>
    );
  if (kind === 'table') return children;
  return (
    <Of expression={reversed ? `dual(${semigroup})` : semigroup} selection={isMaps(structure) ? 'members' : 'select'}>
      {children}
    </Of>
  );
}
