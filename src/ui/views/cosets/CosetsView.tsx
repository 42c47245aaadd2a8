import type { ReactNode } from 'react';
import { literal } from '../../../language/prose/prose';
import type { Finding } from '../../../questions/table/finding';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice, useParam } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section, Subtitle } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { Tables } from '../../panels/Tables';
import './cosets.css';
import { ElementsByOrder } from './ElementsByOrder';
import { FoldingTable } from './FoldingTable';
import { SideBySide } from './SideBySide';
import type { AboutSubset } from './subset';

const Test = ({ label, finding }: { label: string; finding: Finding }): ReactNode => (
  <Fact label={label} reason={finding.reason}>
    <YesNo value={finding.verdict === 'holds'} />
  </Fact>
);

function SubsetFacts({ about }: { about: AboutSubset }): ReactNode {
  const { expression } = useStructure();
  const [, select] = useSelection();
  const { subset, elements, generators, type, left, quotientType } = about;
  const normal = about.normal.verdict === 'holds';
  return (
    <>
      <Section title="The selection">
        <ElementSet elements={subset} />
        <Facts>
          <Test label="A subgroup" finding={about.isSubgroup} />
        </Facts>
        <div className="buttons">
          {elements.length > subset.length && (
            <button onClick={() => select(elements)}>
              <Prose>{'Select all of $H$'}</Prose>
            </button>
          )}
          <button onClick={() => select([])}>Clear</button>
        </div>
      </Section>
      <Section title={`It generates $H${type ? ` ≅ ${literal(type)}` : ''}$`}>
        <ElementSet elements={elements} />
        <Facts>
          <Fact label="Order">{`${elements.length}, index ${left.length}`}</Fact>
          <Test label="Normal" finding={about.normal} />
          {normal && (
            <Fact label="Quotient">
              <Prose>{quotientType ? `$${literal(quotientType)}$` : `of order ${left.length}`}</Prose>
            </Fact>
          )}
        </Facts>
        <div className="buttons">
          <Link className="button" to={{ of: `subgroup(${expression}, [${generators}])` }}>
            <Prose>{'Open $H$'}</Prose>
          </Link>
          {normal && (
            <Link className="button" to={{ of: `factorgroup(${expression}, [${generators}])` }}>
              Open the quotient
            </Link>
          )}
        </div>
      </Section>
    </>
  );
}

function Cosets({ about }: { about: AboutSubset }): ReactNode {
  const [shown, show] = useChoice('show', ['cosets', 'table'] as const);
  const [fold, setFold] = useParam('fold');
  const operations = useAnswer('operations', shown === 'table' ? [] : null);
  const folds = about.folds.verdict === 'holds';
  const folded = folds && fold !== '';
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Picture"
          value={shown}
          onChange={show}
          options={[
            { value: 'cosets', label: 'Left and right cosets' },
            { value: 'table', label: 'The table in blocks' },
          ]}
        />
        {shown === 'table' && folds && (
          <button className="primary" onClick={() => setFold(folded ? '' : '1')}>
            {folded ? 'Unfold' : 'Fold into the quotient'}
          </button>
        )}
      </div>
      {shown === 'cosets' ? (
        <>
          <Reveal name="the cosets">
            <SideBySide about={about} />
          </Reveal>
          <Subtitle>
            <Facts>
              <Test label="Normal" finding={about.normal} />
            </Facts>
          </Subtitle>
        </>
      ) : (
        <>
          <Answered reply={operations}>
            {({ value }) => <FoldingTable table={value.plus} about={about} folded={folded} />}
          </Answered>
          <div>
            <Reveal name="whether it folds">
              <Sentence className="note">{(folds ? '' : 'The table cannot fold. ') + about.folds.reason}</Sentence>
            </Reveal>
          </div>
        </>
      )}
    </>
  );
}

/** Inside a group: a selection, the subgroup that it generates, its cosets and the quotient. */
export default function CosetsView(): ReactNode {
  const [selection] = useSelection();
  const reply = useKept(useAnswer('about-subset', selection.length > 0 ? [selection] : null));
  return (
    <>
      <ElementsByOrder />
      {selection.length === 0 && (
        <Sentence className="note">
          Click some elements. They are tested for being a subgroup, and the cosets of the subgroup $H$ that they
          generate appear here.
        </Sentence>
      )}
      {selection.length === 0 && <Tables />}
      <Answered reply={reply}>{({ value }) => <Cosets about={value} />}</Answered>
      <Inspector>
        {reply.answer ? <SubsetFacts about={reply.answer.value} /> : <p className="hint">Nothing is selected.</p>}
      </Inspector>
    </>
  );
}
