import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { useAnswer, useAnswers, useKept } from '../../kit/hooks/answers';
import { useParam, useScreen } from '../../kit/hooks/screen';
import { sameElements } from '../../kit/hooks/selection';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Answered, Status } from '../../kit/parts/Answered';
import { AskedFact, Facts } from '../../kit/parts/Facts';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { useOwnPoint, useSelectedPoints } from '../../panels/algorithm-input';
import { MapChoice, PointChoice, useGeneratorText, useMap } from '../../panels/MapChoice';
import { whichMaps } from '../../panels/map-text';
import { RoutesPicture } from '../../panels/RoutesPicture';

/** f(a + b) against f(a) + f(b). Until the reader chooses, the map and the pair are such that they differ. */
export function Additive({ choice }: { choice: ReactNode }): ReactNode {
  const { maps } = useStructure();
  const say = useWording();
  const generator = useGeneratorText();
  const tried = useAnswer('non-additive-generator');
  const [given] = useParam('f');
  const text = given || generator(tried.answer?.value ?? maps.length - 1);
  const f = useMap(text);
  const selected = useSelectedPoints();
  const [a, b] = [useOwnPoint('a') ?? selected[0], useOwnPoint('b') ?? selected[1]];
  const reply = useKept(
    useAnswer(
      'additive-routes',
      f.values && !tried.busy ? [f.values, ...[a, b].map((x) => (x === undefined ? [] : [x]))] : null,
    ),
  );
  const pair = reply.answer?.value.pair;
  return (
    <>
      <div className="toolbar">
        {choice}
        <div className="toolbar">
          <MapChoice name="f" text={text} onChange={(next) => change({ f: next, a: undefined, b: undefined })} />
          {pair?.map((x, i) => (
            <PointChoice
              key={i}
              name={'ab'[i]}
              value={x}
              onChange={(y) => change({ a: String(pair[0]), b: String(pair[1]), ['ab'[i]]: String(y) })}
            />
          ))}
        </div>
      </div>
      <Status reply={tried.busy ? tried : f.reply} />
      <Answered reply={reply}>
        {({ value }) => <RoutesPicture routes={value} preface={whichMaps({ f: text }, say)} />}
      </Answered>
    </>
  );
}

const LETTERS = ['f', 'g', 'h'];

/** f∘(g + h) against f∘g + f∘h. Until the reader chooses, the maps are members of N for which they differ. */
export function Distributive({ choice }: { choice: ReactNode }): ReactNode {
  const { maps } = useStructure();
  const say = useWording();
  const screen = useScreen();
  const chosen = LETTERS.some((letter) => screen[letter]) ? LETTERS.map((letter) => screen[letter] || 'f1') : [];
  const read = useAnswers(
    'read-action',
    chosen.map((text) => ({ args: [JSON.stringify(text)] })),
  );
  const selected = useSelectedPoints();
  const x = useOwnPoint('x') ?? selected[0];
  const unread = read.find(({ answer }) => !answer);
  const reply = useKept(
    useAnswer(
      'distributive-routes',
      unread ? null : [x === undefined ? [] : [x], ...read.map(({ answer }) => answer!.value)],
    ),
  );
  const found = reply.answer?.value;
  const textOf = (values: number[]): string => {
    const index = maps.findIndex((map) => sameElements(map, values));
    return index < 0 ? `[${values}]` : `f${index + 1}`;
  };
  const texts = chosen.length > 0 ? chosen : (found?.maps.map(textOf) ?? []);
  const lettered = Object.fromEntries(texts.map((text, i) => [LETTERS[i], text]));
  return (
    <>
      <div className="toolbar">
        {choice}
        {found && <PointChoice name="x" value={found.x} onChange={(y) => change({ x: String(y) })} />}
      </div>
      {unread && <Status reply={unread} />}
      <Answered reply={reply}>
        {({ value }) => <RoutesPicture routes={value} preface={chosen.length > 0 ? whichMaps(lettered, say) : ''} />}
      </Answered>
      <Inspector>
        <Section title="The three maps">
          {texts.map((text, i) => (
            <div key={i} className="choice">
              <MapChoice
                name={LETTERS[i]}
                text={text}
                onChange={(next) => change({ ...lettered, [LETTERS[i]]: next, x: undefined })}
              />
            </div>
          ))}
        </Section>
        <Facts>
          <AskedFact label="$N$ is distributive" ask="is-distributive" />
        </Facts>
      </Inspector>
    </>
  );
}
