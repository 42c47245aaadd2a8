import { useMemo, type ReactNode } from 'react';
import { plainText, type Prose as ProseText } from '../../language/prose/prose';
import { CayleyTable, type TableProps } from '../kit/drawings/CayleyTable';
import { Prose } from '../kit/parts/Prose';
import { Reveal } from '../kit/parts/Reveal';

interface Props extends Omit<TableProps, 'label' | 'table'> {
  title: ProseText;
  note?: ProseText;
  rows: readonly (readonly number[])[];
}

/** A square table that came as a list of rows, under a heading. */
export function TablePicture({ title, note, rows, ...props }: Props): ReactNode {
  const table = useMemo(() => ({ size: rows.length, entries: Uint16Array.from(rows.flat()) }), [rows]);
  return (
    <section className="picture">
      <h2 className="picture-head">
        <span>
          <Prose>{title}</Prose>
        </span>
        {note && (
          <span className="count">
            <Prose>{note}</Prose>
          </span>
        )}
      </h2>
      <Reveal name={plainText(title)}>
        <CayleyTable {...props} label={plainText(title)} caption="Point at a cell to read it." table={table} />
      </Reveal>
    </section>
  );
}
