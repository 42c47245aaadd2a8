import type { ReactNode } from 'react';
import type { Reached } from '../../../questions/n-group/orbits';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { listed } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { toggled } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Element, ElementSet } from '../../kit/parts/Elements';
import { AskedFact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Outcome, StepPlayer, useFinished, useStep } from '../../kit/parts/StepPlayer';
import { Board } from './Board';
import { Legend } from './Legend';
import { restart, usePoint, useSeeds } from '../../panels/algorithm-input';
import { useScrollTo } from '../../panels/scrolling';
import './n-group.css';

const MOST_ORBITS = 12;

function Terms({ rows, current, withPoints }: { rows: Reached[]; current?: number; withPoints: boolean }): ReactNode {
  const box = useScrollTo<HTMLDivElement>(current);
  return (
    <div ref={box} className="scroll" tabIndex={0} role="group" aria-label="Terms">
      <table className="data derivation">
        <thead>
          <tr>
            <th>Element</th>
            <th>Reached as</th>
            <th>Term</th>
            {withPoints && <th>At</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ element, how, term, from }) => (
            <tr key={element} aria-current={element === current || undefined}>
              <td>
                <Element x={element} />
              </td>
              <td>
                <Prose>{`$${how}$`}</Prose>
              </td>
              <td>
                <Prose>{`$${term}$`}</Prose>
              </td>
              {withPoints && <td>{from !== null && <Element x={from} />}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function AllOrbits(): ReactNode {
  return (
    <Answered reply={useKept(useAnswer('orbits'))}>
      {({ value }) => (
        <Section title={value.length === 1 ? 'The only orbit' : `All ${value.length} orbits`}>
          <ol className="cosets">
            {value.slice(0, MOST_ORBITS).map((orbit, i) => (
              <li key={i}>
                <ElementSet elements={orbit} />
              </li>
            ))}
            {value.length > MOST_ORBITS && <li className="hint">and {value.length - MOST_ORBITS} more</li>}
          </ol>
        </Section>
      )}
    </Answered>
  );
}

/** Algorithm 1, for the orbit of an element or of a subset, or for the N-subgroup that a subset generates. */
export default function OrbitsView(): ReactNode {
  const say = useWording();
  const [mode] = useChoice('find', ['point', 'subset', 'closure'] as const);
  const [gamma, setGamma] = usePoint('at');
  const [seeds, setSeeds] = useSeeds();
  const names = { point: `$${say.acting('N', 'γ')}$`, subset: `$${say.acting('N', 'F')}$`, closure: '$⟨F⟩_N$' };
  const chosen = mode === 'point' ? [gamma] : seeds;
  const run = useKept(useAnswer('orbit-run', [mode === 'closure' ? 'closure' : 'orbit', chosen]));
  const [step, index] = useStep(run.answer?.value.trace);
  // The steps reveal the rows one by one. Those of an earlier γ stay.
  const finished = useFinished(run.answer?.value.trace);
  const reached = new Set(run.answer?.value.trace.steps.slice(0, index + 1).flatMap(({ lit = [] }) => lit));
  const isShown = ({ element }: Reached): boolean =>
    finished || reached.has(element) || Boolean(step?.state.members.includes(element));
  const points = listed(seeds.map((x, i) => `$γ${subscript(i + 1)} = ${say.element(x)}$`));
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Find"
          value={mode}
          onChange={(value) => restart({ find: value === 'point' ? undefined : value })}
          options={[
            { value: 'point', label: `Orbit ${names.point}` },
            { value: 'subset', label: `Orbit ${names.subset}` },
            { value: 'closure', label: `Closure ${names.closure}` },
          ]}
        />
      </div>
      <Answered reply={run}>
        {({ value: { trace, rows } }) => (
          <>
            <div className="pictures">
              <Board
                title="$H$ so far"
                trace={trace}
                chosen={chosen}
                mark={mode === 'point' ? 'γ' : 'F'}
                hint={mode === 'point' ? 'Pick an element to be $γ$.' : 'Pick elements to put into $F$ or take out.'}
                onPick={mode === 'point' ? setGamma : (x) => setSeeds(toggled(seeds, x))}
              />
              <div className="picture">
                <Terms rows={rows.filter(isShown)} current={step?.lit?.at(-1)} withPoints={mode === 'subset'} />
              </div>
            </div>
            <StepPlayer trace={trace} />
          </>
        )}
      </Answered>
      <Inspector>
        <Outcome trace={run.answer?.value.trace}>
          <Facts>
            {mode === 'point' ? (
              <AskedFact label={names.point} ask="orbit" args={[gamma]} />
            ) : (
              <>
                <AskedFact label={names.subset} ask="orbit-of-subset" args={[seeds]} />
                <AskedFact label={names.closure} ask="n-closure" args={[seeds]} />
              </>
            )}
          </Facts>
        </Outcome>
        <Sentence className="hint">
          {mode === 'closure'
            ? `Each term makes its element from the generators and ${points || 'zero'}.`
            : 'Each term is a member of $N$ that sends $γ$ to its element.'}
        </Sentence>
        <Legend />
        {finished && <AllOrbits />}
      </Inspector>
    </>
  );
}
