import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStructure } from '../hooks/structure';
import { Element } from './Elements';
import { Popover } from './Popover';

const MOST_SHOWN = 128;

/** A name as it would be typed: r2s for r²s. */
const typed = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/[\s,^_]/g, '')
    .replaceAll('−', '-')
    .toLowerCase();

/** Moves the focus among the buttons and inputs of a list with the arrow keys. */
export function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const inText = event.target instanceof HTMLInputElement;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: inText ? 0 : 1, ArrowLeft: inText ? 0 : -1 }[event.key];
  if (!step) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  event.preventDefault();
  event.stopPropagation();
}

function Choices({
  names,
  value,
  onPick,
}: {
  names: readonly string[];
  value: number;
  onPick(x: number): void;
}): ReactNode {
  const [search, setSearch] = useState('');
  // A short list has no search field until a name is typed.
  const [hasSearch, setHasSearch] = useState(names.length > 16);
  const wanted = typed(search);
  const exact = (x: number): boolean => typed(names[x]) === wanted || `#${x}` === wanted;
  const found = [...names.keys()].filter((x) => exact(x) || typed(names[x]).includes(wanted));
  const best = found.find(exact) ?? found[0];
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const isTyping = /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (hasSearch || !isTyping) return moveFocus(event);
    event.preventDefault();
    event.stopPropagation();
    setSearch(event.key);
    setHasSearch(true);
  }
  return (
    <span className="picker" onKeyDown={onKeyDown}>
      {hasSearch && (
        <input
          autoFocus
          type="search"
          aria-label="Find an element"
          placeholder="Find an element"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || best === undefined) return;
            event.preventDefault();
            onPick(best);
          }}
        />
      )}
      <span className="elements">
        {found.slice(0, MOST_SHOWN).map((x) => (
          <button key={x} className="bare" onClick={() => onPick(x)}>
            <Element x={x} names={names} lit={x === value} />
          </button>
        ))}
      </span>
      {found.length > MOST_SHOWN && <span className="hint">Type to find the other {found.length - MOST_SHOWN}.</span>}
      {found.length === 0 && <span className="hint">No element has that name.</span>}
    </span>
  );
}

interface Props {
  /** What is chosen, for a screen reader. */
  label: string;
  value: number;
  names?: readonly string[];
  /** Stands on the button in place of the element, where none is chosen yet. */
  face?: string;
  onChange(x: number): void;
}

/** An element that opens the list of all elements when it is pressed. */
export function ElementPicker({ label, value, names, face, onChange }: Props): ReactNode {
  const structure = useStructure();
  const all = names ?? structure.names;
  return (
    <Popover
      label={label}
      button={{
        className: face ? 'quiet' : 'bare pick',
        'aria-label': face ? label : `${label}: ${all[value]}`,
        children: face ?? <Element x={value} names={all} />,
      }}
    >
      {(close) => (
        <Choices
          names={all}
          value={value}
          onPick={(x) => {
            close();
            onChange(x);
          }}
        />
      )}
    </Popover>
  );
}
