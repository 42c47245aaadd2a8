import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import type { AnswerTo } from '../../../questions/registry';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { ElementSet } from '../../kit/parts/Elements';
import { Fact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { usePages } from '../../kit/parts/Pager';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Family } from './Family';
import './golev.css';
import { residueNames } from './residues';
import { percent, percentText } from './percent';

const PAGE = 40;

function Split({ counts }: { counts: AnswerTo<'cyclic-census'>['value'] }): ReactNode {
  const { images, subsemigroups, total } = counts;
  const names = residueNames(useStructure().names.length);
  const [start, pager] = usePages(images.length, PAGE);
  return (
    <>
      <Sentence>{`The image of $π$ is a subsemigroup $S$, and $π(xs) = π(x)s$ for all $s$ in $S$. So the near-rings are counted, without listing one, as the maps of this kind onto each $S$. Of the ${counted(subsemigroups, 'subsemigroup')}, ${images.length.toLocaleString('en')} ${images.length === 1 ? 'is an image' : 'are images'}.`}</Sentence>
      {pager}
      <Reveal name="the counts">
        <table className="data images">
          <thead>
            <tr>
              <th scope="col">
                <Prose>{'Image of $π$'}</Prose>
              </th>
              <th scope="col" className="figure">
                Near-rings
              </th>
              <th scope="col">Share</th>
            </tr>
          </thead>
          <tbody>
            {images.slice(start, start + PAGE).map(({ image, count }) => (
              <tr key={image.join()}>
                <td>
                  <ElementSet elements={image} names={names} />
                </td>
                <td className="figure">
                  <BigNumber value={count} />
                </td>
                <td className="hint">
                  {percentText(count, total)}
                  <div className="bar" style={{ width: `${percent(count, total)}%` }} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Reveal>
    </>
  );
}

/** The exact counts on a cyclic group, split by the image of π. */
export default function ImagesView(): ReactNode {
  const reply = useAnswer('cyclic-census', [], { background: true });
  const classes = useAnswer('count', ['near-ring-classes'], { background: true });
  const counts = reply.answer?.value;
  return (
    <>
      <Answered reply={reply}>{({ value }) => <Split counts={value} />}</Answered>
      <Inspector>
        <Section title="Exact counts">
          <Facts folded>
            {counts && (
              <>
                <Fact label="Near-rings" reason="The sum over all images.">
                  <BigNumber value={counts.total} />
                </Fact>
                <Fact
                  label="Zero-symmetric"
                  reason="Those whose image holds $0$, since then $π(0) = π(0·0) = π(0)·0 = 0$."
                >
                  <BigNumber value={counts.zeroSymmetric} />
                </Fact>
                <Fact label="The others" reason="Those whose image does not hold $0$.">
                  <BigNumber value={counts.others} />
                </Fact>
              </>
            )}
            <ReplyFact label="Classes" reply={classes} />
          </Facts>
          <Link to={{ view: 'counts' }}>Golev’s table for all n</Link>
        </Section>
        <Family total={counts?.total} />
      </Inspector>
    </>
  );
}
