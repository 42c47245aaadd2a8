import type { ReactNode } from 'react';
import type { IdentityReport } from '../../../questions/identity/report';
import { change } from '../../../state/screen';
import { useAnswer, type Reply } from '../../kit/hooks/answers';
import { useChoice, useParam } from '../../kit/hooks/screen';
import { Answered } from '../../kit/parts/Answered';
import { Inspector } from '../../kit/parts/Inspector';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { useFinished } from '../../kit/parts/StepPlayer';
import { useNamed } from '../../panels/sentences/properties';
import { AboutSentences } from './AboutSentences';
import { Counterexample } from './Counterexample';
import { LawField } from './LawField';
import { Complexity, Method } from './Method';
import { NamedLaws } from './NamedLaws';
import { SentenceResult } from './SentenceResult';
import { Verdict } from './Verdict';
import { Steps, Working } from './Working';
import './identities.css';

const PARTS = { counterexample: 'Counterexample', working: 'Working', steps: 'Steps', laws: 'Named laws' };
type Part = keyof typeof PARTS;

const WORDS = { true: 'Holds', false: 'Fails' };

const setLaw = (law: string): void =>
  change({ law: law.trim() || undefined, part: undefined, step: undefined, revealed: undefined });

function Result({ reply }: { reply: Reply<IdentityReport> }): ReactNode {
  const { counterexample, working, how } = reply.answer ?? {};
  const parts = [counterexample && 'counterexample', working && 'working', working && 'steps', 'laws'];
  const offered = parts.filter(Boolean) as Part[];
  const [part, setPart] = useChoice('part', offered);
  const finished = useFinished(working?.trace);
  return (
    <>
      {(finished || part !== 'steps') && <Verdict reply={reply} words={WORDS} method={how?.title} />}
      {offered.length > 1 && (
        <div className="toolbar">
          <Segmented
            label="Show"
            value={part}
            onChange={setPart}
            options={offered.map((value) => ({ value, label: PARTS[value] }))}
          />
        </div>
      )}
      {part === 'counterexample' && <Counterexample {...counterexample!} />}
      {part === 'working' && <Working {...working!} />}
      {part === 'steps' && <Steps trace={working!.trace} />}
      {part === 'laws' && <NamedLaws onChoose={setLaw} />}
    </>
  );
}

/** Type or pick a law, and see why it holds or where it fails. */
export default function IdentitiesView(): ReactNode {
  const [law] = useParam('law');
  const method = useAnswer('identity-method');
  const asked = law && method.answer ? [JSON.stringify(law)] : null;
  const { definitions } = useNamed();
  const read = useAnswer('law-preview', asked && [...asked, definitions]);
  const isSentence = read.answer?.isSentence;
  const isGood = read.answer && 'typeset' in read.answer.value;
  const report = useAnswer('identity-report', isGood && !isSentence ? asked : null);
  return (
    <Answered reply={method}>
      {({ value, kind }) => (
        <>
          <LawField law={law} kind={kind} read={read} onSubmit={setLaw} />
          {isGood ? (
            <Reveal name="verdict">{isSentence ? <SentenceResult sentence={law} /> : <Result reply={report} />}</Reveal>
          ) : (
            !read.busy && <NamedLaws onChoose={setLaw} />
          )}
          <Inspector>
            {!isSentence && (
              <>
                <Method {...(report.answer?.how ?? value)} />
                <Complexity />
              </>
            )}
            {kind === 'near-ring' && <AboutSentences sentence={isGood ? law : ''} onChoose={setLaw} />}
          </Inspector>
        </>
      )}
    </Answered>
  );
}
