import type { ReactNode } from 'react';
import type { Mark } from '../../kit/drawings/Hasse';
import { useAnswer } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { useLattice } from '../../panels/lattice/lattice';
import { LatticeInspector } from '../../panels/lattice/LatticeInspector';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { useNodeSelection } from '../../panels/lattice/selection';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { NEAR_RING_LATTICES, type NearRingLattice } from './lattice-kinds';
import { aboutLattice } from './lattice-titles';
import { SelectedNodes } from './MemberFacts';
import { numbered, ofElements } from '../../panels/Tabulated';
import { IdealLattice } from './untabulated/IdealLattice';

/** Prime and maximal ideals among the ideals, the ideals among the members of another lattice, and a commutator. */
function useMarks(kind: NearRingLattice): { marks: Mark[]; busy: boolean } {
  const { names } = useStructure();
  const { latest, earlier } = useNodeSelection();
  const picture = useLattice(kind).reply.answer?.value;
  const nodes = picture && 'diagram' in picture ? picture.diagram.nodes : undefined;
  const standing = useAnswer('ideal-standing', nodes ? [nodes.map(({ generators }) => generators)] : null);
  const commutator = useAnswer('ideal-commutator', earlier.length > 0 ? [earlier, latest] : null);
  const marks = (standing.answer?.value ?? []).flatMap((about, i): Mark[] => {
    const { elements } = nodes![i];
    if (!about || elements.length === names.length) return [];
    const labels = kind === 'ideals' ? (['prime', 'maximal'] as const).filter((word) => about[word]) : ['ideal'];
    return labels.map((label) => ({ elements, label }));
  });
  if (commutator.answer) marks.push({ elements: numbered(commutator.answer.value), label: '$[I, J]$' });
  return { marks, busy: standing.busy || commutator.busy };
}

function IdealsView(): ReactNode {
  const say = useWording();
  const [kind, choose] = useChoice('lattice', NEAR_RING_LATTICES);
  const { latest } = useNodeSelection();
  const { marks, busy } = useMarks(kind);
  const { title, definition } = aboutLattice(kind, say);
  const options = NEAR_RING_LATTICES.map((value) => ({ value, label: aboutLattice(value, say).title }));
  return (
    <>
      <div className="toolbar" aria-busy={busy}>
        <Segmented label="Lattice" value={kind} onChange={choose} options={options} />
      </div>
      <LatticePanel kind={kind} title={title} marks={marks} />
      <Inspector>
        <LatticeInspector kind={kind}>
          <SelectedNodes />
          {latest.length === 0 && (
            <Section title={title}>
              <Sentence>{definition}</Sentence>
              <Sentence className="hint">
                A node is named by what it is, or else by its additive group. Two selected ideals also get their
                commutator.
              </Sentence>
            </Section>
          )}
        </LatticeInspector>
      </Inspector>
    </>
  );
}

export default ofElements(IdealsView, IdealLattice);
