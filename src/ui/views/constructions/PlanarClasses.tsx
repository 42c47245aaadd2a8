import { useState, type ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useAsk, useKept } from '../../kit/hooks/answers';
import { sameElements } from '../../kit/hooks/selection';
import { useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Select } from '../../kit/parts/Select';
import { rebuild } from './rebuilding';

const AT_FIRST = 12;
/** Longer sets would fill the panel, and look alike. */
const LONGEST_SET = 6;
const MOST_DIGITS = 15;

interface Props {
  /** The planar near-ring of the same pair with these representatives. */
  expressionWith(representatives: readonly number[]): string;
}

const classes = (digits: string): string =>
  digits.length > MOST_DIGITS
    ? `a ${digits.length}-digit number of classes`
    : counted(BigInt(digits), 'class', 'classes');

function Choices({ own, count, expressionWith }: Props & { own: readonly number[]; count: number }): ReactNode {
  const say = useWording();
  const [length, setLength] = useState(AT_FIRST);
  const reply = useKept(useAnswer('page', [`planar-classes(${own.length})`, 0, length], { background: true }));
  return (
    <Answered reply={reply}>
      {({ value }) => (
        <>
          <div className="buttons" role="group" aria-label="One of each class">
            {(value as number[][]).map((chosen, i) => (
              <button
                key={chosen.join()}
                aria-pressed={sameElements(chosen, own)}
                onClick={() => rebuild(expressionWith(chosen))}
              >
                {chosen.length > LONGEST_SET ? `Class ${i + 1}` : <Prose>{`$${say.set(chosen)}$`}</Prose>}
              </button>
            ))}
          </div>
          {length < count && <button onClick={() => setLength(4 * length)}>Show more classes</button>}
        </>
      )}
    </Answered>
  );
}

/** The isomorphism classes that the Ferrero pair on screen gives, by the number of representatives. */
export function PlanarClasses({ expressionWith }: Props): ReactNode {
  const ask = useAsk();
  async function openFirst(size: string): Promise<void> {
    const { answer } = await ask('page', [`planar-classes(${size})`, 0, 1]);
    if (answer) rebuild(expressionWith(answer.value[0] as number[]));
  }
  return (
    <Answered reply={useKept(useAnswer('planar-class-counts', [], { background: true }))}>
      {({ value: { counts, own }, reason }) => (
        <>
          <Sentence>{`It gives ${classes(String(counts.reduce((sum, count) => sum + BigInt(count), 0n)))} of planar near-rings.`}</Sentence>
          <Select
            label="Number of representatives"
            stacked
            value={String(own.length)}
            options={counts.map((count, i) => ({ value: String(i + 1), label: `${i + 1}, in ${classes(count)}` }))}
            onChange={(size) => void openFirst(size)}
          />
          <Choices own={own} count={Number(counts[own.length - 1])} expressionWith={expressionWith} />
          <Sentence className="hint">{reason!}</Sentence>
        </>
      )}
    </Answered>
  );
}
