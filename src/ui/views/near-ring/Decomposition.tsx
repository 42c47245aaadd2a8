import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { toggled, useSelection } from '../../kit/hooks/selection';
import { Answered } from '../../kit/parts/Answered';
import { Element } from '../../kit/parts/Elements';
import { Prose } from '../../kit/parts/Prose';

interface Props {
  zeroSymmetric: readonly number[];
  constants: readonly number[];
}

/** N laid out as a rectangle, each element at the row of its zero-symmetric part and the column of its constant part. */
export function Decomposition({ zeroSymmetric, constants }: Props): ReactNode {
  const [selection, select] = useSelection();
  return (
    <Answered reply={useAnswer('operations')}>
      {({ value: { plus } }) => (
        <div
          className={
            zeroSymmetric.length <= 8 && constants.length <= 8 ? 'scroll decomposition small' : 'scroll decomposition'
          }
        >
          <table className="data" data-drawing="The decomposition">
            <caption>
              <Prose>Rows are $N_0$ and columns $N_c$.</Prose>
            </caption>
            <thead>
              <tr>
                <th scope="col">+</th>
                {constants.map((c) => (
                  <th key={c} scope="col">
                    <Element x={c} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {zeroSymmetric.map((z) => (
                <tr key={z}>
                  <th scope="row">
                    <Element x={z} />
                  </th>
                  {constants
                    .map((c) => plus.entries[z * plus.size + c])
                    .map((a) => (
                      <td key={a}>
                        <button
                          className="bare pick"
                          aria-pressed={selection.includes(a)}
                          onClick={() => select(toggled(selection, a))}
                        >
                          <Element x={a} lit={selection.includes(a)} />
                        </button>
                      </td>
                    ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Answered>
  );
}
