import { createContext, useContext, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Prose as ProseText } from '../../../language/prose/prose';
import { useNarrow } from '../hooks/narrow';
import { useScreen } from '../hooks/screen';
import { Prose } from './Prose';
import { Reveal } from './Reveal';

export const InspectorSlot = createContext<HTMLElement | null>(null);

/** Puts its children into the right-hand panel, which is hidden while no view uses it. */
export function Inspector({ children }: { children: ReactNode }): ReactNode {
  const slot = useContext(InspectorSlot);
  const { present, panel } = useScreen();
  // Its headings, links and lists give answers away too. To call for it while presenting is to reveal it.
  const isCalledFor = present && panel === 'inspector';
  return slot && createPortal(isCalledFor ? children : <Reveal name="the details">{children}</Reveal>, slot);
}

/** A line under the picture that gives the inspector's main answer while presenting or a phone has put it away. */
export function Subtitle({ children }: { children: ReactNode }): ReactNode {
  const { present, embed, panel } = useScreen();
  const narrow = useNarrow();
  return (
    (present || (narrow && !embed)) &&
    panel !== 'inspector' && (
      <div className="subtitle" tabIndex={narrow ? 0 : undefined}>
        {children}
      </div>
    )
  );
}

/** A headed part of a panel or view. */
export function Section({ title, children }: { title: ProseText; children: ReactNode }): ReactNode {
  return (
    <section className="section">
      <h2>
        <Prose>{title}</Prose>
      </h2>
      {children}
    </section>
  );
}
