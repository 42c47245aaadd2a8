import type { ReactNode } from 'react';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Element } from '../../kit/parts/Elements';
import { originalExpression } from '../../panels/Tabulated';

/** The map on Γ that an element of a tabulated near-ring of maps is. For any other near-ring, nothing. */
export function MemberMap({ a }: { a: number }): ReactNode {
  const structure = useStructure();
  const map = useAnswer('about-near-ring-element', [a]).answer?.value.map;
  const names = useAnswer('element-names', map ? [] : null, { of: originalExpression(structure) }).answer?.value;
  if (!map || names?.length !== map.length) return null;
  return (
    <div className="stack">
      <p className="hint">
        <Element x={a} /> is the map
      </p>
      <ValueRow name={`element ${structure.names[a]}`} values={map} names={names} />
    </div>
  );
}
