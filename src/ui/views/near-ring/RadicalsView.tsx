import type { ReactNode } from 'react';
import { literal } from '../../../language/prose/prose';
import type { Wording } from '../../../language/prose/wording';
import type { SubgroupData } from '../../../questions/group/subgroups';
import type { AnswerTo } from '../../../questions/registry';
import type { Mark } from '../../kit/drawings/Hasse';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { sameElements } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { LatticeInspector } from '../../panels/lattice/LatticeInspector';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { useNodeSelection } from '../../panels/lattice/selection';
import { Answered } from '../../kit/parts/Answered';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { aboutLattice } from './lattice-titles';
import { SelectedNodes } from './MemberFacts';
import { ofElements, useHasTables } from '../../panels/Tabulated';
import { StructureView } from './StructureView';
import { IdealLattice } from './untabulated/IdealLattice';
import './near-ring.css';

type Radicals = AnswerTo<'radicals'>['value'];

const KINDS = ['left-ideals', 'ideals', 'structure'] as const;
const MOST_GROUPS = 12;
const MOST_KERNELS = 6;

const symbol = (name: string): string => `J_{${name}}`;

function marksOf({ radicals, groups }: Radicals): Mark[] {
  const equations = radicals.flatMap(({ elements }, i) => {
    const equal = radicals.filter((other) => sameElements(other.elements, elements));
    return equal[0] === radicals[i]
      ? [{ elements, label: `$${equal.map(({ name }) => symbol(name)).join(' = ')}$` }]
      : [];
  });
  const modular = groups.flatMap(({ type, kernels }) =>
    kernels.map(({ elements }) => ({ elements, label: `${type}-modular` })),
  );
  return [...equations, ...modular];
}

function NodeButton({ node: { elements, generators } }: { node: SubgroupData }): ReactNode {
  const { names } = useStructure();
  const { only } = useNodeSelection();
  const say = useWording();
  const name =
    generators.map((g) => names[g]).join().length > 22 ? `order ${elements.length}` : `$${say.span(generators)}$`;
  return (
    <button className="link" onClick={() => only(elements)}>
      <Prose>{elements.length === names.length ? '$N$' : name}</Prose>
    </button>
  );
}

const kernelsLabel = (count: number, say: Wording): string =>
  count === 1 ? `It is $N/L$ for the ${say.side('left')} ideal` : `It is $N/L$ for ${count} ${say.side('left')} ideals`;

function PrimitiveGroup({ about }: { about: Radicals['groups'][number] }): ReactNode {
  const { expression } = useStructure();
  const say = useWording();
  const { type, name, order, reason, annihilator, kernels } = about;
  return (
    <Section title={`An $N$-group of type ${type} on ${name ? `$${literal(name)}$` : `${order} elements`}`}>
      <Sentence className="hint">{reason}</Sentence>
      <Facts>
        <Fact label="Annihilator">
          <NodeButton node={annihilator} />
        </Fact>
        <Fact label={kernelsLabel(kernels.length, say)}>
          <span className="node-buttons">
            {kernels.slice(0, MOST_KERNELS).map((kernel, i) => (
              <NodeButton key={i} node={kernel} />
            ))}
            {kernels.length > MOST_KERNELS && '…'}
          </span>
        </Fact>
      </Facts>
      <Link to={{ of: `on-quotient(${expression}, [${kernels[0].elements}])`, about: 'action' }}>
        Open this N-group
      </Link>
    </Section>
  );
}

type Kind = (typeof KINDS)[number];

/** The first of the kinds is the one that a link shows if it names none. */
function Choice({ kinds }: { kinds: readonly Kind[] }): ReactNode {
  const say = useWording();
  const [kind, choose] = useChoice('lattice', kinds);
  const options = kinds.map((value) => ({
    value,
    label: value === 'structure' ? 'Structure' : aboutLattice(value, say).title,
  }));
  return (
    <div className="toolbar">
      <Segmented label="Picture" value={kind} onChange={choose} options={options} />
    </div>
  );
}

/** The Jacobson radicals on a lattice, with the N-groups and modular left ideals that they come from. */
function OnLattice(): ReactNode {
  const say = useWording();
  const [kind] = useChoice('lattice', ['left-ideals', 'ideals']);
  const { latest } = useNodeSelection();
  const reply = useKept(useAnswer('radicals'));
  return (
    <>
      <LatticePanel
        kind={kind}
        title={aboutLattice(kind, say).title}
        marks={reply.answer && marksOf(reply.answer.value)}
      />
      <Inspector>
        <Answered reply={reply}>
          {({ value: { radicals, groups } }) => (
            <>
              <Section title="Radicals">
                <Facts folded={latest.length > 0}>
                  {radicals.map((radical) => (
                    <Fact key={radical.name} label={`$${symbol(radical.name)}$`} reason={radical.reason}>
                      <NodeButton node={radical} />
                    </Fact>
                  ))}
                </Facts>
              </Section>
              {latest.length > 0 && (
                <LatticeInspector kind={kind}>
                  <SelectedNodes />
                </LatticeInspector>
              )}
              <Reveal name="N-groups">
                {groups.slice(0, MOST_GROUPS).map((about, i) => (
                  <PrimitiveGroup key={i} about={about} />
                ))}
                {groups.length > MOST_GROUPS && <p className="hint">and {groups.length - MOST_GROUPS} more N-groups</p>}
              </Reveal>
            </>
          )}
        </Answered>
      </Inspector>
    </>
  );
}

const OnTables = ofElements(OnLattice);

/** Without tables there is no lattice of left ideals, and the picture of the structure comes first. */
export default function RadicalsView(): ReactNode {
  const hasTables = useHasTables();
  const kinds: readonly Kind[] = hasTables ? KINDS : ['structure', 'ideals'];
  const [kind] = useChoice('lattice', kinds);
  if (hasTables === undefined) return <span aria-busy hidden />;
  return (
    <>
      <Choice kinds={kinds} />
      {kind === 'structure' ? <StructureView /> : hasTables ? <OnTables /> : <IdealLattice />}
    </>
  );
}
