import type { ReactNode } from 'react';
import type { Tally as Counts } from '../../../questions/lattice';
import { sameElements } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Prose } from '../../kit/parts/Prose';

interface Props {
  tally: Counts;
  final: boolean;
  selected: readonly number[];
  onPick(elements: number[]): void;
}

/** What stands in for a lattice too large to draw. */
export function Tally({ tally, final, selected, onPick }: Props): ReactNode {
  const say = useWording();
  const greatest = Math.max(...tally.map(({ count }) => count));
  return (
    <div className="scroll tally">
      <p className="note">
        {final ? 'These are too many to draw.' : 'These are the counts so far.'} Pick a member, and the inspector opens
        the interval above or below it.
      </p>
      <table className="data">
        <thead>
          <tr>
            <th scope="col">Order</th>
            <th scope="col">Members</th>
            <th scope="col">For example</th>
          </tr>
        </thead>
        <tbody>
          {tally.map(({ order, count, samples }) => (
            <tr key={order}>
              <th scope="row">{order}</th>
              <td>
                {count.toLocaleString('en')}
                <div className="bar" style={{ width: `${Math.max(2, (100 * count) / greatest)}%` }} />
              </td>
              <td>
                <div className="buttons">
                  {samples.slice(0, 3).map(({ elements, generators }) => (
                    <button
                      key={generators.join()}
                      aria-pressed={sameElements(elements, selected)}
                      onClick={() => onPick(elements)}
                    >
                      <Prose>{`$${say.span(generators)}$`}</Prose>
                    </button>
                  ))}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
