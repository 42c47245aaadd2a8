import type { ReactNode } from 'react';
import type { AnswerTo } from '../../../questions/registry';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { useSubset } from '../../kit/hooks/screen';
import { toggled, useSelection } from '../../kit/hooks/selection';
import { isMaps, StructureContext, useConvention, useStructure } from '../../kit/hooks/structure';
import { Element } from '../../kit/parts/Elements';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Explained, MathText, Sentence } from '../../kit/parts/Prose';
import { useHidden } from '../../kit/parts/Reveal';
import './isomorphism.css';

type Compared = AnswerTo<'comparison'>['value'];

const LONGEST_MAP = 128;

function Invariants({ invariants }: Pick<Compared, 'invariants'>): ReactNode {
  return (
    <table className="data invariants">
      <thead>
        <tr>
          <th scope="col">Invariant</th>
          <th scope="col">1st</th>
          <th scope="col">2nd</th>
        </tr>
      </thead>
      <tbody>
        {invariants.map(({ name, values }) => (
          <tr key={name} className={values[0] === values[1] ? undefined : 'differs'}>
            <th scope="row">
              <Explained>{name.replace('number of ', '')}</Explained>
            </th>
            <td>
              <MathText>{values[0]}</MathText>
            </td>
            <td>
              <MathText>{(values[0] === values[1] ? '' : '≠\u00a0') + values[1]}</MathText>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Two multiplications side by side. If they are isomorphic, element i of one corresponds to element i of the other. */
export function Comparison({ answer, other }: { answer: AnswerTo<'comparison'>; other: string }): ReactNode {
  const { isomorphic, sides, invariants } = answer.value;
  const structure = useStructure();
  const titles = [structure.title, answer.value.title];
  const transposed = useConvention() === 'left';
  const [own, setOwn] = useSubset('pick', sides[0].names.length);
  const [selection, select] = useSelection();
  // The elements of a near-ring of maps are not those of its selection.
  const [picked, pick] = isMaps(useStructure()) || own.length > 0 ? [own, setOwn] : [selection, select];
  // The second table is ordered and coloured to match, which would give the answer away.
  const hidden = useHidden()('Isomorphic');
  const linked = isomorphic && { lit: picked, onPick: (x: number) => pick(toggled(picked, x)) };
  // Each side has its own f₁, so no name here shows arrows.
  return (
    <StructureContext value={{ ...structure, namesMaps: false }}>
      <Facts>
        <Fact label="Isomorphic" reason={answer.reason}>
          <YesNo value={isomorphic} />
        </Fact>
      </Facts>
      <div className="pictures">
        {sides.map(({ names, times }, side) => (
          <div key={side} className="picture">
            <h2 className="picture-head">
              <MathText>{titles[side]}</MathText>
            </h2>
            {hidden && side === 1 ? (
              <p className="midway headline">?</p>
            ) : (
              <CayleyTable
                {...linked}
                label={
                  side === 0
                    ? 'The first multiplication'
                    : isomorphic
                      ? 'The second, ordered and coloured to match'
                      : 'The second multiplication'
                }
                table={times}
                names={names}
                symbol="·"
                transposed={transposed}
                zoomParam={side === 0 ? 'zoom' : 'zoom-times'}
              />
            )}
          </div>
        ))}
      </div>
      <Inspector>
        {isomorphic && !hidden && (
          <Section title="An isomorphism">
            <ul className="correspondence">
              {sides[0].names.slice(0, LONGEST_MAP).map((_, x) => (
                <li key={x}>
                  <Element x={x} names={sides[0].names} lit={picked.includes(x)} /> ↦{' '}
                  <Element x={x} names={sides[1].names} lit={picked.includes(x)} />
                </li>
              ))}
              {sides[0].names.length > LONGEST_MAP && <li>…</li>}
            </ul>
            <Sentence className="hint">Pick an element in either table to light its partner in the other.</Sentence>
          </Section>
        )}
        {!hidden && <Invariants invariants={invariants} />}
        <Link to={{ of: other }}>Open the second near-ring</Link>
      </Inspector>
    </StructureContext>
  );
}
