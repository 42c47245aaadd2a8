import type { ReactNode } from 'react';
import type { AnswerTo } from '../../../../questions/registry';
import { ValueRow } from '../../../kit/drawings/ValueRow';
import { useAnswer, useKept } from '../../../kit/hooks/answers';
import { useParam } from '../../../kit/hooks/screen';
import { useStructure, useWording } from '../../../kit/hooks/structure';
import { Answered, Status } from '../../../kit/parts/Answered';
import { Element } from '../../../kit/parts/Elements';
import { Inspector, Section } from '../../../kit/parts/Inspector';
import { Link } from '../../../kit/parts/Link';
import { Prose, Sentence } from '../../../kit/parts/Prose';
import { Reveal } from '../../../kit/parts/Reveal';
import { MapChoice, useMap } from '../../../panels/MapChoice';
import { IdealFacts } from './IdealFacts';
import './untabulated.css';

type Generated = AnswerTo<'about-generated-ideals'>['value'];

/** The three stabiliser chains side by side. The size of each is the product of its column. */
function Levels({ generated: { levels, left, ideal } }: { generated: Generated }): ReactNode {
  const columns = [
    ['L', left.levels],
    ['I', ideal.levels],
    ['N', levels],
  ] as const;
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Levels of the stabiliser chains">
      <table className="data levels">
        <caption>
          How many values the members that vanish on all earlier points take at each point. A column multiplies to the
          size.
        </caption>
        <thead>
          <tr>
            <th>Point</th>
            {columns.map(([name]) => (
              <th key={name}>
                <Prose>{`$${name}$`}</Prose>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {levels.map(
            (most, x) =>
              most > 1 && (
                <tr key={x}>
                  <th scope="row">
                    <Element x={x} />
                  </th>
                  {columns.map(([name, sizes]) => (
                    <td key={name}>
                      <span
                        className="level"
                        style={{ width: `${(Math.log(sizes[x]) / Math.log(levels.length)) * 70}%` }}
                      />
                      {sizes[x]}
                    </td>
                  ))}
                </tr>
              ),
          )}
        </tbody>
      </table>
    </div>
  );
}

function GeneratedBy({ first }: { first: number[] }): ReactNode {
  const { expression, names } = useStructure();
  const say = useWording();
  const [text, setText] = useParam('member', `[${first}]`);
  const { values, reply: read } = useMap(text);
  const reply = useKept(useAnswer('about-generated-ideals', values ? [[values]] : null));
  const list = JSON.stringify([values]);
  return (
    <>
      <div className="toolbar">
        <MapChoice name="g" text={text} onChange={setText} />
      </div>
      {values ? (
        <ValueRow
          name="g"
          values={values}
          names={names}
          onChange={(x, image) => setText(`[${values.with(x, image)}]`)}
        />
      ) : (
        <Status reply={read} />
      )}
      <Answered reply={reply}>
        {({ value }) => (
          <Reveal name="Generated ideal">
            <Levels generated={value} />
            <Inspector>
              <Section title="The ideal $I$ that $g$ generates">
                <IdealFacts ideal={value.ideal} />
                <Sentence className="hint">{value.ideal.reason}</Sentence>
                <Link to={{ of: `quotient(${expression}, ${list})` }}>
                  <Prose>Open the quotient $N/I$</Prose>
                </Link>
              </Section>
              <Section title={`The ${say.side('left')} ideal $L$ that $g$ generates`}>
                <IdealFacts ideal={value.left} />
                <Sentence className="hint">{value.left.reason}</Sentence>
                <Link to={{ of: `on-cosets(${expression}, ${list})` }}>
                  <Prose>Open the $N$-group $N/L$</Prose>
                </Link>
              </Section>
            </Inspector>
          </Reveal>
        )}
      </Answered>
    </>
  );
}

/** The left ideal and the ideal that one member generates, in a near-ring without tables. */
export function Generate(): ReactNode {
  return <Answered reply={useAnswer('sparse-member')}>{({ value }) => <GeneratedBy first={value} />}</Answered>;
}
