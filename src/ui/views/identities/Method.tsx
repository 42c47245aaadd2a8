import type { ReactNode } from 'react';
import type { MethodReport } from '../../../questions/identity/method';
import { AskedFact, Facts } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';

/** The method that the tables allow, and why. */
export function Method({ title, source, reason, series }: MethodReport): ReactNode {
  return (
    <>
      <Section title={`Method: ${title[0].toLowerCase()}${title.slice(1)}`}>
        {source && <Sentence className="hint">{`Polach, ${source}`}</Sentence>}
        <Sentence>{reason}</Sentence>
      </Section>
      {series && (
        <table className="data series">
          <caption>{series.title}</caption>
          <thead>
            <tr>
              <th>Term</th>
              <th className="figure">Order</th>
              <th>Elements</th>
            </tr>
          </thead>
          <tbody>
            {series.terms.map(({ name, order, elements }) => (
              <tr key={name}>
                <th scope="row">
                  <Prose>{`$${name}$`}</Prose>
                </th>
                <td className="figure">{order}</td>
                <td>
                  <Prose>{elements}</Prose>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

const CLASSES = { polynomial: 'polynomial', 'co-NP-complete': 'co-NP-complete', 'not-settled': 'not settled there' };

export function Complexity(): ReactNode {
  return (
    <Section title="What Polach’s thesis knows">
      <Facts>
        <AskedFact label="Complexity" ask="identity-complexity" format={({ value }) => CLASSES[value]} />
      </Facts>
    </Section>
  );
}
