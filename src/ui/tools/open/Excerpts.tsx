import type { ReactNode } from 'react';
import type { Excerpt } from '../../../questions/files/preview';
import { MathText } from '../../kit/parts/Prose';

const Label = ({ text }: { text: string }): ReactNode => (
  <MathText>{text.length > 24 ? `${text.slice(0, 22)}…` : text}</MathText>
);

/** The tables as they were read, with blank cells and values outside the set marked. */
export function Excerpts({ excerpts }: { excerpts: readonly Excerpt[] }): ReactNode {
  return (
    <div className="excerpts scroll" role="group" aria-label="As it was read" tabIndex={0}>
      {excerpts.map(({ rows: [header, ...rows], caption, strays }, i) => (
        <table key={i}>
          <caption className="hint">{caption}</caption>
          <tbody>
            <tr>
              {header.map((label, b) => (
                <th key={b} scope="col">
                  <Label text={label} />
                </th>
              ))}
            </tr>
            {rows.map(([label, ...cells], a) => (
              <tr key={a}>
                <th scope="row">
                  <Label text={label} />
                </th>
                {cells.map((cell, b) => (
                  <td key={b} className={strays.includes(cell) ? 'stray' : undefined}>
                    <Label text={cell || '?'} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}
