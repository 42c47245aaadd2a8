import type { ReactNode } from 'react';
import { Ladders } from '../../kit/drawings/Ladders';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useIndex, useParam } from '../../kit/hooks/screen';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { Reason } from '../../kit/parts/Reason';
import { StepPlayer, useStep } from '../../kit/parts/StepPlayer';
import { restart, useSelectedPoints } from '../../panels/algorithm-input';
import { MapChoice, useGeneratorText, useMap } from '../../panels/MapChoice';
import { whichMaps } from '../../panels/map-text';

/** f + g or f∘g, whose arrows appear one point at a time. */
export function Pointwise({ operation, choice }: { operation: 'sum' | 'composite'; choice: ReactNode }): ReactNode {
  const { names, maps } = useStructure();
  const say = useWording();
  const generator = useGeneratorText();
  // The last two, since the first is often the identity.
  const [[fText], [gText]] = [
    useParam('f', generator(Math.max(0, maps.length - 2))),
    useParam('g', generator(maps.length - 1)),
  ];
  const [f, g] = [useMap(fText), useMap(gText)];
  const points = useSelectedPoints();
  const run = useKept(
    useAnswer('pointwise-run', f.values && g.values ? [operation, f.values, g.values, points] : null),
  );
  const [step, index] = useStep(run.answer?.value.trace);
  const [, setStep] = useIndex('step', Infinity);
  const name = operation === 'sum' ? 'f + g' : 'f ∘ g';
  return (
    <>
      <div className="toolbar">
        {choice}
        <div className="toolbar">
          {' '}
          <MapChoice name="f" text={fText} onChange={(text) => restart({ f: text })} />
          <MapChoice name="g" text={gText} onChange={(text) => restart({ g: text })} />
        </div>
      </div>
      <Status reply={f.reply.answer ? g.reply : f.reply} />
      <Answered reply={run}>
        {({ value }) => {
          const done = new Set(value.order.slice(0, index + 1));
          const [first, second] = [
            { name: '$f$', values: value.f },
            { name: '$g$', values: value.g },
          ];
          const result = [{ name: `$${name}$`, values: value.result.map((y, x) => (done.has(x) ? y : -1)) }];
          return (
            <>
              <Reason>
                <Ladders
                  name={`${name}, point by point`}
                  names={names}
                  ladders={operation === 'sum' ? [[first], [second], result] : [[second, first], result]}
                  signs={operation === 'sum' ? ['+', '='] : ['=']}
                  point={step?.lit?.[0]}
                  onPick={(x) => setStep(value.order.indexOf(x), 'replace')}
                />
              </Reason>
              <StepPlayer trace={value.trace} preface={whichMaps({ f: fText, g: gText }, say)} />
            </>
          );
        }}
      </Answered>
    </>
  );
}
