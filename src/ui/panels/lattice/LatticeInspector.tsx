import type { ReactNode } from 'react';
import type { SubgroupData } from '../../../questions/group/subgroups';
import type { LatticeName } from '../../../questions/lattice/kinds';
import { SubgroupDetails, subgroupName } from '../SubgroupDetails';
import { useAnswer } from '../../kit/hooks/answers';
import { sameElements } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { useLattice } from './lattice';
import { useNodeSelection } from './selection';

/** What the selected nodes of a lattice are. Put it inside `Inspector`; its children come before the general facts. */
export function LatticeInspector({ kind, children }: { kind: LatticeName; children?: ReactNode }): ReactNode {
  const say = useWording();
  const { reply, isNode, narrow } = useLattice(kind);
  const { latest, earlier, only } = useNodeSelection();
  const picture = reply.answer?.value;
  const nodes = picture && 'diagram' in picture ? picture.diagram.nodes : [];
  const known = nodes.find(({ elements }) => sameElements(elements, latest))?.known ?? [];
  const isPair = isNode(latest) && isNode(earlier);
  const pair = useAnswer('meet-and-join', isPair ? [kind, earlier, latest] : null);
  const member = (subgroup: SubgroupData): ReactNode => (
    <button className="link" onClick={() => only(subgroup.elements)}>
      <Prose>{subgroupName(subgroup, say)}</Prose>
    </button>
  );
  return (
    <>
      {isPair && (
        <Section title="The two together">
          <Answered reply={pair}>
            {({ value }) => (
              <Facts>
                <Fact label="Meet" reason="The elements that both hold.">
                  {member(value.meet)}
                </Fact>
                <Fact label="Join" reason="The least member of the lattice that holds both.">
                  {member(value.join)}
                </Fact>
              </Facts>
            )}
          </Answered>
        </Section>
      )}
      {known.length > 0 && (
        <Section title="What it is">
          {known.map(({ symbol, meaning }) => (
            <Sentence key={symbol}>{`$${symbol}$. ${meaning}`}</Sentence>
          ))}
        </Section>
      )}
      {children}
      {latest.length === 0 ? (
        <Sentence className="hint">
          Select a node for its elements, generators and cosets. Select a second one for their meet and join.
        </Sentence>
      ) : (
        <SubgroupDetails withTable>
          {isNode(latest) && (
            <>
              <button onClick={() => narrow('above', latest)}>Interval above</button>
              <button onClick={() => narrow('below', latest)}>Interval below</button>
            </>
          )}
        </SubgroupDetails>
      )}
    </>
  );
}
