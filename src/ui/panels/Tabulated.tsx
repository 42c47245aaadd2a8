import type { ComponentType, ReactNode } from 'react';
import type { Screen } from '../../state/screen';
import { useAnswer } from '../kit/hooks/answers';
import { writeSubset } from '../kit/hooks/screen';
import { isMaps, useStructure, type Description } from '../kit/hooks/structure';
import { Link } from '../kit/parts/Link';
import { Of } from '../kit/parts/Of';

/** The expression as the reader gave it, for a structure that `Tabulated` has wrapped. */
export const originalExpression = ({ form, args, expression }: Description): string =>
  form === 'tabulated' ? args[0] : expression;

const selectionParam = (structure: Description): string => (isMaps(structure) ? 'members' : 'select');

/** The part of a link that selects some elements of N. */
export const selecting = (structure: Description, elements: readonly number[]): Screen => ({
  [selectionParam(structure)]: writeSubset(elements),
});

/** Why there are no tables, and where to go instead. */
export function Untabulated({ cause }: { cause: string }): ReactNode {
  const { expression } = useStructure();
  return (
    <p className="note" role="status">
      {cause} Its properties, ideals and radicals need its tables. Everything that needs only generators still works,
      such as its <Link to={{ of: expression, view: 'lattices' }}>lattices of subgroups</Link>, its{' '}
      <Link to={{ of: expression, view: 'generators' }}>membership test</Link> and the views of its N-group.
    </p>
  );
}

function Tabulated({ children }: { children: ReactNode }): ReactNode {
  const structure = useStructure();
  const of = `tabulated(${structure.expression})`;
  const isTabulated = structure.kind === 'near-ring';
  const { refused } = useAnswer('describe', isTabulated ? null : [], { of });
  if (isTabulated) return children;
  if (refused) return <Untabulated cause={refused.error} />;
  return (
    <Of expression={of} selection={selectionParam(structure)}>
      {children}
    </Of>
  );
}

/** A view whose elements are those of N itself, also where the structure on screen is a near-ring of maps on Γ. */
export function ofElements(View: ComponentType): ComponentType {
  return function OfElements() {
    return (
      <Tabulated>
        <View />
      </Tabulated>
    );
  };
}
