import { memo, type ReactNode } from 'react';
import type { Table } from '../../../algebra/table/table';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { sameElements } from '../../kit/hooks/selection';
import { useConvention, useStructure, type Description } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';

/** The multiplication itself, so that the link does not depend on the order of the search. */
function expressionOf({ form, expression, names }: Description, { size, entries }: Table): string {
  const row = (a: number): string => entries.subarray(a * size, (a + 1) * size).join();
  if (form === 'Z') return `cyclic(${row(1 % size)})`;
  return `nearring(${expression}, [${names.map((_, a) => `[${row(a)}]`).join()}])`;
}

interface Props {
  table: Table;
  /** Their number, or 0 if it is not known. */
  automorphisms: number;
  number: number;
  /** Those of its properties, the most telling first. */
  labels: readonly string[];
}

function Card({ table, automorphisms, number, labels }: Props): ReactNode {
  const structure = useStructure();
  const { names } = structure;
  return (
    <Link className="card class-card" to={{ of: expressionOf(structure, table) }} title={labels.join(', ')}>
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
    old.number === now.number &&
    old.automorphisms === now.automorphisms &&
    sameElements(old.labels, now.labels) &&
    old.table.size === now.table.size &&
    old.table.entries.every((entry, cell) => entry === now.table.entries[cell]),
);
