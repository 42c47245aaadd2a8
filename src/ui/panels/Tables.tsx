import type { ReactNode } from 'react';
import { literal } from '../../language/prose/prose';
import { CayleyTable, type TableProps } from '../kit/drawings/CayleyTable';
import { useAnswer, useKept } from '../kit/hooks/answers';
import { toggled, useSelection } from '../kit/hooks/selection';
import { useConvention, useStructure } from '../kit/hooks/structure';
import { Answered } from '../kit/parts/Answered';
import { additiveNote } from './additive-note';

type Props = Pick<TableProps, 'order' | 'blockSize' | 'lit'> & {
  /** Of a structure with two operations, the one to show. By default both. */
  only?: 'plus' | 'times';
  /** Cells to ring in the multiplication, each as a·b in the right convention. */
  products?: readonly (readonly [number, number])[];
};

/** The tables of the structure on screen, in the reader's convention. Clicking an element selects it. */
export function Tables({ only, products, lit, ...layout }: Props): ReactNode {
  const structure = useStructure();
  const { names, kind, group } = structure;
  const sign = kind === 'table' ? '·' : (group?.sign ?? '+');
  const note = additiveNote(structure);
  const [selection, select] = useSelection();
  // Unchecked tables stay as their author wrote them.
  const transposed = useConvention() === 'left' && kind === 'near-ring';
  const common = {
    ...layout,
    names,
    lit: lit ?? selection,
    onPick: (x: number) => x < names.length && select(toggled(selection, x)),
  };
  return (
    <Answered reply={useKept(useAnswer('operations'))}>
      {({ value: { plus, times } }) => (
        <div className="pictures">
          {(!times || only !== 'times') && (
            <CayleyTable
              {...common}
              table={plus}
              zoomParam="zoom"
              symbol={sign}
              caption={note && !times ? `$${literal(group!.title)}$ is written additively: ${note}` : undefined}
              label={
                kind === 'table'
                  ? 'The table'
                  : times || !group
                    ? 'Addition'
                    : `${sign === '+' ? 'Addition' : 'Multiplication'} in ${group.title}`
              }
            />
          )}
          {times && only !== 'plus' && (
            <CayleyTable
              {...common}
              table={times}
              zoomParam="zoom-times"
              symbol="·"
              label="Multiplication"
              transposed={transposed}
              marked={products?.map(([a, b]) => (transposed ? [b, a] : [a, b]))}
            />
          )}
        </div>
      )}
    </Answered>
  );
}
