import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import type { Counterexample as Props } from '../../../questions/identity/report';
import { Element } from '../../kit/parts/Elements';
import { Prose } from '../../kit/parts/Prose';
import { TermTree } from './TermTree';

/** The assignment, and both sides evaluated from the leaves up. */
export function Counterexample({ values, others, plain, trees, names }: Props): ReactNode {
  return (
    <>
      <ul className="assignment" aria-label="Assignment">
        {values.map(({ variable, element, map }) => (
          <li key={variable}>
            <Prose>{`$${variable} =$ `}</Prose>
            {element !== undefined && <Element x={element} names={names} />}
            {map && <Prose>{element === undefined ? `$${map}$` : ` $= ${map}$`}</Prose>}
          </li>
        ))}
        {others > 0 && (
          <li>
            {counted(others, values.length > 0 ? 'more variable' : 'variable')}
            {plain !== undefined && (
              <>
                {' = '}
                <Element x={plain} names={names} />
              </>
            )}
          </li>
        )}
      </ul>
      <div className="pictures term-trees">
        {['Left side', 'Right side'].map((title, side) => (
          <section key={title} className="picture" aria-label={title} style={{ flexGrow: 2 + leavesOf(trees[side]) }}>
            <h2 className="hint tree-title">{title}</h2>
            <TermTree label={title} tree={trees[side]} names={names} />
          </section>
        ))}
      </div>
    </>
  );
}

const leavesOf = ({ children }: Props['trees'][number]): number =>
  children.reduce((sum, child) => sum + leavesOf(child), 0) || 1;
