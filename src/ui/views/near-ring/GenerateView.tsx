import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { moveFocus } from '../../kit/parts/ElementPicker';
import { Element, ElementSet } from '../../kit/parts/Elements';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Reveal } from '../../kit/parts/Reveal';
import { Outcome, StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import { Tables } from '../../panels/Tables';
import { MemberFacts } from './MemberFacts';
import { numbered, ofElements, originalExpression } from '../../panels/Tabulated';
import { Generate } from './untabulated/Generate';

const MOST_OFFERED = 64;

/** The elements by name, since the heads of a table of some size are only colours. */
function Offered({ onChoose }: { onChoose(x: number): void }): ReactNode {
  const { names } = useStructure();
  if (names.length > MOST_OFFERED) return <p className="hint">Nothing is selected.</p>;
  return (
    <>
      <p className="hint">Nothing yet. Start from:</p>
      <div className="elements" role="group" aria-label="Elements to start from" onKeyDown={moveFocus}>
        {names.map((_, x) => (
          <button key={x} className="bare pick" tabIndex={x === 0 ? 0 : -1} onClick={() => onChoose(x)}>
            <Element x={x} />
          </button>
        ))}
      </div>
    </>
  );
}

/** The ideal that the selected elements generate, growing step by step in the multiplication table. */
function GenerateView(): ReactNode {
  const of = originalExpression(useStructure());
  const [selection, select] = useSelection();
  const args = selection.length > 0 ? [selection] : null;
  const steps = useKept(useAnswer('generated-ideal-steps', args));
  const ideal = useKept(useAnswer('generated-ideal', args));
  const [step] = useStep(steps.answer?.value);
  return (
    <>
      <Tables only="times" lit={step?.lit} products={step?.state} />
      {args ? (
        <Answered reply={steps}>{({ value }) => <StepPlayer trace={value} />}</Answered>
      ) : (
        <p className="note">Click elements in the table to select them, and watch them grow to an ideal.</p>
      )}
      <Inspector>
        <Section title="Selected">
          {args ? <ElementSet elements={selection} /> : <Offered onChoose={(x) => select([x])} />}
          {args && (
            <>
              <button className="link" onClick={() => select([])}>
                Clear the selection
              </button>
              <Link to={{ of: `subnearring(${of}, [${selection}])` }}>Open the sub-near-ring that it generates</Link>
            </>
          )}
        </Section>
        <Outcome trace={steps.answer?.value}>
          <Answered reply={ideal}>
            {({ value }) => (
              <Reveal name="Generated ideal">
                <Section title={`The ideal that it generates has ${counted(numbered(value).length, 'element')}`}>
                  <ElementSet elements={numbered(value)} lit={selection} />
                </Section>
                <MemberFacts elements={numbered(value)} />
              </Reveal>
            )}
          </Answered>
        </Outcome>
      </Inspector>
    </>
  );
}

export default ofElements(GenerateView, Generate);
