import type { ReactNode } from 'react';
import type { Prose as ProseText } from '../../../../language/prose/prose';
import { Element } from '../../../kit/parts/Elements';
import { Prose } from '../../../kit/parts/Prose';
import './untabulated.css';

interface Props {
  /** The levels of N. */
  levels: readonly number[];
  parts: readonly (readonly [name: ProseText, levels: readonly number[]])[];
}

/** The stabiliser chains of some subgroups beside that of N. The size of each is the product of its column. */
export function Levels({ levels, parts }: Props): ReactNode {
  const columns = [...parts, ['N', levels] as const];
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Levels of the stabiliser chains">
      <table className="data levels">
        <caption>
          How many values the members that vanish on all earlier points take at each point. A column multiplies to the
          size.
        </caption>
        <thead>
          <tr>
            <th>Point</th>
            {columns.map(([name]) => (
              <th key={name}>
                <Prose>{`$${name}$`}</Prose>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {levels.map(
            (most, x) =>
              most > 1 && (
                <tr key={x}>
                  <th scope="row">
                    <Element x={x} />
                  </th>
                  {columns.map(([name, sizes]) => (
                    <td key={name}>
                      <span
                        className="level"
                        style={{ width: `${(Math.log(sizes[x]) / Math.log(levels.length)) * 60}%` }}
                      />
                      {sizes[x]}
                    </td>
                  ))}
                </tr>
              ),
          )}
        </tbody>
      </table>
    </div>
  );
}
