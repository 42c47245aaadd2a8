import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Verdict } from './Verdict';

const WORDS = { true: 'Satisfiable', false: 'Unsatisfiable' };

/** The verdict on F = 0, and the truth values that its counterexample gives. */
export function Satisfiability({ formula }: { formula: string }): ReactNode {
  const reply = useAnswer('reduction-check', [JSON.stringify(formula)]);
  const { rows = [], reading } = reply.answer ?? {};
  const math = (text: string): ReactNode => <Prose>{`$${text}$`}</Prose>;
  return (
    <>
      <Verdict reply={reply} words={WORDS} />
      {rows.length > 0 && (
        <>
          <div className="scroll readings" role="region" aria-label="Truth values" tabIndex={0}>
            <table className="data">
              <thead>
                <tr>
                  <th>Variable</th>
                  <th>In the ring</th>
                  <th>{math('f')}</th>
                  <th>{math('e·f')}</th>
                  <th>Truth</th>
                </tr>
              </thead>
              <tbody>
                {rows.map(({ variable, values, selected, product, truth }) => (
                  <tr key={variable}>
                    <th scope="row">{math(variable)}</th>
                    <td>{math(values)}</td>
                    <td>{math(selected)}</td>
                    <td>{math(product)}</td>
                    <td>{String(truth)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          <Sentence className="hint">{reading!}</Sentence>
        </>
      )}
    </>
  );
}
