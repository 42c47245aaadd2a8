import { memo, type ReactNode } from 'react';
import type { Table } from '../../../algebra/table/table';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { sameElements } from '../../kit/hooks/selection';
import { useConvention, useStructure } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';

interface Props {
  expression: string;
  /** Its permanent label in short, or ''. */
  id: string;
  table: Table;
  /** Their number, or 0 if it is not known. */
  automorphisms: number;
  number: number;
  /** Those of its properties, the most telling first. */
  labels: readonly string[];
}

function Card({ expression, id, table, automorphisms, number, labels }: Props): ReactNode {
  const { names } = useStructure();
  return (
    <Link className="card class-card" to={{ of: expression }} title={labels.join(', ')}>
      {id && <span className="class-id">{id}</span>}
      <div className="class-picture">
        <CayleyTable
          thumbnail
          label={`Near-ring ${number}`}
          table={table}
          names={names}
          symbol=""
          transposed={useConvention() === 'left'}
        />
      </div>
      <span className="class-name">{labels.slice(0, 2).join(', ')}</span>
      {automorphisms > 0 && (
        <span className="hint">
          <Prose>{`$|Aut N| = ${automorphisms.toLocaleString('en')}$`}</Prose>
        </span>
      )}
    </Link>
  );
}

/** Every report of a running search brings new arrays, but few cards change. */
export const ClassCard = memo(
  Card,
  (old, now) =>
    old.expression === now.expression &&
    old.id === now.id &&
    old.number === now.number &&
    old.automorphisms === now.automorphisms &&
    sameElements(old.labels, now.labels),
);
