import { useContext, type ReactNode } from 'react';
import { SubgroupDetails } from '../../panels/SubgroupDetails';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, useSubset } from '../../kit/hooks/screen';
import { SelectionParam, useSelection } from '../../kit/hooks/selection';
import { cosetNames, isMaps, useStructure } from '../../kit/hooks/structure';
import { ElementSet } from '../../kit/parts/Elements';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Of } from '../../kit/parts/Of';
import { Segmented } from '../../kit/parts/Segmented';
import { Tables } from '../../panels/Tables';

function OrderedTables({ children }: { children?: ReactNode }): ReactNode {
  const structure = useStructure();
  const { names, group, kind, namesMaps } = structure;
  const [only, setOnly] = useChoice('only', ['both', 'plus', 'times'] as const);
  const offersOne = kind === 'near-ring' && namesMaps;
  const [selection, select] = useSelection();
  const param = useContext(SelectionParam) === 'select' ? 'cosets' : 'member-cosets';
  const [subgroup, setSubgroup] = useSubset(param, names.length);
  const [side, setSide] = useChoice('side', ['left', 'right'] as const);
  const about = useKept(useAnswer('about-subgroup', group && subgroup.length > 0 ? [subgroup] : null));
  const cosets = about.answer?.value[side];
  return (
    <>
      <div className="toolbar" aria-busy={about.busy}>
        {children}
        {offersOne && (
          <Segmented
            label="Operation"
            value={only}
            onChange={setOnly}
            options={[
              { value: 'both', label: 'Both' },
              { value: 'plus', label: 'Sums' },
              { value: 'times', label: 'Products' },
            ]}
          />
        )}
        {group && (
          <button disabled={selection.length === 0} onClick={() => setSubgroup(selection)}>
            Order by cosets of the selection
          </button>
        )}
        {about.answer?.value.normal.value === false && (
          <Segmented
            label="Cosets"
            value={side}
            onChange={setSide}
            options={[
              { value: 'left', label: cosetNames(structure).left },
              { value: 'right', label: cosetNames(structure).right },
            ]}
          />
        )}
        {cosets && <button onClick={() => setSubgroup([])}>Usual order</button>}
      </div>
      <Tables
        only={offersOne && only !== 'both' ? only : undefined}
        order={cosets?.flat()}
        blockSize={cosets?.[0].length}
      />
      <Inspector>
        {selection.length === 0 ? (
          <p className="hint">
            Point at a cell to read it. Click elements to select them
            {group && ', and see the subgroup that they generate'}.
          </p>
        ) : (
          <>
            <Section title="Selected">
              <ElementSet elements={selection} />
              <button className="link" onClick={() => select([])}>
                Clear the selection
              </button>
            </Section>
            {group && <SubgroupDetails />}
          </>
        )}
      </Inspector>
    </>
  );
}

/** For a near-ring of maps there are two sets to tabulate: the group Γ, and N itself while it is small. */
export default function TableView(): ReactNode {
  const structure = useStructure();
  const [set, setSet] = useChoice('set', ['group', 'near-ring'] as const);
  if (!isMaps(structure)) return <OrderedTables />;
  const choice = (
    <Segmented
      label="Tables of"
      value={set}
      onChange={setSet}
      options={[
        { value: 'group', label: 'The group $Γ$' },
        { value: 'near-ring', label: 'The near-ring $N$' },
      ]}
    />
  );
  if (set === 'group') return <OrderedTables>{choice}</OrderedTables>;
  return (
    <>
      <div className="toolbar">{choice}</div>
      <Of expression={`tabulated(${structure.expression})`} selection="members">
        <OrderedTables />
      </Of>
    </>
  );
}
