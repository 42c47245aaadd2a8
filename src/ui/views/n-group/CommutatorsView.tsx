import { useMemo, type ReactNode } from 'react';
import { subscript } from '../../../algebra/sub-and-superscripts';
import { change } from '../../../state/screen';
import type { Mark } from '../../kit/drawings/Hasse';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, writeSubset } from '../../kit/hooks/screen';
import { sameElements } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { useLattice } from '../../panels/lattice/lattice';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { useNodeSelection } from '../../panels/lattice/selection';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { AskedFact, Fact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { StepPlayer, useFinished } from '../../kit/parts/StepPlayer';
import { Board } from './Board';
import { Legend } from './Legend';
import { CommutatorFacts } from './NGroupFacts';
import { TablePicture } from '../../panels/TablePicture';

const KIND = 'n-normal-subgroups';
/** The most subgroups whose names in the table are also written on the lattice. */
const MOST_NAMED = 30;

/** All commutators, with the names 0, H₁, H₂, … and Γ for the subgroups. */
function useCommutatorTable(wanted: boolean) {
  const reply = useKept(useAnswer('commutator-table', wanted ? [] : null));
  const subgroups = reply.answer?.subgroups;
  const names = useMemo(
    () => subgroups?.map((_, i) => (i === 0 ? '0' : i === subgroups.length - 1 ? 'Γ' : `H${subscript(i)}`)) ?? [],
    [subgroups],
  );
  return { reply, names };
}

function useSeriesMarks(series: 'pair' | 'derived' | 'lower-central'): Mark[] {
  const derived = useAnswer('n-derived-series', series === 'derived' ? [] : null).answer?.value ?? [];
  const lower = useAnswer('n-lower-central-series', series === 'lower-central' ? [] : null).answer?.value ?? [];
  const centre = useAnswer('n-centre', series === 'pair' ? null : []).answer?.value;
  return [
    ...derived.map((elements, i) => ({ elements, label: `$Γ^{(${i})}$` })),
    ...lower.map((elements, i) => ({ elements, label: `$Γ_{${i + 1}}$` })),
    ...(centre ? [{ elements: centre, label: 'centre' }] : []),
  ];
}

/** The commutator of two congruences beside the group's own, the whole table, and the series. */
export default function CommutatorsView(): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const [series, setSeries] = useChoice('mark', ['pair', 'derived', 'lower-central'] as const);
  const [beside, setBeside] = useChoice('show', ['table', 'steps'] as const);
  const { isNode } = useLattice(KIND);
  const { latest, earlier } = useNodeSelection();
  // A selection that is no congruence stands for the one that it generates.
  const generated = useKept(useAnswer('n-normal-closure', latest.length > 0 && !isNode(latest) ? [latest] : null));
  const y = isNode(latest) ? latest : (generated.answer?.value ?? [...names.keys()]);
  const x = isNode(earlier) ? earlier : y;
  const commutator = useKept(useAnswer('commutator', [x, y]));
  const run = useKept(useAnswer('commutator-run', beside === 'steps' ? [x, y] : null));
  const known = useFinished(run.answer?.value) || beside === 'table';
  const table = useCommutatorTable(beside === 'table');
  const subgroups = table.reply.answer?.subgroups ?? [];
  const position = (elements: number[]): number => subgroups.findIndex((other) => sameElements(other, elements));

  const seriesMarks = useSeriesMarks(series);
  const found = commutator.answer;
  const pairMarks = found && [
    { elements: x, label: '$X$' },
    { elements: y, label: '$Y$' },
    ...(known
      ? [
          { elements: found.value, label: '$[X, Y]_N$' },
          { elements: found.inGroup, label: '$[X, Y]$' },
        ]
      : []),
  ];
  const nameMarks =
    subgroups.length > MOST_NAMED
      ? []
      : subgroups.map((elements, i) => ({ elements, label: `$${table.names[i]}$` })).slice(1, -1);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Mark"
          value={series}
          onChange={setSeries}
          options={[
            { value: 'pair', label: '$[X, Y]_N$' },
            { value: 'derived', label: 'Derived series' },
            { value: 'lower-central', label: 'Lower central series' },
          ]}
        />
        <Segmented
          label="Beside the lattice"
          value={beside}
          onChange={setBeside}
          options={[
            { value: 'table', label: 'Table' },
            { value: 'steps', label: 'Steps' },
          ]}
        />
      </div>
      <div className="pictures">
        <LatticePanel
          kind={KIND}
          title="Congruences"
          marks={[...nameMarks, ...(series === 'pair' ? (pairMarks ?? []) : seriesMarks)]}
          onPickAlso={{ step: undefined }}
        />
        {beside === 'steps' ? (
          <Answered reply={run}>{({ value }) => <Board title="$Z$ so far" trace={value} />}</Answered>
        ) : (
          <Answered reply={table.reply}>
            {({ value }) => (
              <TablePicture
                title="All commutators"
                rows={value}
                names={table.names}
                symbol="[ , ]"
                zoomParam="zoom"
                marked={position(x) < 0 || position(y) < 0 ? [] : [[position(x), position(y)]]}
                readout={(i, j, k) =>
                  `$[${table.names[i]}, ${table.names[j]}]_N = ${table.names[k]}${k > 0 ? ` = ${say.set(subgroups[k])}` : ''}$`
                }
                onPick={(i, [row, column] = [i, i]) =>
                  change({
                    select: writeSubset(subgroups[column]),
                    'select-too': row === column ? undefined : writeSubset(subgroups[row]),
                  })
                }
              />
            )}
          </Answered>
        )}
      </div>
      {beside === 'steps' && run.answer && <StepPlayer trace={run.answer.value} />}
      <Inspector>
        <Section title="The commutator">
          <Sentence className="hint">
            Pick two nodes, or a cell of the table. One node stands for both $X$ and $Y$.
          </Sentence>
          <Answered reply={commutator}>
            {({ value, inGroup, reason }) => (
              <Facts>
                <Fact label="$X$">
                  <ElementSet elements={x} />
                </Fact>
                <Fact label="$Y$">
                  <ElementSet elements={y} />
                </Fact>
                <Fact label="$[X, Y]_N$" reason={known ? reason : undefined}>
                  {known ? <ElementSet elements={value} /> : <span className="hint">at the last step</span>}
                </Fact>
                {known && (
                  <Fact
                    label="$[X, Y]$ in the group"
                    reason="It is the normal closure of the $−x − y + x + y$ alone, so it lies in $[X, Y]_N$."
                  >
                    <ElementSet elements={inGroup} />
                  </Fact>
                )}
              </Facts>
            )}
          </Answered>
        </Section>
        {known && (
          <Section title="$Γ$ as an $N$-group">
            <Facts folded>
              <CommutatorFacts />
            </Facts>
            <Facts>
              <AskedFact label="Centre" ask="n-centre" />
            </Facts>
          </Section>
        )}
        <Legend />
      </Inspector>
    </>
  );
}
