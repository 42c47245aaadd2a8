import { useCallback, useContext, useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { NamedMaps } from '../../../questions/maps/names';
import { Arrows } from '../../kit/drawings/Arrows';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { StructureContext, useWording } from '../../kit/hooks/structure';
import { MathText, Prose } from '../../kit/parts/Prose';
import './arrows.css';

const MOST_SHOWN = 3;
const GAP = 8;
/** The card keeps clear of the whole of these. */
const PICTURES = '.cayley, .lattice';

/** The names that an element carries now. A table changes them as its cursor moves, and a view may remove it. */
function useNames(anchor: Element): string[] {
  const subscribe = useCallback((changed: () => void) => {
    const observer = new MutationObserver(changed);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-maps'] });
    return () => observer.disconnect();
  }, []);
  const text = useSyncExternalStore(subscribe, () => (anchor.isConnected ? anchor.getAttribute('data-maps') : null));
  return JSON.parse(text ?? '[]') as string[];
}

/** Below, above or beside the anchor: wherever the card covers the least of it. */
function place(card: HTMLElement, anchor: Element): void {
  const box = (anchor.closest(PICTURES) ?? anchor).getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = card;
  const within = (at: number, greatest: number): number => Math.max(GAP, Math.min(at, greatest - GAP));
  const shared = (from: number, length: number, start: number, end: number): number =>
    Math.max(0, Math.min(from + length, end) - Math.max(from, start));
  const [centred, level] = [(box.left + box.right - width) / 2, (box.top + box.bottom - height) / 2];
  const spots = [
    [centred, box.bottom + GAP],
    [centred, box.top - GAP - height],
    [box.left - GAP - width, level],
    [box.right + GAP, level],
  ].map(([x, y]) => [within(x, clientWidth - width), within(y, clientHeight - height)]);
  const covered = ([x, y]: number[]): number =>
    shared(x, width, box.left, box.right) * shared(y, height, box.top, box.bottom);
  const [left, top] = spots.reduce((best, spot) => (covered(spot) < covered(best) ? spot : best));
  Object.assign(card.style, { left: `${left}px`, top: `${top}px` });
}

function Card({
  anchor,
  shown: { maps, points },
  more,
}: {
  anchor: Element;
  shown: NamedMaps;
  more: number;
}): ReactNode {
  const say = useWording();
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    card.current!.togglePopover(true);
    const follow = (): void => place(card.current!, anchor);
    follow();
    addEventListener('scroll', follow, true);
    return () => removeEventListener('scroll', follow, true);
  });
  return (
    <div
      ref={card}
      popover="manual"
      role="tooltip"
      aria-label="Arrows"
      className={anchor.closest(PICTURES) ? 'popover map-arrows beside' : 'popover map-arrows'}
    >
      <div>
        {maps.map(({ name, values, formula }) => (
          <figure key={name}>
            <Arrows label={`Arrows of ${name}`} values={values} names={points} />
            <figcaption>
              <MathText>{name}</MathText>
              {formula && /^f[₀-₉]+$/.test(name) && (
                <MathText>{`: ${formula.replace('->', '↦').replaceAll('-', '−')}`}</MathText>
              )}
            </figcaption>
          </figure>
        ))}
      </div>
      {more > 0 && <p className="hint">and {more} more</p>}
      {maps.some(({ name }) => name.includes('∘')) && (
        <p className="hint">
          <Prose>{`$f∘g$ is $f$ after $g$, the product $${say.times('f', 'g')}$.`}</Prose>
        </p>
      )}
    </div>
  );
}

export default function MapCard({ anchor }: { anchor: Element }): ReactNode {
  const names = useNames(anchor);
  const asked = useContext(StructureContext) && names.length > 0;
  const reply = useAnswer('named-maps', asked ? names.slice(0, MOST_SHOWN).map((name) => JSON.stringify(name)) : null);
  const shown = useKept(reply).answer?.value;
  return asked && shown?.maps.length ? <Card anchor={anchor} shown={shown} more={names.length - MOST_SHOWN} /> : null;
}
