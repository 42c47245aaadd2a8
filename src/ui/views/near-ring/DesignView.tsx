import { useState, type ReactNode } from 'react';
import type { AnswerTo } from '../../../questions/registry';
import { change } from '../../../state/screen';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { download } from '../../kit/parts/download';
import { ElementSet } from '../../kit/parts/Elements';
import { Fact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Pager } from '../../kit/parts/Pager';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { BlockCircle, Incidence } from './DesignDrawings';
import { ofElements } from '../../panels/Tabulated';

const KINDS = ['orbits', 'with-zero'] as const;
const MOST_COLUMNS = 84;

const figure = (count: number): string => count.toLocaleString('en');

function MatrixDownload({ kind }: { kind: (typeof KINDS)[number] }): ReactNode {
  const ask = useAsk();
  const [problem, setProblem] = useState<string>();
  async function save(): Promise<void> {
    const { answer, failure } = await ask('incidence-matrix', [kind]);
    setProblem(answer ? undefined : (failure ?? 'The matrix is past the limit of 8,000,000 cells for a file.'));
    if (answer) download('incidence-matrix.csv', answer.value.map((row) => `${row.join()}\n`).join(''), 'text/csv');
  }
  return (
    <>
      <button onClick={() => void save()}>Matrix as CSV</button>
      {problem && (
        <span className="problem" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}

function Design({ kind, design }: { kind: (typeof KINDS)[number]; design: AnswerTo<'block-design'> }): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const { v, b, r, k, lambda } = design.value;
  // Where it can, a page holds all the translates of each base block on it.
  const length = v > MOST_COLUMNS ? MOST_COLUMNS : MOST_COLUMNS - (MOST_COLUMNS % v);
  // By default, the first block through the selected points, if the first page has one.
  const [selection] = useSelection();
  const first = useAnswer('incidence', selection.length > 0 ? [kind, 0, length] : null).answer?.value.blocks ?? [];
  const through = first.findIndex(({ points }) => selection.every((x) => points.includes(x)));
  const [chosen, choose] = useIndex('block', b, Math.max(0, through));
  const start = chosen - (chosen % length);
  const page = useAnswer('incidence', [kind, start, length]);
  const block = page.answer?.value.blocks[chosen - start];
  const base = block && page.answer!.value.baseBlocks[block.base];
  const circular = useAnswer('is-circular', [kind]);
  const shared = useAnswer('block-intersections', [chosen, kind]).answer;
  const orbit = say.times('a', 'N');
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Base blocks"
          value={kind}
          onChange={(value) => change({ blocks: value === KINDS[0] ? undefined : value, block: undefined })}
          options={[
            { value: 'orbits', label: `$${orbit}$ without $0$` },
            { value: 'with-zero', label: `$${orbit}$ with $0$` },
          ]}
        />
        <button disabled={chosen === 0} onClick={() => choose(chosen - 1)}>
          Previous block
        </button>
        <button disabled={chosen === b - 1} onClick={() => choose(chosen + 1)}>
          Next block
        </button>
        <MatrixDownload kind={kind} />
        <Pager page={start / length} pages={Math.ceil(b / length)} onChange={(to) => choose(to * length)} />
      </div>
      <section className="picture" aria-label="Incidence">
        <div className="picture-head">
          <h2>
            <Reveal name="the design">
              <Prose>{lambda === null ? `A 1-(${v}, ${k}, ${r}) design` : `A 2-(${v}, ${k}, ${lambda}) design`}</Prose>
            </Reveal>
          </h2>
          {b > length && (
            <span className="count">{`blocks ${figure(start + 1)} to ${figure(Math.min(b, start + length))}`}</span>
          )}
        </div>
        <Answered reply={page}>
          {({ value: { blocks } }) => (
            <Incidence
              names={names}
              blocks={blocks}
              chosen={chosen - start}
              shared={shared?.value.slice(start, start + length)}
              onPick={(i) => choose(start + i)}
            />
          )}
        </Answered>
        <p className="hint caption">Under each block is the number of points that it shares with the chosen one.</p>
      </section>
      {block && base && (
        <Subtitle>
          <Sentence>{`Block ${figure(chosen + 1)} of ${figure(b)} is $${say.set(base)} + ${say.operand(block.shift)} = ${say.set(block.points)}$.`}</Sentence>
        </Subtitle>
      )}
      <Inspector>
        <Section title="Parameters">
          <Facts folded>
            <Fact label="Points $v$">{figure(v)}</Fact>
            <Fact label="Blocks $b$">{figure(b)}</Fact>
            <Fact label="Points on a block $k$">{figure(k)}</Fact>
            <Fact label="Blocks on a point $r$">{figure(r)}</Fact>
            <Fact label="Blocks on two points $λ$" reason={design.reason}>
              {lambda === null ? 'varies' : figure(lambda)}
            </Fact>
            <ReplyFact label="Circular" reply={circular} />
          </Facts>
        </Section>
        {block && base && (
          <Section title={`Block ${figure(chosen + 1)} of ${figure(b)}`}>
            <ElementSet elements={block.points} />
            <Sentence className="hint">{`It is $${say.set(base)} + ${say.operand(block.shift)}$. ${shared?.reason ?? ''}`}</Sentence>
            <BlockCircle names={names} base={base} points={block.points} />
          </Section>
        )}
      </Inspector>
    </>
  );
}

/** The block design of a planar near-ring: the translates of the sets a·N. */
function DesignView(): ReactNode {
  const [kind] = useChoice('blocks', KINDS);
  const planar = useAnswer('is-planar');
  const design = useKept(useAnswer('block-design', planar.answer?.value ? [kind] : null));
  return (
    <Answered reply={planar}>
      {({ value, reason }) =>
        value ? (
          <Answered reply={design}>{(answer) => <Design kind={kind} design={answer} />}</Answered>
        ) : (
          <div className="stack note">
            <Sentence>{`A block design comes from a planar near-ring, and this one is not planar. ${reason}`}</Sentence>
            <Link to={{ of: 'planar(Z7, x -> 2x)', view: 'design' }}>Open a planar near-ring</Link>
          </div>
        )
      }
    </Answered>
  );
}

export default ofElements(DesignView);
