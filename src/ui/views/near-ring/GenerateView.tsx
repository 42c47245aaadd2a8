import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Reveal } from '../../kit/parts/Reveal';
import { Outcome, StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import { Tables } from '../../panels/Tables';
import { MemberFacts } from './MemberFacts';
import { numbered, ofElements, originalExpression } from '../../panels/Tabulated';
import { Generate } from './untabulated/Generate';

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
          {args ? <ElementSet elements={selection} /> : <p className="hint">Nothing is selected.</p>}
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
