import type { ReactNode } from 'react';
import type { TheoremAnswer } from '../../../questions/maps/density';
import { useAnswer, useKept, type Reply } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { useSelectedPoints } from '../../panels/algorithm-input';
import { TablePicture } from '../../panels/TablePicture';
import { Answered } from '../../kit/parts/Answered';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import './density.css';

function Theorem({
  title,
  statement,
  reply,
  children,
}: {
  title: string;
  statement: string;
  reply: Reply<TheoremAnswer>;
  children?: ReactNode;
}): ReactNode {
  return (
    <Section title={title}>
      <Sentence className="hint">{statement}</Sentence>
      <Answered reply={useKept(reply)}>
        {({ value, reason, hypotheses }) => (
          <>
            <Facts>
              {hypotheses.map((hypothesis) => (
                <Fact key={hypothesis.claim} label={hypothesis.claim} reason={hypothesis.reason}>
                  <YesNo value={hypothesis.value} />
                </Fact>
              ))}
            </Facts>
            <Reveal name={title}>
              <Sentence className={value ? 'note conclusion' : 'note'}>{reason!}</Sentence>
              {value && children}
            </Reveal>
          </>
        )}
      </Answered>
    </Section>
  );
}

function Kaiser(): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const selected = useSelectedPoints();
  return (
    <Section title="Kaiser multiplication">
      <Answered reply={useKept(useAnswer('kaiser-multiplication'))}>
        {({ value, reason, lit }) => (
          <>
            <Sentence>{reason}</Sentence>
            {value && (
              <div className="square-picture">
                <TablePicture
                  title="$K(x, y)$"
                  rows={value}
                  names={names}
                  symbol="K"
                  zoomParam="zoom"
                  marked={[selected.length > 0 ? [selected[0], selected[1] ?? selected[0]] : [lit[0], lit[1]]]}
                  readout={(x, y, entry) => `$K(${say.element(x)}, ${say.element(y)}) = ${say.element(entry)}$`}
                />
              </div>
            )}
          </>
        )}
      </Answered>
    </Section>
  );
}

/** Theorems 8.1 and 11.1 with their hypotheses checked, and the multiplication that Algorithm 3 needs. */
export default function DensityView(): ReactNode {
  const { expression } = useStructure();
  return (
    <>
      <div className="page">
        <div className="columns">
          <Theorem
            title="The density theorem"
            statement="Under these hypotheses $N$ is a matrix ring or a centralizer near-ring (Binder–Mayr, Theorem 8.1)."
            reply={useAnswer('density-theorem')}
          />
          <Theorem
            title="Completeness"
            statement="Under these hypotheses $N$ is the whole of the near-ring that it lies in (Binder–Mayr, Theorem 11.1)."
            reply={useAnswer('is-complete')}
          >
            <Link className="button" to={{ of: expression, view: 'terms', show: 'steps' }}>
              Build a member by Algorithm 3
            </Link>
          </Theorem>
        </div>
      </div>
      <Inspector>
        <Kaiser />
      </Inspector>
    </>
  );
}
