import type { ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import type { Reduction } from '../../../questions/n-group/endomorphisms';
import { useAnswer } from '../../kit/hooks/answers';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { MapTable } from '../../panels/MapTable';

const factor = (i: number): string => `H${subscript(i + 1)}`;

function Matrix({ factors, rows, endomorphisms }: Reduction): ReactNode {
  return (
    <>
      <Facts>
        {factors.map((elements, i) => (
          <Fact key={i} label={`$${factor(i)}$`}>
            <ElementSet elements={elements} />
          </Fact>
        ))}
      </Facts>
      <table className="data">
        <thead>
          <tr>
            {['$N$-homomorphisms', 'from $H₁$', 'from $H₂$', 'Pairs', 'Pairs that fit'].map((head, i) => (
              <th key={head} className={i > 0 ? 'figure' : undefined}>
                <Prose>{head}</Prose>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ counts, fitting }, i) => (
            <tr key={i}>
              <th scope="row">
                <Prose>{`into $${factor(i)}$`}</Prose>
              </th>
              {[...counts, counts[0] * counts[1], fitting].map((count, j) => (
                <td key={j} className="figure">
                  {count.toLocaleString('en')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Sentence>{`The two rows are independent, so the number of $N$-endomorphisms is $${rows[0].fitting} · ${rows[1].fitting} = ${endomorphisms}$.`}</Sentence>
      {rows.map(
        ({ misfit }, i) =>
          misfit && (
            <Section key={i} title={`A pair into $${factor(i)}$ that does not fit`}>
              <MapTable
                label={`A pair into ${factor(i)} that does not fit`}
                rows={[{ name: '$α$', values: misfit.values }]}
              />
              <Sentence>{`$α$ is an $N$-homomorphism on each factor, yet ${misfit.reason}`}</Sentence>
            </Section>
          ),
      )}
    </>
  );
}

/** The N-endomorphisms of a direct sum, counted through the homomorphisms between its factors. */
export function DirectSum(): ReactNode {
  return (
    <div className="page">
      <Answered reply={useAnswer('direct-product-reduction')}>
        {({ value, reason }) => (
          <>
            <Sentence className={value ? undefined : 'note'}>{reason!}</Sentence>
            {value && <Matrix {...value} />}
          </>
        )}
      </Answered>
    </div>
  );
}
