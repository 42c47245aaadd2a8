import type { ReactNode } from 'react';
import { Arrows } from '../../kit/drawings/Arrows';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { MathText } from '../../kit/parts/Prose';

const MOST = 4;

/** A near-ring of maps by its first generators, which are at hand however large it is. */
export default function GeneratorsPortrait(): ReactNode {
  const { maps, names } = useStructure();
  const say = useWording();
  return (
    <div className={maps.length > 2 ? 'pictures two-by-two' : 'pictures'}>
      {maps.slice(0, MOST).map((values, i) => (
        <section key={i} className="picture">
          <h2 className="picture-head">
            <MathText>{say.map(i)}</MathText>
            <span className="count">{`generator ${i + 1} of ${maps.length}`}</span>
          </h2>
          <Arrows label={`Arrow diagram of ${say.map(i)}`} values={values} names={names} />
        </section>
      ))}
    </div>
  );
}
