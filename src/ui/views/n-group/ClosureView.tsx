import type { ReactNode } from 'react';
import { SubgroupDetails } from '../../panels/SubgroupDetails';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { toggled, useSelection } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { Answered } from '../../kit/parts/Answered';
import { Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { StepPlayer } from '../../kit/parts/StepPlayer';
import { Board } from './Board';
import { Legend } from './Legend';
import { useSeeds } from '../../panels/algorithm-input';
import { OpenSection, SubgroupFacts } from './SubgroupFacts';

/** The N-normal closure of a subset, step by step, and why the subgroup that it generates was not enough. */
export default function ClosureView(): ReactNode {
  const say = useWording();
  const [seeds, setSeeds] = useSeeds();
  const [selection] = useSelection();
  const run = useKept(useAnswer('n-normal-run', [seeds]));
  const closure = useKept(useAnswer('n-normal-closure', [seeds]));
  const elements = closure.answer?.value;
  return (
    <>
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
                onPick={(x) => setSeeds(toggled(seeds, x))}
              />
              <LatticePanel
                kind="n-normal-subgroups"
                title="Congruences"
                marks={elements ? [{ elements, label: 'closure' }] : []}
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
          <Facts>
            <ReplyFact label="$H$" reply={closure} />
          </Facts>
          {elements && (
            <OpenSection form="on-quotient" elements={elements}>
              Open the quotient $Γ/H$
            </OpenSection>
          )}
        </Section>
        <Legend />
        {selection.length > 0 && <SubgroupDetails />}
      </Inspector>
    </>
  );
}
