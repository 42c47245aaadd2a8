import { useContext, type ReactNode } from 'react';
import { counted, literal, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import type { SubgroupData } from '../../questions/group/subgroups';
import { CayleyTable } from '../kit/drawings/CayleyTable';
import { declared } from '../kit/manifest';
import { useAnswer, useKept } from '../kit/hooks/answers';
import { writeSubset } from '../kit/hooks/screen';
import { SelectionParam, useSelection } from '../kit/hooks/selection';
import { cosetNames, useGroup, isGroup, useStructure, useWording } from '../kit/hooks/structure';
import { Answered } from '../kit/parts/Answered';
import { ElementSet } from '../kit/parts/Elements';
import { Fact, Facts, YesNo } from '../kit/parts/Facts';
import { Guard } from '../kit/parts/Guard';
import { Section } from '../kit/parts/Inspector';
import { Link } from '../kit/parts/Link';

const MOST_COSETS = 12;

/** Such as "⟨r²⟩ ≅ Z₂". */
export function subgroupName({ elements, generators, type }: SubgroupData, say: Wording): Prose {
  return `$${generators.length === 0 && say.names[elements[0]] !== '0' ? say.set(elements) : say.span(generators)}${type && elements.length > 1 ? ` ≅ ${literal(type)}` : ''}$`;
}

function Cosets({ cosets }: { cosets: number[][] }): ReactNode {
  return (
    <ol className="cosets">
      {cosets.slice(0, MOST_COSETS).map((coset) => (
        <li key={coset[0]}>
          <ElementSet elements={coset} />
        </li>
      ))}
      {cosets.length > MOST_COSETS && <li className="hint">and {cosets.length - MOST_COSETS} more</li>}
    </ol>
  );
}

/** The subgroup that the selection generates: its elements, facts and cosets, and where to go next. */
export function SubgroupDetails({ withTable, children }: { withTable?: boolean; children?: ReactNode }): ReactNode {
  const structure = useStructure();
  const say = useWording();
  const [selection] = useSelection();
  const own = useContext(SelectionParam) === 'select';
  const about = useKept(useAnswer('about-subgroup', [selection]));
  const table = useAnswer('operations', withTable ? [] : null).answer?.value.plus;
  const group = useGroup().expression;
  return (
    <Answered reply={about}>
      {({ value: subgroup }) => {
        const { elements, generators, left, right, normal } = subgroup;
        const select = writeSubset(elements);
        return (
          <>
            <Section title={subgroupName(subgroup, say)}>
              {elements.length > selection.length && <p className="hint">The subgroup that the selection generates.</p>}
              <ElementSet elements={elements} />
              <Facts>
                <Fact label="Order">{`${elements.length}, index ${left.length}`}</Fact>
                <Fact label="Generators">
                  <ElementSet elements={generators} />
                </Fact>
                <Fact label="Normal" reason={normal.reason}>
                  <YesNo value={normal.value} />
                </Fact>
              </Facts>
            </Section>
            {declared('subgroupSections').map(
              ({ suits, Component }, i) =>
                suits(structure) && (
                  <Guard key={i}>
                    <Component />
                  </Guard>
                ),
            )}
            <div className="buttons">
              {children}
              <Link className="button" to={{ of: `subgroup(${group}, [${generators}])` }}>
                Open as a group
              </Link>
              {normal.value && isGroup(structure) && (
                <Link className="button" to={{ of: `factorgroup(${group}, [${generators}])` }}>
                  Open the quotient
                </Link>
              )}
            </div>
            {table && (
              <Section title="In the table">
                <div className="small-picture">
                  <CayleyTable
                    thumbnail
                    label="The table, with this subgroup lit"
                    table={table}
                    names={structure.names}
                    symbol="+"
                    lit={elements}
                    blockSize={elements.length}
                    order={left.flat()}
                  />
                </div>
                <Link to={{ of: structure.expression, view: 'table', select, cosets: select }}>
                  {own ? 'Show it in the table' : 'Open the table'}
                </Link>
              </Section>
            )}
            <Section
              title={
                normal.value ? counted(left.length, 'coset') : `${left.length} cosets ${cosetNames(structure).left}`
              }
            >
              <Cosets cosets={left} />
            </Section>
            {!normal.value && (
              <Section title={`${right.length} cosets ${cosetNames(structure).right}`}>
                <Cosets cosets={right} />
              </Section>
            )}
          </>
        );
      }}
    </Answered>
  );
}
