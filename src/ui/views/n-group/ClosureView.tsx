import type { ReactNode } from 'react';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, useScreen } from '../../kit/hooks/screen';
import { toggled, useSelection } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Outcome, StepPlayer, useFinished } from '../../kit/parts/StepPlayer';
import { restart, useSeeds } from '../../panels/algorithm-input';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { Board } from './Board';
import { CosetBoxes } from './CosetBoxes';
import { Legend } from './Legend';
import { OpenSection, SubgroupFacts } from './SubgroupFacts';

interface Props {
  seeds: number[];
  onSeeds(elements: number[]): void;
  choice: ReactNode;
}

/** The N-normal closure of a subset, step by step. */
function Closure({ seeds, onSeeds, choice }: Props): ReactNode {
  const say = useWording();
  const run = useKept(useAnswer('n-normal-run', [seeds]));
  const closure = useKept(useAnswer('n-normal-closure', [seeds]));
  const elements = useFinished(run.answer?.value) ? closure.answer?.value : undefined;
  return (
    <>
      <div className="toolbar">{choice}</div>
      <Answered reply={run}>
        {({ value: trace }) => (
          <>
            <div className="pictures">
              <Board
                title="$H$ so far"
                trace={trace}
                chosen={seeds}
                mark="F"
                hint="Pick elements to put into $F$ or take out."
                onPick={(x) => onSeeds(toggled(seeds, x))}
              />
              <LatticePanel
                kind="n-normal-subgroups"
                title="Congruences"
                marks={elements ? [{ elements, label: 'closure' }] : []}
                onPickAlso={{ show: 'closure', set: undefined, step: undefined }}
              />
            </div>
            <StepPlayer trace={trace} />
          </>
        )}
      </Answered>
      <Inspector>
        <Section title={`The subgroup $⟨F⟩${seeds.length > 4 ? '' : ` = ${say.span(seeds)}`}$`}>
          <SubgroupFacts subset={seeds} />
        </Section>
        <Section title="Its $N$-normal closure">
          <Outcome trace={run.answer?.value}>
            <Facts>
              <ReplyFact label="$H$" reply={closure} />
            </Facts>
            {elements && (
              <OpenSection form="on-quotient" elements={elements}>
                Open the quotient $Γ/H$
              </OpenSection>
            )}
          </Outcome>
        </Section>
        <Legend />
      </Inspector>
    </>
  );
}

function Why(props: Props): ReactNode {
  return (
    <>
      <CosetBoxes {...props} />
      <Inspector>
        <Section title="The subgroup $H$">
          <SubgroupFacts subset={props.seeds}>
            {(elements, normal) =>
              normal ? (
                <OpenSection form="on-quotient" elements={elements}>
                  Open the quotient $Γ/H$
                </OpenSection>
              ) : (
                <button onClick={() => restart({ show: 'closure' })}>Grow it until it is N-normal</button>
              )
            }
          </SubgroupFacts>
        </Section>
        <Section title="How to read it">
          <Sentence>
            Both sides show $Γ$, sorted into the cosets of $H$. For a quotient, each map has to send a whole box into
            one box. Pick an element where the arrows start to follow its box.
          </Sentence>
        </Section>
        <Legend />
      </Inspector>
    </>
  );
}

/** Why the subgroup that a subset generates is N-normal or not, and how it grows to one that is. */
export default function ClosureView(): ReactNode {
  const { set, step, show } = useScreen();
  const [selection] = useSelection();
  // A link that names `set` or `step` is about the closure unless it says otherwise.
  const [shown] = useChoice('show', set || step ? ['closure', 'boxes'] : ['boxes', 'closure']);
  const suggested = useAnswer('telling-subgroup', set || selection.length > 0 || (step && !show) ? null : []);
  const [seeds, setSeeds] = useSeeds(suggested.answer && [suggested.answer.value]);
  if (suggested.busy) return <Status reply={suggested} />;
  const choice = (
    <Segmented
      label="Picture"
      value={shown}
      options={[
        { value: 'boxes', label: 'Why' },
        { value: 'closure', label: 'Closure' },
      ]}
      onChange={(value) => restart({ show: value })}
    />
  );
  const View = shown === 'boxes' ? Why : Closure;
  return (
    <View
      seeds={seeds}
      onSeeds={(elements) => setSeeds(elements, { show: shown, f: undefined, at: undefined })}
      choice={choice}
    />
  );
}
