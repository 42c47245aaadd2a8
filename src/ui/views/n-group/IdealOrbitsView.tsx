import type { ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { SubgroupDetails } from '../../panels/SubgroupDetails';
import { useAnswer, useAnswers, useKept } from '../../kit/hooks/answers';
import { useChoice, useParam } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { Answered, Status } from '../../kit/parts/Answered';
import { AskedFact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { Outcome, StepPlayer, useFinished } from '../../kit/parts/StepPlayer';
import { Board } from './Board';
import { Legend } from './Legend';
import { mapArgument, MapChoices, MOST_MAPS, PointChoice, useGeneratorText } from '../../panels/MapChoice';
import { restart, usePoint } from '../../panels/algorithm-input';

/** N₀γ, or Lγ for a left ideal given by generators, step by step, beside the lattice of N₀-subgroups. */
export default function IdealOrbitsView(): ReactNode {
  const { multipliers } = useStructure();
  const say = useWording();
  const [selection] = useSelection();
  const [mode] = useChoice('under', ['zero-part', 'ideal'] as const);
  const [gamma, setGamma] = usePoint('at');
  const texts = useParam('ideal', useGeneratorText()(0))[0].split(';', MOST_MAPS);
  const read = useAnswers(
    'read-action',
    mode === 'ideal' ? texts.map((text) => ({ args: [JSON.stringify(text)] })) : [],
  );
  const args = read.every(({ answer }) => answer)
    ? [gamma, ...read.map((reply, i) => mapArgument(texts[i], reply, multipliers !== null)!)]
    : null;
  const run = useKept(useAnswer('left-ideal-run', args));
  const result = useKept(useAnswer(mode === 'ideal' ? 'left-ideal-orbit' : 'zero-symmetric-orbit', args));
  const finished = useFinished(run.answer?.value.trace);
  const [whole, part] = [`$${say.acting('N', 'γ')}$`, `$${say.acting(mode === 'ideal' ? 'L' : 'N₀', 'γ')}$`];
  const ideal = `${say.side('left')} ideal`;
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Orbit under"
          value={mode}
          onChange={(value) => restart({ under: value === 'ideal' ? value : undefined })}
          options={[
            { value: 'zero-part', label: 'Under $N₀$' },
            { value: 'ideal', label: `Under a ${ideal} $L$` },
          ]}
        />
        <PointChoice name="γ" value={gamma} onChange={setGamma} />
      </div>
      {read.map((reply, i) => !reply.busy && <Status key={i} reply={reply} />)}
      <Answered reply={run}>
        {({ value: { trace, within } }) => (
          <>
            <div className="pictures">
              <Board
                title="$H$ so far"
                trace={trace}
                chosen={[gamma]}
                mark="γ"
                within={within}
                hint={`Pick $γ$. Elements with no frame lie outside ${whole}.`}
                onPick={setGamma}
              />
              <LatticePanel
                kind="n0-subgroups"
                title="$N₀$-subgroups"
                onPickAlso={{ at: String(gamma) }}
                marks={finished && result.answer ? [{ elements: result.answer.value, label: part }] : []}
              />
            </div>
            <StepPlayer trace={trace} />
          </>
        )}
      </Answered>
      <Inspector>
        {mode === 'ideal' ? (
          <Section title={`Generators of the ${ideal} $L$`}>
            <MapChoices
              name={(i) => `l${subscript(i + 1)}`}
              texts={texts}
              onChange={(next) => restart({ ideal: next.join(';') })}
            />
          </Section>
        ) : (
          <Section title="The zero-symmetric part">
            <Sentence>{`$N₀$ holds the members that fix zero. The $−e(0) + e$ for the generators $e$ generate it as a ${ideal}, which is enough to find its orbits.`}</Sentence>
          </Section>
        )}
        <Facts>
          <AskedFact label={whole} ask="orbit" args={[gamma]} />
        </Facts>
        <Outcome trace={run.answer?.value.trace}>
          <Facts>
            <ReplyFact label={part} reply={result} />
          </Facts>
        </Outcome>
        <Legend />
        {selection.length > 0 && <SubgroupDetails />}
      </Inspector>
    </>
  );
}
