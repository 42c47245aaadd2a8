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

/** A subset of a near-ring with tables. Only a near-ring without them answers with anything else. */
export const numbered = (value: readonly number[] | object): number[] =>
  Array.isArray(value) ? (value as number[]) : [];

/** Why there are no tables, and where to go instead. */
export function Untabulated({ cause }: { cause: string }): ReactNode {
  const { expression } = useStructure();
  return (
    <p className="note" role="status">
      {cause} This view needs its tables. Its <Link to={{ of: expression, view: 'properties' }}>properties</Link>,{' '}
      <Link to={{ of: expression, view: 'ideals' }}>ideals</Link> and{' '}
      <Link to={{ of: expression, view: 'radicals' }}>radicals</Link> do not, nor do the views of its N-group.
    </p>
  );
}

/** False for a near-ring of maps that is too large to tabulate, and undefined until that is known. */
export function useHasTables(): boolean | undefined {
  const structure = useStructure();
  const of = `tabulated(${structure.expression})`;
  const { answer, busy } = useAnswer('describe', isMaps(structure) ? [] : null, { of });
  return busy ? undefined : !isMaps(structure) || answer !== undefined;
}

function Tabulated({ children, otherwise }: { children: ReactNode; otherwise?: ReactNode }): ReactNode {
  const structure = useStructure();
  const of = `tabulated(${structure.expression})`;
  const isTabulated = structure.kind === 'near-ring';
  const { refused } = useAnswer('describe', isTabulated ? null : [], { of });
  if (isTabulated) return children;
  if (refused) return (isMaps(structure) && otherwise) || <Untabulated cause={refused.error} />;
  return (
    <Of expression={of} selection={selectionParam(structure)}>
      {children}
    </Of>
  );
}

/**
 * A view whose elements are those of N itself, also where the structure on screen is a near-ring of maps on Γ. If that
 * is too large for tables, `WithoutTables` stands in, whose elements are still those of Γ.
 */
export function ofElements(View: ComponentType, WithoutTables?: ComponentType): ComponentType {
  return function OfElements() {
    return (
      <Tabulated otherwise={WithoutTables && <WithoutTables />}>
        <View />
      </Tabulated>
    );
  };
}
