import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import type { SizeAnswer } from '../../../questions/maps/size';
import { change } from '../../../state/screen';
import { Thumbnail } from '../../kit/drawings/Thumbnail';
import { useAnswer, useAsk, useReplies, type Reply } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { isMaps, useStructure, useWording, type Description } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { BigNumber } from '../../kit/parts/BigNumber';
import { CheckedField } from '../../kit/parts/CheckedField';
import { YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Explained, MathText, Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { useProperties, type Listed } from '../../panels/sentences/properties';
import './compare.css';
import { rowsFor } from './rows';

const isUndecided = (answer: object): boolean => 'certainty' in answer && answer.certainty === 'undecided';

function Value({ reply }: { reply: Reply }): ReactNode {
  if (reply.refused)
    return reply.refused.error.startsWith('Undecided') ? (
      <YesNo value={null} />
    ) : (
      <span className="hint">no answer</span>
    );
  if (!reply.answer) return <Status reply={reply} />;
  const { value, factors, certainty } = reply.answer as Partial<SizeAnswer> & { value: unknown };
  if (typeof value === 'boolean') return <YesNo value={value} />;
  if (isUndecided(reply.answer)) return <YesNo value={null} />;
  if (!/^\d+$/.test(String(value))) return value === null ? 'none' : <MathText>{String(value)}</MathText>;
  return (
    <>
      {certainty === 'lower-bound' && '≥ '}
      <BigNumber value={String(value)} factors={factors} />
    </>
  );
}

function Comparison({ pair, properties }: { pair: [Description, Description]; properties: Listed[] }): ReactNode {
  const rows = rowsFor(pair, properties, useWording());
  const [why] = useParam('why');
  const isHidden = useHidden();
  const replies = useReplies(
    rows.flatMap(([question]) => pair.map(({ expression }) => ({ of: expression, question, background: true }))),
  );
  const answered = rows
    .map(([question, label], i) => ({ question, label, both: replies.slice(2 * i, 2 * i + 2) }))
    .filter(({ both }) => both.some((reply) => !reply.refused));
  const explained = answered.find(({ question }) => question === why);
  return (
    <>
      <table className="data comparison">
        <thead>
          <tr>
            <td />
            {pair.map((structure, i) => (
              <th key={i} scope="col">
                <div className="small-picture" aria-hidden>
                  <Thumbnail of={structure.expression} kind={isMaps(structure) ? 'n-subgroups' : 'table'} />
                </div>
                <Link to={{ of: structure.expression }}>
                  <MathText>{structure.title}</MathText>
                </Link>
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {answered.map(({ question, label, both }) => {
            const [first, second] = both.map(({ answer }) =>
              answer && !isUndecided(answer) ? String(answer.value) : undefined,
            );
            const differs = first !== undefined && second !== undefined && first !== second;
            const hidden = isHidden(plainText(label));
            return (
              <tr key={question} className={differs && !hidden ? 'differs' : undefined}>
                <th scope="row">
                  <Explained>{label}</Explained>
                </th>
                {both.map((reply, i) => (
                  <td key={i}>{hidden ? '?' : <Value reply={reply} />}</td>
                ))}
                <td>
                  <Reveal name={plainText(label)}>
                    {differs && <span className="badge">differ</span>}{' '}
                    <button
                      className="link"
                      aria-expanded={question === why}
                      onClick={() =>
                        change(question === why ? { why: undefined } : { why: question, panel: 'inspector' })
                      }
                    >
                      why<span className="unseen">: {plainText(label)}</span>
                    </button>
                  </Reveal>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {explained && (
        <Inspector>
          <Section title={explained.label}>
            {explained.both.map((reply, i) => (
              <div key={i}>
                <p>
                  <MathText>{pair[i].title}</MathText>: <Value reply={reply} />
                </p>
                {reply.refused ? (
                  <p className="hint">{reply.refused.error}</p>
                ) : (
                  <Sentence className="hint">{reply.answer?.reason ?? ''}</Sentence>
                )}
              </div>
            ))}
          </Section>
        </Inspector>
      )}
    </>
  );
}

export default function CompareView(): ReactNode {
  const structure = useStructure();
  const ask = useAsk();
  const [other, setOther] = useParam('with');
  const second = useAnswer('describe', other ? [] : null, { of: other });
  const properties = useProperties();
  return (
    <>
      <div className="toolbar compare-with">
        <CheckedField
          label="Compare with"
          whole
          placeholder="Any expression, such as Q8 or I(D4)"
          value={other}
          check={(text) => ask('describe', [], text)}
          onGood={(text) => setOther(text)}
        />
        {other !== structure.expression && (
          <button onClick={() => setOther(structure.expression)}>Keep this one to compare with</button>
        )}
      </div>
      {!other && (
        <p className="note">
          Name a second structure. Or keep this one, and then change it in the builder to see what your edit does.
        </p>
      )}
      <Answered reply={second}>
        {({ value }) => (
          <Answered reply={properties}>
            {(listed) => <Comparison pair={[structure, value]} properties={listed.value} />}
          </Answered>
        )}
      </Answered>
    </>
  );
}
