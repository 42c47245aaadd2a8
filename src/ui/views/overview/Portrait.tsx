import type { ReactNode } from 'react';
import { declared } from '../../kit/manifest';
import { useAnswer } from '../../kit/hooks/answers';
import { isMaps, useStructure } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { Of } from '../../kit/parts/Of';
import { Tables } from '../../panels/Tables';

/** The structure's own table. A near-ring of maps that is too large for one has the first portrait that suits it. */
export function Portrait(): ReactNode {
  const structure = useStructure();
  const of = `tabulated(${structure.expression})`;
  const tabulated = useAnswer('describe', isMaps(structure) ? [] : null, { of });
  const table = <Tables only="times" />;
  if (!isMaps(structure)) return table;
  if (tabulated.answer)
    return (
      <Of expression={of} selection="members">
        {table}
      </Of>
    );
  if (!tabulated.refused) return <Status reply={tabulated} />;
  const portrait = declared('portraits').find(({ suits }) => suits(structure));
  return portrait ? <portrait.Component /> : table;
}
