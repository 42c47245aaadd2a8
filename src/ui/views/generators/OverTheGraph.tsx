import type { ReactNode } from 'react';
import { useParam } from '../../kit/hooks/screen';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Status } from '../../kit/parts/Answered';
import { MathText } from '../../kit/parts/Prose';
import { CayleyPicture } from '../../panels/CayleyPicture';
import { useMap } from '../../panels/MapChoice';
import { whichMaps } from '../../panels/map-text';

const MOST = 3;

/** The Cayley graph of Γ under up to three generators, which are switched on and off, or under the map `f` of the link. */
export function OverTheGraph({ choice }: { choice: ReactNode }): ReactNode {
  const { maps } = useStructure();
  const say = useWording();
  const [typed] = useParam('f');
  const f = useMap(typed || 'f1');
  const moving = Math.max(
    0,
    maps.findIndex((map) => map.some((y, x) => y !== x)),
  );
  const [text, setText] = useParam('over', typed ? 'none' : String(moving + 1));
  const over = [...new Set(text.split(',', MOST).map((number) => Number(number) - 1))].filter((i) => i in maps);
  const toggle = (i: number): void => {
    const next = over.includes(i) ? over.filter((other) => other !== i) : [...over, i].slice(-MOST);
    setText(next.map((index) => index + 1).join() || 'none');
  };
  const drawn = [
    ...(typed && f.values ? [{ name: 'f', values: f.values }] : []),
    ...over.map((i) => ({ name: say.map(i), values: maps[i] })),
  ];
  return (
    <>
      <div className="toolbar">
        {choice}
        {maps.map((_, i) => (
          <label key={i} className="choice">
            <input type="checkbox" checked={over.includes(i)} onChange={() => toggle(i)} />
            <MathText>{say.map(i)}</MathText>
          </label>
        ))}
      </div>
      {typed && <Status reply={f.reply} />}
      <CayleyPicture maps={drawn.slice(0, MOST)} preface={typed && f.values ? whichMaps({ f: typed }, say) : ''} />
    </>
  );
}
