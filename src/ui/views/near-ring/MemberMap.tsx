import type { ReactNode } from 'react';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAnswer } from '../../kit/hooks/answers';
import { useMapsOf } from '../../kit/hooks/pointing';
import { useStructure } from '../../kit/hooks/structure';
import { Element } from '../../kit/parts/Elements';

/** The map on Γ that an element of a tabulated near-ring of maps is, or stands for as a coset. For any other near-ring, nothing. */
export function MemberMap({ a }: { a: number }): ReactNode {
  const { names } = useStructure();
  const [name] = useMapsOf(names)([a]);
  const named = useAnswer('named-maps', name ? [JSON.stringify(name)] : null).answer?.value;
  if (!named?.maps.length) return null;
  return (
    <div className="stack">
      <p className="hint">
        <Element x={a} /> {name === names[a] ? 'is the map' : 'is the coset of the map'}
      </p>
      <ValueRow name={name} values={named.maps[0].values} names={named.points} />
    </div>
  );
}
