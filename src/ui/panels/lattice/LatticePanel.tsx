import type { ReactNode } from 'react';
import { plainText, type Prose } from '../../../language/prose/prose';
import type { LatticeName } from '../../../questions/lattice/kinds';
import type { Screen } from '../../../state/screen';
import { Hasse, type Mark } from '../../kit/drawings/Hasse';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Explained } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { useLattice } from './lattice';
import { useNodeSelection } from './selection';
import { Tally } from './Tally';

interface Props {
  kind: LatticeName;
  title: Prose;
  marks?: readonly Mark[];
  /** Further changes to the link when a node is picked. */
  onPickAlso?: Screen;
}

/** One lattice of the structure on screen, with its heading. Two selected nodes get their meet and join marked. */
export function LatticePanel({ kind, title, marks = [], onPickAlso }: Props): ReactNode {
  const { names, expression } = useStructure();
  const { reply, narrowed, isNode, widen } = useLattice(kind);
  const { latest, earlier, pick } = useNodeSelection();
  const pair = useAnswer('meet-and-join', isNode(latest) && isNode(earlier) ? [kind, earlier, latest] : null).answer
    ?.value;
  const pairMarks = pair ? (['meet', 'join'] as const).map((label) => ({ elements: pair[label].elements, label })) : [];
  const isHidden = useHidden();
  const picture = reply.answer?.value;
  const count =
    picture &&
    ('diagram' in picture ? picture.diagram.nodes.length : picture.tally.reduce((sum, row) => sum + row.count, 0));
  const onPick = (elements: number[]): void => pick(elements, isNode, onPickAlso);
  return (
    <section className="lattice picture" aria-label={plainText(title)}>
      <div className="picture-head">
        <h2>
          <Explained>{title}</Explained>
        </h2>
        {count !== undefined && !isHidden(plainText(title)) && (
          <span className="count">{`${count.toLocaleString('en')}${narrowed ? ' in this interval' : ''}`}</span>
        )}
        {narrowed && (
          <button className="link" onClick={widen}>
            Show all
          </button>
        )}
      </div>
      <Reveal name={plainText(title)}>
        <Answered reply={reply} interim>
          {({ value }, final) =>
            'diagram' in value ? (
              <Hasse
                id={kind}
                label={plainText(title)}
                diagram={value.diagram}
                names={names}
                of={expression}
                selected={[latest, earlier]}
                marks={[...marks, ...pairMarks]}
                onPick={onPick}
              />
            ) : (
              <Tally tally={value.tally} final={final} selected={latest} onPick={onPick} />
            )
          }
        </Answered>
      </Reveal>
    </section>
  );
}
