import type { ReactNode } from 'react';
import { range } from '../../../algebra/numbers';
import type { AnswerTo } from '../../../questions/registry';
import { together } from '../../kit/hooks/together';
import { useAnswers, type Reply } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { Status } from '../../kit/parts/Answered';
import { BigNumber, grouped } from '../../kit/parts/BigNumber';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import './golev.css';
import { GrowthPlot } from './GrowthPlot';
import { PUBLISHED } from './published';

const FIGURES = ['zeroSymmetric', 'others', 'total'] as const;

const RANGES = { '16-29': 'Golev’s table', '1-29': '$n ≤ 29$', '16-47': 'On to $47$', '16-63': 'On to $63$' };

function Row({ n, reply }: { n: number; reply: Reply<AnswerTo<'cyclic-census'>> }): ReactNode {
  const [counts, published] = [reply.answer?.value, PUBLISHED[n]];
  const agrees = FIGURES.every((figure) => counts?.[figure] === published?.[figure]);
  return (
    <tr>
      <th scope="row" className="figure">
        <Link to={{ of: `Z${n}`, view: 'images' }}>{n}</Link>
      </th>
      {counts ? (
        FIGURES.map((figure) => (
          <td key={figure} className="figure">
            <BigNumber value={counts[figure]} />
          </td>
        ))
      ) : (
        <td colSpan={3} className="hint">
          {reply.failure ??
            (reply.busy
              ? reply.progress
                ? `${reply.progress.doing}: ${reply.progress.done?.toLocaleString('en')}`
                : '…'
              : 'Stopped')}
        </td>
      )}
      <td
        className="figure published"
        title={
          published && `Published: ${grouped(published.zeroSymmetric)} zero-symmetric, ${grouped(published.others)} not`
        }
      >
        {published && grouped(published.total)}{' '}
        {published && counts && (
          <span className={agrees ? 'yes' : 'no'} role="img" aria-label={agrees ? 'agrees' : 'differs'} />
        )}
      </td>
      <td className="figure hint">{published && (published.time ?? '–')}</td>
    </tr>
  );
}

/** Golev's Table 1, computed live beside the published figures and carried on. */
export default function CountsPage(): ReactNode {
  const [rows, setRows] = useChoice('rows', Object.keys(RANGES));
  const [first, last] = rows.split('-').map(Number);
  const replies = useAnswers(
    'cyclic-census',
    range(last).map((i) => ({ of: `Z${i + 1}`, background: true })),
  );
  const points = replies.flatMap(({ answer }, i) => (answer ? { n: i + 1, total: answer.value.total } : []));
  return (
    <div className="page">
      <div className="toolbar counts-head">
        <h1 className="title">
          <Prose>{'How many near-rings are there on $Z_n$?'}</Prose>
        </h1>
        <Segmented
          label="Rows"
          value={rows}
          onChange={setRows}
          options={Object.entries(RANGES).map(([value, label]) => ({ value, label }))}
        />
      </div>
      <Reveal name="the counts">
        {' '}
        <div className="counts">
          <div className="scroll" role="region" aria-label="Counts" tabIndex={0}>
            <table className="data">
              <thead>
                <tr>
                  <td />
                  <th scope="colgroup" colSpan={3}>
                    Computed now, in this browser
                  </th>
                  <th scope="colgroup" colSpan={2} className="published">
                    Published by Golev
                  </th>
                </tr>
                <tr>
                  {['$n$', 'Zero-symmetric', 'Others', 'Total', 'Total', 'Minutes'].map((head, i) => (
                    <th key={i} scope="col" className={i === 4 ? 'figure published' : 'figure'}>
                      <Prose>{head}</Prose>
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {replies.slice(first - 1).map((reply, i) => (
                  <Row key={first + i} n={first + i} reply={reply} />
                ))}
              </tbody>
            </table>
          </div>
          <div className="stack counts-side">
            <Status reply={together(replies, { doing: 'Counting', done: points.length, total: last })} />
            <div className="growth-box">
              <GrowthPlot points={points} last={last} />
            </div>
            <Sentence className="hint">
              {
                'Dots are computed and rings are published. The dashed line is $2^{n−1}$: any $π$ with $π(0) = 0$ and values $0$ and $1$ is a near-ring. The peaks come from residues of square zero.'
              }
            </Sentence>
            <Sentence className="hint">
              {
                'Golev listed the near-rings one by one, on a laptop processor of 2.4 GHz. Here they are counted by the image of $π$; choose an $n$ to see that split. A tick means that all three figures agree with his.'
              }
            </Sentence>
          </div>
        </div>
      </Reveal>
    </div>
  );
}
