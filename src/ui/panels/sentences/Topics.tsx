import { useState, type ReactNode } from 'react';
import { byTopic, type Listed } from './properties';
import './sentences.css';

function Folded({ title, inUse, children }: { title: string; inUse: boolean; children: ReactNode }): ReactNode {
  const [state, setState] = useState({ isOpen: inUse, inUse });
  if (state.inUse !== inUse) setState({ isOpen: state.isOpen || inUse, inUse });
  return (
    <>
      <button
        className="quiet topic"
        aria-expanded={state.isOpen}
        onClick={() => setState({ ...state, isOpen: !state.isOpen })}
      >
        {title}
      </button>
      {state.isOpen && children}
    </>
  );
}

interface Props<Entry> {
  properties: readonly Entry[];
  /** A topic unfolds by itself when one of its properties comes into use. */
  isInUse(property: Entry): boolean;
  children(members: Entry[], title: string): ReactNode;
}

/** The basic properties, and under them the others, folded by topic. */
export function Topics<Entry extends Listed>({ properties, isInUse, children }: Props<Entry>): ReactNode {
  const [basic, ...others] = byTopic(properties);
  return (
    <>
      {basic && children(basic.members, basic.title)}
      {others.map(({ title, members }) => (
        <Folded key={title} title={title} inUse={members.some((member) => member.isNamed || isInUse(member))}>
          {children(members, title)}
        </Folded>
      ))}
    </>
  );
}
