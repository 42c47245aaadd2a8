import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { Answered } from '../../kit/parts/Answered';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';

/** The local classes on the group on screen, split by their group of units. */
export function ByUnits(): ReactNode {
  return (
    <Answered reply={useAnswer('local-classes-by-units', [], { background: true })} interim>
      {({ value, reason }, final) =>
        value.length > 0 && (
          <>
            <table className="by-units" aria-label="Classes by their group of units">
              <thead>
                <tr>
                  <th scope="col">Group of units</th>
                  <th scope="col">Order</th>
                  <th scope="col">Classes {!final && <span className="badge bad">partial</span>}</th>
                </tr>
              </thead>
              <tbody>
                {value.map(({ units, id, order, classes }, i) => (
                  <tr key={i}>
                    <th scope="row">
                      {id ? <Link to={{ of: `SmallGroup(${id.join()})` }}>{units}</Link> : (units ?? 'Not abelian')}
                    </th>
                    <td>{order}</td>
                    <td>{classes.toLocaleString('en')}</td>
                  </tr>
                ))}
              </tbody>
            </table>
            <Sentence className="hint">{reason!}</Sentence>
          </>
        )
      }
    </Answered>
  );
}
