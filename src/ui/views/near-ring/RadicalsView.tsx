import type { ReactNode } from 'react';
import { counted, literal } from '../../../language/prose/prose';
import type { Wording } from '../../../language/prose/wording';
import type { SubgroupData } from '../../../questions/group/subgroups';
import type { AnswerTo } from '../../../questions/registry';
import type { Mark } from '../../kit/drawings/Hasse';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useParam, useScreen } from '../../kit/hooks/screen';
import { sameElements } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { LatticeInspector } from '../../panels/lattice/LatticeInspector';
import { LatticePanel } from '../../panels/lattice/LatticePanel';
import { useNodeSelection } from '../../panels/lattice/selection';
import { Answered, Status } from '../../kit/parts/Answered';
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
/** A lattice with more nodes than this hides the radicals among them. */
const CROWDED = 20;
const MOST_GROUPS = 12;
const MOST_KERNELS = 6;

const symbol = (name: string): string => `J_{${name}}`;

type Equal = Radicals['radicals'];

const coinciding = (radicals: Equal): Equal[] =>
  radicals
    .map(({ elements }) => radicals.filter((other) => sameElements(other.elements, elements)))
    .filter((equal, i) => equal[0] === radicals[i]);

const equation = (equal: Equal): string => `$${equal.map(({ name }) => symbol(name)).join(' = ')}$`;

function marksOf({ radicals, groups }: Radicals): Mark[] {
  const equations = coinciding(radicals).map((equal) => ({ elements: equal[0].elements, label: equation(equal) }));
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

/** One row for radicals that are equal. A slide hides them one by one, so there each keeps its own. */
function RadicalFacts({ radicals, folded }: { radicals: Equal; folded: boolean }): ReactNode {
  const { hide } = useScreen();
  const rows = hide ? radicals.map((radical) => [radical]) : coinciding(radicals);
  return (
    <Facts folded={folded}>
      {rows.map((equal) => {
        const last = equal.at(-1)!;
        const agree = `${equal.length === radicals.length ? 'All four' : 'These'} radicals are the same ideal, with ${counted(last.elements.length, 'element')}.`;
        const reason = equal.length > 1 ? `${agree} ${last.reason}` : last.reason;
        return (
          <Fact key={last.name} label={equation(equal)} reason={reason}>
            <NodeButton node={last} />
          </Fact>
        );
      })}
    </Facts>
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

function Choice({ kinds, kind }: { kinds: readonly Kind[]; kind: Kind }): ReactNode {
  const say = useWording();
  const [, choose] = useParam('lattice');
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
function OnLattice({ kind }: { kind: Exclude<Kind, 'structure'> }): ReactNode {
  const say = useWording();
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
                <RadicalFacts radicals={radicals} folded={latest.length > 0} />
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

const OnLeftIdeals = ofElements(() => <OnLattice kind="left-ideals" />);
const OnIdeals = ofElements(() => <OnLattice kind="ideals" />);

/** It opens on the left ideals while they are few, then on the ideals. Without tables, the structure comes first. */
export default function RadicalsView(): ReactNode {
  const hasTables = useHasTables();
  const { expression } = useStructure();
  const { lattice } = useScreen();
  const count = useAnswer('count', hasTables && !lattice ? ['left-ideals'] : null, { of: `tabulated(${expression})` });
  const isCrowded = Boolean(count.refused) || Number(count.answer?.value) > CROWDED;
  const kinds: readonly Kind[] = hasTables ? KINDS : ['structure', 'ideals'];
  const kind = kinds.find((name) => name === lattice) ?? (isCrowded ? 'ideals' : kinds[0]);
  if (hasTables === undefined) return <span aria-busy hidden />;
  if (count.busy) return <Status reply={count} />;
  const OnTables = kind === 'ideals' ? OnIdeals : OnLeftIdeals;
  return (
    <>
      <Choice kinds={kinds} kind={kind} />
      {kind === 'structure' ? <StructureView /> : hasTables ? <OnTables /> : <IdealLattice />}
    </>
  );
}
