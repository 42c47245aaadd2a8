import { memo, useMemo, type CSSProperties, type ReactNode } from 'react';
import { LAST_LABELLED } from '../../../algebra/census/label';
import { plainText, type Prose as Text } from '../../../language/prose/prose';
import { change } from '../../../state/screen';
import { textSize } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import { Link } from '../../kit/parts/Link';
import { MathText, Prose } from '../../kit/parts/Prose';
import { expressionOf, labelOf, type Entry } from './classes';
import type { Column } from './columns';
import type { ListedGroup, Listing } from './listing';
import { useLongRows } from './long-rows';
import './table.css';

export const BY_LABEL = 'label';

export interface Sorting {
  by: string;
  descending: boolean;
}

function Cell({ value }: { value: ReturnType<Column['value']> }): ReactNode {
  if (typeof value !== 'boolean') return <td className="figure">{value?.toLocaleString('en')}</td>;
  return <td className={value ? 'yes' : 'hint'}>{value ? 'yes' : 'no'}</td>;
}

interface RowProps {
  entry: Entry;
  position: number;
  group: ListedGroup;
  showsGroup: boolean;
  columns: readonly Column[];
}

const Row = memo(function Row({ entry, position, group, showsGroup, columns }: RowProps): ReactNode {
  return (
    <tr aria-rowindex={position + 2}>
      <th scope="row">
        <Link to={{ of: expressionOf(entry, group) }}>
          {labelOf(entry) ?? `Row ${(position + 1).toLocaleString('en')}, no label`}
        </Link>
      </th>
      {showsGroup && (
        <td>
          <MathText>{group.title}</MathText>
        </td>
      )}
      {columns.map((column) => (
        <Cell key={column.name} value={column.value(entry)} />
      ))}
    </tr>
  );
});

interface HeadingProps {
  name: string;
  heading: Text;
  sorting: Sorting;
  isFigure?: boolean;
  /** In ems. */
  width: number;
}

function Heading({ name, heading, sorting, isFigure, width }: HeadingProps): ReactNode {
  const isSorted = sorting.by === name;
  // The first click on a column brings the yeses and the large figures to the top.
  const next = `${(isSorted ? !sorting.descending : name !== BY_LABEL) ? '-' : ''}${name}`;
  return (
    <th
      scope="col"
      className={isFigure ? 'figure' : undefined}
      style={{ width: `${width}em` }}
      aria-sort={isSorted ? (sorting.descending ? 'descending' : 'ascending') : undefined}
    >
      <button className="bare" onClick={() => change({ sort: next === BY_LABEL ? undefined : next, page: undefined })}>
        <Prose>{heading}</Prose>
      </button>
    </th>
  );
}

/** Room for the longest word of a heading, and for the mark of the order. */
const widthOf = (heading: Text): number =>
  2 +
  0.47 *
    Math.max(
      5,
      ...plainText(heading)
        .split(/(?<=-)| /)
        .map(({ length }) => length),
    );

/** Room for the longest label, and for the names of the groups. */
function firstWidths(rows: readonly Entry[], showsGroup: boolean): [label: number, group: number] {
  let [order, place] = [1, 1];
  for (const { part, index } of rows)
    [order, place] = [Math.max(order, part.order), Math.max(place, part.places[index])];
  const isUnital = order > LAST_LABELLED.all;
  return [(isUnital ? 12.6 : 9.3) + 0.56 * `${order}${place}`.length, showsGroup ? (isUnital ? 8 : 4.4) : 0];
}

interface Props {
  rows: readonly Entry[];
  columns: readonly Column[];
  groupOf: Listing['groupOf'];
  showsGroup: boolean;
  sorting: Sorting;
}

/** Any number of classes, of which only those in view are drawn. */
export function ClassTable({ rows, columns, groupOf, showsGroup, sorting }: Props): ReactNode {
  const [frame, { height }] = useBox();
  const rowHeight = Math.round(1.7 * textSize());
  const { ref, start, end, onScroll } = useLongRows(rows.length, rowHeight, height);
  const [labelWidth, groupWidth] = useMemo(() => firstWidths(rows, showsGroup), [rows, showsGroup]);
  const width = columns.reduce((sum, { heading }) => sum + widthOf(heading), labelWidth + groupWidth);
  const gap = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * rowHeight }} />;
  return (
    <div className="class-table" ref={frame}>
      <div className="scroll" ref={ref} onScroll={onScroll} tabIndex={0} role="region" aria-label="Rows of the table">
        <table
          aria-label="Classes"
          aria-rowcount={rows.length + 1}
          style={{ minWidth: `${width}em`, '--row': `${rowHeight}px` } as CSSProperties}
        >
          <thead>
            <tr aria-rowindex={1}>
              <Heading name={BY_LABEL} heading="Label" sorting={sorting} width={labelWidth} />
              {showsGroup && (
                <th scope="col" style={{ width: `${groupWidth}em` }}>
                  Group
                </th>
              )}
              {columns.map(({ name, heading, isFigure }) => (
                <Heading key={name} {...{ name, heading, isFigure, sorting }} width={widthOf(heading)} />
              ))}
            </tr>
          </thead>
          <tbody>
            {gap(start)}
            {rows.slice(start, end).map((entry, i) => (
              <Row
                key={start + i}
                position={start + i}
                group={groupOf(entry.part)}
                {...{ entry, showsGroup, columns }}
              />
            ))}
            {gap(rows.length - end)}
          </tbody>
        </table>
      </div>
    </div>
  );
}
