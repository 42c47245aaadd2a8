import { useState, type ReactNode } from 'react';
import { textSize } from '../hooks/appearance';
import { useBox } from '../hooks/box';
import { ElementPicker, moveFocus } from '../parts/ElementPicker';
import { Element } from '../parts/Elements';
import { MathText } from '../parts/Prose';
import { tight } from './text';

const AT_A_TIME = 32;

interface Props {
  /** The name of the map, as plain text. */
  name: string;
  /** A value outside the set shows as a gap. */
  values: ArrayLike<number>;
  names: readonly string[];
  /** The arguments to show, if not all. */
  points?: readonly number[];
  lit?: readonly number[];
  onChange?(x: number, image: number): void;
}

/** A map in two-row notation, wrapped to the width at hand. With `onChange`, each value opens a list to pick from. */
export function ValueRow({ name, values, names, points = [...names.keys()], lit, onChange }: Props): ReactNode {
  const [shown, setShown] = useState(AT_A_TIME);
  const longest = Math.max(...names.map((text) => tight(text).length));
  const [ref, { width }] = useBox();
  // Rows of equal length, so that no value is left alone on the last.
  const count = Math.min(shown, points.length);
  const fitting = Math.max(1, Math.floor((width + 2) / (Math.max(1.9, longest * 0.34 + 0.65) * 0.86 * textSize() + 2)));
  const columns = count <= fitting ? fitting : Math.ceil(count / Math.ceil(count / fitting));
  return (
    <div ref={ref} role="group" aria-label={`The values of ${name}`}>
      <div
        className="values"
        style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
        onKeyDown={moveFocus}
      >
        {points.slice(0, shown).map((x) => (
          <div key={x} className={lit?.includes(x) ? 'value lit' : 'value'}>
            <MathText>{tight(names[x])}</MathText>
            <span className="unseen"> ↦ </span>
            {names[values[x]] === undefined ? (
              <span className="element gap">?</span>
            ) : onChange ? (
              <ElementPicker
                label={`${name} at ${names[x]}`}
                value={values[x]}
                names={names}
                onChange={(image) => onChange(x, image)}
              />
            ) : (
              <Element x={values[x]} names={names} />
            )}
          </div>
        ))}
      </div>
      {shown < points.length && (
        <button onClick={() => setShown(shown * 4)}>{points.length - shown} more values</button>
      )}
    </div>
  );
}
