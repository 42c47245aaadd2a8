import { useEffect, useState, type ReactNode } from 'react';
import { onDemand } from '../../kit/on-demand';

const MapCard = onDemand(() => import('./MapCard'));

const NAMED = '[data-maps]';

/** What names the maps that an event is about. A button or link may hold the name. */
function anchorOf({ type, target }: Event): Element | null {
  if (!(target instanceof Element)) return null;
  const own = target.closest(`${NAMED}, .cayley-sheet`);
  if (type !== 'focusin') return own;
  return target.matches(':focus-visible')
    ? (own ?? (target.matches('button, a') ? target.querySelector(NAMED) : null))
    : own;
}

/** Shows the arrows of the maps whose names are pointed at or have the focus; see `showingMaps`. */
export function Pointing(): ReactNode {
  const [anchor, setAnchor] = useState<Element | null>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    for (const type of ['pointerover', 'focusin'])
      addEventListener(type, (event) => setAnchor(anchorOf(event)), options);
    addEventListener('focusout', ({ relatedTarget }) => relatedTarget ?? setAnchor(null), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && setAnchor(null), options);
    return () => listening.abort();
  }, []);
  return anchor && <MapCard anchor={anchor} />;
}
