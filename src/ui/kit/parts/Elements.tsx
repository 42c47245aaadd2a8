import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { elementColour } from '../drawings/colours';
import { showingMaps, useMapsOf } from '../hooks/pointing';
import { useStructure } from '../hooks/structure';
import { MathText } from './Prose';

const SHOWN_AT_FIRST = 24;

interface Named {
  /** By default those of the structure on screen. */
  names?: readonly string[];
}

/** An element by its name, on its colour. One that is a map shows its arrows, and takes the focus if it has a `stop`. */
export function Element({ x, names, lit, stop }: Named & { x: number; lit?: boolean; stop?: 0 | -1 }): ReactNode {
  const structure = useStructure();
  const all = names ?? structure.names;
  const maps = useMapsOf(all)([x]);
  return (
    <span
      {...showingMaps(maps)}
      tabIndex={maps.length > 0 ? stop : undefined}
      className={lit ? 'element lit' : 'element'}
      style={{ background: elementColour(x, all.length) }}
    >
      <MathText>{all[x] ?? String(x)}</MathText>
    </span>
  );
}

/** A set of maps is one stop for the Tab key, and the arrow keys go through it. */
function step(event: KeyboardEvent<HTMLElement>): void {
  const { previousElementSibling, nextElementSibling } = event.target as HTMLElement;
  const next = { ArrowLeft: previousElementSibling, ArrowRight: nextElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  next.focus();
  event.stopPropagation();
}

export function ElementSet({
  elements,
  names,
  lit,
}: Named & { elements: readonly number[]; lit?: readonly number[] }): ReactNode {
  const [all, setAll] = useState(false);
  const shown = all || elements.length <= SHOWN_AT_FIRST + 8 ? elements : elements.slice(0, SHOWN_AT_FIRST);
  return (
    <span className="elements" onKeyDown={step}>
      {elements.length === 0 && 'none'}
      {shown.map((x, i) => (
        <Element key={i} x={x} names={names} lit={lit?.includes(x)} stop={i === 0 ? 0 : -1} />
      ))}
      {shown !== elements && (
        <button className="link" onClick={() => setAll(true)}>
          {elements.length - shown.length} more
        </button>
      )}
    </span>
  );
}
