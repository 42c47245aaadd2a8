import type { ReactNode } from 'react';
import type { LatticeName } from '../../../questions/lattice/kinds';
import { declared } from '../../kit/manifest';
import { useAnswer } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Sentence } from '../../kit/parts/Prose';
import { Segmented } from '../../kit/parts/Segmented';
import { LatticeInspector } from '../../panels/lattice/LatticeInspector';
import { LatticePanel } from '../../panels/lattice/LatticePanel';

function Method({ kind, title }: { kind: LatticeName; title: string }): ReactNode {
  const { answer } = useAnswer('lattice-method', [kind]);
  return <Section title={title}>{answer && <Sentence>{answer.value}</Sentence>}</Section>;
}

/** The first two lattices that suit the structure side by side, or any one of them alone. */
export default function LatticesView(): ReactNode {
  const structure = useStructure();
  const say = useWording();
  const [selection] = useSelection();
  const choices = declared('lattices').filter((choice) => choice.suits(structure));
  const [chosen, choose] = useChoice<LatticeName | 'both'>('lattice', ['both', ...choices.map(({ kind }) => kind)]);
  const shown = chosen === 'both' ? choices.slice(0, 2) : choices.filter(({ kind }) => kind === chosen);
  const [inspected] = useChoice(
    'in',
    shown.map(({ kind }) => kind),
  );
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Lattice"
          value={chosen}
          onChange={choose}
          options={[
            { value: 'both', label: 'Side by side' },
            ...choices.map(({ kind, title }) => ({ value: kind, label: title(say) })),
          ]}
        />
      </div>
      <div className="pictures">
        {shown.map(({ kind, title }, i) => (
          <LatticePanel key={kind} kind={kind} title={title(say)} onPickAlso={{ in: i > 0 ? kind : undefined }} />
        ))}
      </div>
      <Inspector>
        <LatticeInspector kind={inspected}>
          {selection.length === 0 &&
            shown.map(({ kind, title }) => <Method key={kind} kind={kind} title={title(say)} />)}
        </LatticeInspector>
      </Inspector>
    </>
  );
}
