import type { KeyboardEvent, ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { Prose, Sentence } from '../../kit/parts/Prose';

interface Props {
  pi: number[];
  /** At `[x][value]`, how many pairs fail once π(x) is that value. */
  afterChange: number[][];
  /** Shows π alone, without the counts. */
  hidden: boolean;
  onChange(pi: number[]): void;
}

/** The graph of π, with a column for each x. Every other cell says what moving the value there would leave. */
export function MendingGrid({ pi, afterChange, hidden, onChange }: Props): ReactNode {
  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -pi.length, ArrowDown: pi.length }[event.key];
    if (!step) return;
    const cells = [...event.currentTarget.querySelectorAll('button')];
    cells[cells.indexOf(event.target as HTMLButtonElement) + step]?.focus();
    event.preventDefault();
  }
  return (
    <div className="stack">
      <div className="scroll">
        <table
          className="mending"
          data-drawing="The values of π"
          onKeyDown={moveFocus}
          style={{ fontSize: `${Math.min(1, Math.max(0.62, 11 / pi.length))}rem` }}
        >
          <thead>
            <tr>
              <th scope="col">
                <Prose>{'$x$'}</Prose>
              </th>
              {pi.map((_, x) => (
                <th key={x} scope="col">
                  {x}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {pi.map((_, value) => (
              <tr key={value}>
                <th scope="row">↦ {value}</th>
                {afterChange.map(({ [value]: failing }, x) => (
                  <td key={x}>
                    <button
                      className={failing === 0 && !hidden ? 'mends' : undefined}
                      tabIndex={pi[x] === value ? 0 : -1}
                      aria-pressed={pi[x] === value}
                      aria-label={`π(${x}) = ${value}: ${failing === 0 ? 'a near-ring' : counted(failing, 'failing pair')}`}
                      onClick={() => onChange(pi.with(x, value))}
                    >
                      {pi[x] === value ? '●' : !hidden && (failing || '✓')}
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Sentence className="hint">
        {
          'The dots are $π$. Click a cell to move a value there: its number says how many pairs would then fail, and a tick says none.'
        }
      </Sentence>
    </div>
  );
}
