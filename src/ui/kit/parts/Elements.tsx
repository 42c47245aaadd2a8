import { useState, type ReactNode } from 'react';
import { elementColour } from '../drawings/colours';
import { useStructure } from '../hooks/structure';
import { MathText } from './Prose';

const SHOWN_AT_FIRST = 24;

interface Named {
  /** By default those of the structure on screen. */
  names?: readonly string[];
}

/** An element by its name, on its colour. */
export function Element({ x, names, lit }: Named & { x: number; lit?: boolean }): ReactNode {
  const structure = useStructure();
  const all = names ?? structure.names;
  return (
    <span className={lit ? 'element lit' : 'element'} style={{ background: elementColour(x, all.length) }}>
      <MathText>{all[x] ?? String(x)}</MathText>
    </span>
  );
}

export function ElementSet({
  elements,
  names,
  lit,
}: Named & { elements: readonly number[]; lit?: readonly number[] }): ReactNode {
  const [all, setAll] = useState(false);
  const shown = all || elements.length <= SHOWN_AT_FIRST + 8 ? elements : elements.slice(0, SHOWN_AT_FIRST);
  return (
    <span className="elements">
      {elements.length === 0 && 'none'}
      {shown.map((x, i) => (
        <Element key={i} x={x} names={names} lit={lit?.includes(x)} />
      ))}
      {shown !== elements && (
        <button className="link" onClick={() => setAll(true)}>
          {elements.length - shown.length} more
        </button>
      )}
    </span>
  );
}
