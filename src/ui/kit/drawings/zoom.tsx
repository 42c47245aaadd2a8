import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { useParam } from '../hooks/screen';

export interface Zoom {
  /** For the element that takes the gestures. It must have the size that was given. */
  ref(element: Element | null): void;
  transform: ZoomTransform;
  by(factor: number): void;
  /** Pans just enough to bring a point into view, given where it is drawn now. */
  reveal(x: number, y: number): void;
  greatest: number;
}

/**
 * Zooming and panning inside a box. The link holds "scale,left,top", with the offsets as shares of the box so that
 * they suit any screen. Without a parameter, or where `greatest` is 1, nothing zooms.
 */
export function useZoom(param: string | undefined, width: number, height: number, greatest: number): Zoom {
  const [text, setText] = useParam(param ?? '');
  const [element, ref] = useState<Element | null>(null);
  const [moving, setMoving] = useState<ZoomTransform>();
  const enabled = param !== undefined && greatest > 1;

  const linked = useMemo(() => {
    const [k, x, y] = text.split(',').map(Number);
    if (!enabled || !(k > 1 && Number.isFinite(x + y))) return zoomIdentity;
    const scale = Math.min(k, greatest);
    const offset = (share: number): number => -Math.min(Math.max(share, 0), scale - 1);
    return zoomIdentity.translate(offset(x) * width, offset(y) * height).scale(scale);
  }, [text, enabled, greatest, width, height]);

  const behaviour = useMemo(() => {
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width, height],
    ];
    return zoom<Element, unknown>()
      .scaleExtent([1, greatest])
      .extent(extent)
      .translateExtent(extent)
      .clickDistance(4)
      .duration(0);
  }, [width, height, greatest]);

  const save = ({ k, x, y }: ZoomTransform): void =>
    setText(k < 1.001 ? '' : [k, -x / width, -y / height].map((value) => Number(value.toFixed(3))).join(), 'replace');
  const finish = useEffectEvent((transform: ZoomTransform) => {
    save(transform);
    setMoving(undefined);
  });

  useEffect(() => {
    if (!element || !enabled) return;
    type Gesture = D3ZoomEvent<Element, unknown>;
    behaviour.on('zoom', (event: Gesture) => event.sourceEvent && setMoving(event.transform));
    behaviour.on('end', (event: Gesture) => event.sourceEvent && finish(event.transform));
    select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void select(element).on('.zoom', null);
  }, [element, enabled, behaviour]);

  // This is where d3 keeps the transform from which the next gesture starts.
  useEffect(() => void (element && select(element).property('__zoom', linked)), [element, linked]);

  const transform = moving ?? linked;
  const within = (next: ZoomTransform): ZoomTransform =>
    behaviour.constrain()(next, behaviour.translateExtent(), behaviour.translateExtent());
  return {
    ref,
    transform,
    greatest: enabled ? greatest : 1,
    by(factor) {
      const k = Math.min(Math.max(transform.k * factor, 1), greatest);
      const [x, y] = transform.invert([width / 2, height / 2]);
      save(within(zoomIdentity.translate(width / 2 - k * x, height / 2 - k * y).scale(k)));
    },
    reveal(x, y) {
      const shift = (at: number, size: number): number => (at < 0 || at > size ? size / 2 - at : 0) / transform.k;
      if (enabled) save(within(transform.translate(shift(x, width), shift(y, height))));
    },
  };
}

function Magnifier({ label, sign, onClick }: { label: string; sign: string; onClick(): void }): ReactNode {
  return (
    <button aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <circle cx="6.5" cy="6.5" r="5.2" />
        <path d={`M10.3 10.3L15 15${sign}`} />
      </svg>
    </button>
  );
}

export function ZoomButtons({ zoom: { transform, by, greatest } }: { zoom: Zoom }): ReactNode {
  if (greatest === 1) return null;
  return (
    <div className="zoom-buttons">
      {transform.k > 1 && (
        <>
          <button onClick={() => by(0)}>Fit</button>
          <Magnifier label="Zoom out" sign="M4 6.5h5" onClick={() => by(1 / 1.6)} />
        </>
      )}
      <Magnifier label="Zoom in" sign="M4 6.5h5M6.5 4v5" onClick={() => by(1.6)} />
    </div>
  );
}
