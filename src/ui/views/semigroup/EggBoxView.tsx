import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { moveFocus } from '../../kit/parts/ElementPicker';
import { Element, ElementSet } from '../../kit/parts/Elements';
import { AskedFact, Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { MathText, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { EggBoxes, type Green } from './EggBoxes';
import { OfSemigroup } from './OfSemigroup';

function SemigroupFacts({ green: { boxes, idempotents, identity, zero, type } }: { green: Green }): ReactNode {
  const { names } = useStructure();
  const total = (count: (grid: number[][][]) => number): number =>
    boxes.reduce((sum, { grid }) => sum + count(grid), 0);
  return (
    <Section title={type[0].toUpperCase() + type.slice(1)}>
      <Facts>
        <Fact label="Elements">{names.length}</Fact>
        <Fact label="$D$-classes">{boxes.length}</Fact>
        <Fact label="$R$-classes">{total((grid) => grid.length)}</Fact>
        <Fact label="$L$-classes">{total((grid) => grid[0].length)}</Fact>
        <Fact label="$H$-classes">{total((grid) => grid.length * grid[0].length)}</Fact>
        <Fact label="Idempotents">{idempotents.length}</Fact>
        <Fact label="Identity">{identity === null ? 'none' : <Element x={identity} />}</Fact>
        <Fact label="Zero">{zero === null ? 'none' : <Element x={zero} />}</Fact>
        <AskedFact label="Regular" ask="is-regular" />
      </Facts>
      <p className="hint">Click an element for its index and period.</p>
    </Section>
  );
}

function ElementFacts({ a, green }: { a: number; green: Green }): ReactNode {
  const say = useWording();
  const [, select] = useSelection();
  const reply = useAnswer('about-semigroup-element', [a]);
  const hClass = green.boxes.flatMap(({ grid }) => grid.flat()).find((members) => members.includes(a))!;
  const x = say.operand(a);
  return (
    <Section title={`The element $${say.element(a)}$`}>
      <div className="elements h-class-members" role="group" aria-label="Its H-class" onKeyDown={moveFocus}>
        {hClass.length > 1 &&
          hClass.map((member) => (
            <button
              key={member}
              className="bare pick"
              tabIndex={member === a ? 0 : -1}
              onClick={() => select([member])}
            >
              <Element x={member} lit={member === a} />
            </button>
          ))}
      </div>
      <Answered reply={reply}>
        {({ value: { cycle, rightIdeal, leftIdeal, weakInverse } }) => {
          const [index, period] = cycle.value;
          return (
            <>
              <Facts>
                <Fact label="Index">{index}</Fact>
                <Fact label="Period" reason={cycle.reason}>
                  {period}
                </Fact>
                {index > 1 && (
                  <Fact label="Powers before the cycle">
                    <ElementSet elements={cycle.powers.slice(0, index - 1)} />
                  </Fact>
                )}
                <Fact label="Powers in the cycle">
                  <ElementSet elements={cycle.powers.slice(index - 1)} />
                </Fact>
                <Fact
                  label="Regular"
                  reason={
                    weakInverse === null
                      ? `No $x$ has $${x}·x·${x} = ${x}$.`
                      : `$${x}·${say.operand(weakInverse)}·${x} = ${x}$.`
                  }
                >
                  <YesNo value={weakInverse !== null} />
                </Fact>
              </Facts>
              <Facts folded>
                <Fact label="Right ideal" reason={`$${x}S^1 = ${say.set(rightIdeal)}$, as for its whole row.`}>
                  {counted(rightIdeal.length, 'element')}
                </Fact>
                <Fact label="Left ideal" reason={`$S^1${x} = ${say.set(leftIdeal)}$, as for its whole column.`}>
                  {counted(leftIdeal.length, 'element')}
                </Fact>
              </Facts>
            </>
          );
        }}
      </Answered>
      <button className="link" onClick={() => select([])}>
        Clear the selection
      </button>
    </Section>
  );
}

function GreenRelations(): ReactNode {
  const { title } = useStructure();
  const [[selected], select] = useSelection();
  return (
    <Answered reply={useKept(useAnswer('egg-boxes'))}>
      {({ value: green }) => (
        <>
          <div className="picture">
            <div className="picture-head">
              <h2>
                <MathText>{title}</MathText>
              </h2>
            </div>
            <Reveal name="the egg-boxes">
              <EggBoxes green={green} selected={selected} onPick={(x) => select(x === selected ? [] : [x])} />
            </Reveal>
          </div>
          <Sentence className="hint">
            Each box is a $D$-class, its rows are $R$-classes, its columns $L$-classes and its cells $H$-classes. A
            shaded cell is a group, with a star on its identity. Lines lead down to smaller ideals.
          </Sentence>
          <Inspector>
            {selected === undefined ? <SemigroupFacts green={green} /> : <ElementFacts a={selected} green={green} />}
          </Inspector>
        </>
      )}
    </Answered>
  );
}

export default function EggBoxView(): ReactNode {
  return (
    <OfSemigroup>
      <GreenRelations />
    </OfSemigroup>
  );
}
