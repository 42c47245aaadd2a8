import type { ReactNode } from 'react';
import type { Line, Working as Props } from '../../../questions/identity/steps';
import type { Trace } from '../../../questions/trace';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { StepPlayer, useStep } from '../../kit/parts/StepPlayer';

function Lines({ lines }: { lines: readonly Line[] }): ReactNode {
  return (
    <dl className="worked-lines">
      {lines.map(({ label, formula }) => (
        <div key={label}>
          <dt>
            <Prose>{label}</Prose>
          </dt>
          <dd>
            <Prose>{`$${formula}$`}</Prose>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** What a polynomial method does with this identity, and what it arrives at. */
export function Working({ text, lines }: Props): ReactNode {
  return (
    <section className="stack working-text" aria-label="Working">
      <Sentence>{text}</Sentence>
      <Lines lines={lines} />
    </section>
  );
}

export function Steps({ trace }: { trace: Trace<Line[]> }): ReactNode {
  const [step] = useStep(trace);
  return (
    <>
      <section className="scroll step-state" aria-label="This step" tabIndex={0}>
        <Lines lines={step?.state ?? []} />
      </section>
      <StepPlayer trace={trace} />
    </>
  );
}
