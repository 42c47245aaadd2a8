import type { ReactNode } from 'react';
import { counted, type Prose as ProseText } from '../../../language/prose/prose';
import { change } from '../../../state/screen';
import { together } from '../../kit/hooks/together';
import { useAnswer, useAnswers } from '../../kit/hooks/answers';
import { useChoice, useIndex } from '../../kit/hooks/screen';
import { useWording } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Outcome, StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import './golev.css';
import { PiStrip } from './PiStrip';
import { EQUATION } from './residues';
import { SearchTree } from './SearchTree';

const ALGORITHMS = ['1', '2', '3'] as const;

const IDEAS: Record<(typeof ALGORITHMS)[number], ProseText> = {
  1: 'A pair that points past the values chosen so far cannot be tested yet, so a finished $π$ is tested once more.',
  2: 'The values of $π$ are closed under multiplication, so they are taken from a subsemigroup chosen beforehand. Demanding closure of each beginning of $π$, as the paper prints it, would lose near-rings.',
  3: 'A pair that points ahead forces the value there. A clash shows at once, and a finished $π$ needs no second test.',
};

function NodeCounts(): ReactNode {
  const replies = useAnswers(
    'golev-nodes',
    ALGORITHMS.map((algorithm) => ({ args: [algorithm], background: true })),
  );
  const tallies = replies.map(({ answer, interim }) => (answer ?? interim)?.value);
  const most = Math.max(1, ...tallies.map((tally) => tally?.nodes ?? 0));
  return (
    <Section title="Nodes visited">
      <table className="data node-counts">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col" className="figure">
              Nodes
            </th>
            <th scope="col" className="figure">
              Found
            </th>
          </tr>
        </thead>
        <tbody>
          {tallies.map((tally, i) => (
            <tr key={i}>
              <th scope="row">{i + 1}</th>
              <td className="figure">
                {tally ? `${replies[i].answer ? '' : '> '}${tally.nodes.toLocaleString('en')}` : '…'}
                <div className="bar" style={{ width: `${(100 * (tally?.nodes ?? 0)) / most}%` }} />
              </td>
              <td className="figure">{tally?.found.toLocaleString('en')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Status reply={together(replies)} />
      <Sentence className="hint">
        A node is one value tried at one position. Golev’s Algorithm 2 starts afresh for each subsemigroup, so it can
        visit the most.
      </Sentence>
    </Section>
  );
}

/** Golev's three algorithms in the step player. */
export default function StepsView(): ReactNode {
  const say = useWording();
  const [algorithm] = useChoice('algorithm', ALGORITHMS);
  const [tree, setTree] = useChoice('tree', ['latest', 'whole'] as const);
  const [, setIndex] = useIndex('step', Infinity);
  const reply = useAnswer('golev-steps', [algorithm]);
  const [step, index] = useStep(reply.answer?.value);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Algorithm"
          value={algorithm}
          onChange={(value) => change({ algorithm: value === '1' ? undefined : value, step: undefined })}
          options={ALGORITHMS.map((value) => ({ value, label: `Algorithm ${value}` }))}
        />
        <Segmented
          label="Tree"
          value={tree}
          onChange={setTree}
          options={[
            { value: 'latest', label: 'Latest branches' },
            { value: 'whole', label: 'Whole tree' },
          ]}
        />
      </div>
      <Answered reply={reply}>
        {({ value: trace }) => (
          <>
            <PiStrip state={step!.state} />
            <div className="picture">
              <SearchTree
                steps={trace.steps.slice(0, index + 1)}
                n={say.names.length}
                whole={tree === 'whole'}
                onPick={setIndex}
              />
            </div>
            <StepPlayer trace={trace} />
          </>
        )}
      </Answered>
      <Inspector>
        <Section title={`Algorithm ${algorithm}`}>
          <Sentence>{`The product $${say.times('a', 'b')} = aπ(b)$ is associative exactly when ${EQUATION} for all $x$ and $y$. This is equation (1).`}</Sentence>
          <Sentence>{IDEAS[algorithm]}</Sentence>
          {step && (
            <p>
              {step.state.image && <Prose>{`$S = {${step.state.image.join(', ')}}$. `}</Prose>}
              {counted(step.state.found, 'near-ring')} so far.{' '}
              {step.state.kind === 'found' && <Link to={{ of: `cyclic(${step.state.pi})` }}>Open this one</Link>}
              {step.state.kind === 'fails-recheck' && (
                <Link to={{ view: 'pi', pi: step.state.pi.join() }}>Mend this π</Link>
              )}
            </p>
          )}
        </Section>
        <Outcome trace={reply.answer?.value}>
          <NodeCounts />
        </Outcome>
      </Inspector>
    </>
  );
}
