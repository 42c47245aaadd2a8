import type { ReactNode } from 'react';
import type { Prose as ProseText } from '../../language/prose/prose';
import { tight } from '../kit/drawings/text';
import { useStructure } from '../kit/hooks/structure';
import { Element } from '../kit/parts/Elements';
import { MathText, Prose } from '../kit/parts/Prose';
import { useScrollTo } from './scrolling';
import './maps.css';

export interface MapRow {
  name: ProseText;
  /** Null for a value that is not known. */
  values: readonly (number | null)[];
  /** The arguments whose values are ringed. */
  lit?: readonly number[];
}

interface Props {
  label: string;
  rows: readonly MapRow[];
  /** The argument whose column stands out. */
  point?: number;
}

/** Several maps, one to a row, under their common arguments. */
export function MapTable({ label, rows, point }: Props): ReactNode {
  const { names } = useStructure();
  const box = useScrollTo<HTMLDivElement>(point);
  return (
    <div ref={box} className="scroll" tabIndex={0} role="group" aria-label={label}>
      <table className={names.length > 8 ? 'data map-table' : 'data map-table roomy'}>
        <thead>
          <tr>
            <th>
              <MathText>x</MathText>
            </th>
            {names.map((name, x) => (
              <th key={x} scope="col" aria-current={x === point || undefined}>
                <MathText>{tight(name)}</MathText>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, values, lit }, i) => (
            <tr key={i}>
              <th scope="row">
                <div>
                  <Prose>{name}</Prose>
                </div>
              </th>
              {names.map((_, x) => {
                const value = values[x] ?? null;
                return (
                  <td key={x}>
                    {value === null ? (
                      <span className="element gap">·</span>
                    ) : (
                      <Element x={value} lit={lit?.includes(x)} />
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** How many rows of maps on this many elements make a page that still draws quickly. */
export const rowsPerPage = (size: number): number => Math.max(4, Math.min(50, Math.floor(1600 / size)));
