import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import type { DrawnMap } from '../../../questions/course/figure';
import type { LatticeName } from '../../../questions/lattice/kinds';
import { Arrows } from '../../kit/drawings/Arrows';
import { Hasse } from '../../kit/drawings/Hasse';
import { useAnswer } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { declared } from '../../kit/manifest';
import { Answered } from '../../kit/parts/Answered';
import { MathText, Prose } from '../../kit/parts/Prose';

interface MapsProps {
  maps: readonly DrawnMap[];
  names: readonly string[];
  lit?: readonly number[];
  onChange?(index: number, values: number[]): void;
  onPick?(x: number): void;
}

/** Arrow diagrams side by side. A map that is built from the others cannot be changed itself. */
export function MapPictures({ maps, names, lit, onChange, onPick }: MapsProps): ReactNode {
  return (
    <div className="figure-row" data-count={maps.length}>
      {maps.map(({ name, values, derived }, i) => (
        <div key={i} className="picture">
          <p className="picture-head">
            <MathText>{name}</MathText>
          </p>
          <Arrows
            label={`Arrow diagram of ${name}`}
            values={values}
            names={names}
            lit={lit}
            onPick={onPick}
            onChange={onChange && !derived ? (x, image) => onChange(i, values.with(x, image)) : undefined}
          />
        </div>
      ))}
    </div>
  );
}

interface LatticeProps {
  kind: string;
  selected: readonly number[];
  onPick(elements: number[]): void;
}

/** One lattice of the structure at hand, under its name in the reader's convention. */
export function LatticePicture({ kind, selected, onPick }: LatticeProps): ReactNode {
  const { names } = useStructure();
  const say = useWording();
  const side = /^(left|right)-ideals$/.exec(kind)?.[1] as 'left' | 'right' | undefined;
  const words = side ? `${say.side(side)} ideals` : kind.replace('n0-', '$N₀$-').replace('invariant-', 'invariant ');
  const title =
    declared('lattices')
      .find((choice) => choice.kind === kind)
      ?.title(say) ?? words[0].toUpperCase() + words.slice(1);
  return (
    <div className="picture">
      <p className="picture-head">
        <span>
          <Prose>{title}</Prose>
        </span>
      </p>
      <Answered reply={useAnswer('lattice', [kind as LatticeName])}>
        {({ value }) =>
          'diagram' in value ? (
            <Hasse
              label={plainText(title)}
              diagram={value.diagram}
              names={names}
              selected={[selected]}
              onPick={onPick}
            />
          ) : (
            <p className="note">This lattice is too large to draw here. The explorer opens it by intervals.</p>
          )
        }
      </Answered>
    </div>
  );
}
