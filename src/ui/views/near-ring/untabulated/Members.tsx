import type { ReactNode } from 'react';
import { plainText, type Prose as ProseText } from '../../../../language/prose/prose';
import { ValueRow } from '../../../kit/drawings/ValueRow';
import { useStructure, useWording } from '../../../kit/hooks/structure';
import { Prose } from '../../../kit/parts/Prose';
import './untabulated.css';

const MOST_GENERATORS = 4;

interface Props {
  maps: readonly (readonly [name: ProseText, values: readonly number[]])[];
  lit?: readonly number[];
  onChange?(index: number, values: number[]): void;
}

/** Members of a near-ring without tables, each by its name and its values. */
export function Members({ maps, lit, onChange }: Props): ReactNode {
  const { names } = useStructure();
  return maps.map(([name, values], i) => (
    <div key={name} className="member">
      <span>
        <Prose>{`$${name}$`}</Prose>
      </span>
      <ValueRow
        name={plainText(`$${name}$`)}
        values={values}
        names={names}
        lit={lit}
        onChange={onChange && ((x, image) => onChange(i, values.with(x, image)))}
      />
    </div>
  ));
}

/** The members that a verdict names, or else the generators, with the points that it names lit. */
export function Witness({ members = {}, lit }: { members?: Record<string, number[]>; lit?: number[] }): ReactNode {
  const { maps } = useStructure();
  const say = useWording();
  const named = Object.entries(members);
  const generators = maps.slice(0, MOST_GENERATORS).map((values, i) => [say.map(i), values] as const);
  return (
    <div className="stack members" tabIndex={0} role="group" aria-label="Members">
      <p className="hint">
        {named.length > 0
          ? 'The members that show it'
          : `${maps.length > MOST_GENERATORS ? 'The first' : 'The'} generators`}
      </p>
      <Members maps={named.length > 0 ? named : generators} lit={lit} />
    </div>
  );
}

export const numberedMaps = (letter: string, maps: readonly number[][]): Props['maps'] =>
  maps.map((values, i) => [maps.length === 1 ? letter : `${letter}_{${i + 1}}`, values]);
