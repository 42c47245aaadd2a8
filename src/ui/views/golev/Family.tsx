import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { useIndex } from '../../kit/hooks/screen';
import { Answered } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { percentText } from './percent';

/** The near-rings that come from nilpotents of square zero, which Golev counts without listing. */
export function Family({ total }: { total?: string }): ReactNode {
  const [seed, setSeed] = useIndex('member', 1e9);
  return (
    <Section title="Nilpotents of square zero">
      <Answered reply={useAnswer('square-zero-family', [seed])}>
        {({ value: { ideal, count, member } }) => {
          const [n, d] = [member.length, ideal.length];
          if (d === 1)
            return (
              <Sentence className="hint">{`Only $0$ has square zero in $Z_{${n}}$. Where other residues do, as in $Z_{25}$, they give a family so large that Golev counts it without listing it.`}</Sentence>
            );
          const set = d > 6 ? `0, ${ideal[1]}, …, ${ideal.at(-1)}` : ideal.join(', ');
          const share = total && `That is ${percentText(count, total)} of all near-rings on this group.`;
          return (
            <>
              <Sentence className="hint">{`The residues of square zero form an ideal $D = {${set}}$ in which every product is $0$. Let $π$ be $0$ on $D$ and take any values in $D$ elsewhere. Then $π(x)·π(y) = 0$, and $π(x·π(y)) = 0$ too, because $x·π(y)$ lies in $D$. So each of these maps is a near-ring, and Golev counts them without listing them.`}</Sentence>
              <Facts>
                <Fact
                  label={`$${d}^{${n - d}}$ maps`}
                  reason={`There are ${d} choices at each of the ${n - d} points outside $D$. ${share ?? ''}`}
                >
                  <BigNumber value={count} />
                </Fact>
              </Facts>
              <div className="buttons">
                <Link className="button" to={{ of: `cyclic(${member})` }}>
                  Open this member
                </Link>
                <button onClick={() => setSeed(seed + 1)}>Another</button>
              </div>
              <code>({member.join(' ')})</code>
            </>
          );
        }}
      </Answered>
    </Section>
  );
}
