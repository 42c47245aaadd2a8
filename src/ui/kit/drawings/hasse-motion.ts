import { drag, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import { transition } from 'd3-transition';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import type { Diagram } from '../../../questions/lattice';
import { prefersStill } from '../hooks/appearance';
import { useParam } from '../hooks/screen';
import { subsetKey } from './hasse-nodes';

const DURATION_MS = 550;
const MOST_ANIMATED = 130;

export interface Change {
  /** From 0 to 1. */
  progress: number;
  before: Diagram;
}

/** The passage from one diagram to the next, or undefined at rest. */
export function useChange(diagram: Diagram): Change | undefined {
  const [state, setState] = useState<{ diagram: Diagram; change?: Change }>({ diagram });
  if (state.diagram !== diagram) {
    const animated = Math.max(diagram.nodes.length, state.diagram.nodes.length) <= MOST_ANIMATED && !prefersStill();
    setState({ diagram, change: animated ? { progress: 0, before: state.diagram } : undefined });
  }
  const before = state.change?.before;
  useEffect(() => {
    if (!before) return;
    let wanted = true;
    transition(String(Math.random()))
      .duration(DURATION_MS)
      .tween(
        'change',
        () => (progress) =>
          wanted && setState((old) => ({ ...old, change: progress < 1 ? { progress, before } : undefined })),
      );
    return () => void (wanted = false);
  }, [before]);
  return state.change;
}

export interface Dragging {
  /** For the group that holds the nodes. */
  ref(element: SVGGElement | null): void;
  /** Where each node is, in the diagram's unit square. */
  places: Point[];
}

/**
 * Lets nodes be dragged, though never past a neighbour above or below. The link holds "key:x,y" for each moved node.
 * `scale` is the size of the unit square in pixels.
 */
export function useDragging(diagram: Diagram, param: string | undefined, scale: Point): Dragging {
  const [text, setText] = useParam(param ?? '');
  const [element, ref] = useState<SVGGElement | null>(null);
  const [held, setHeld] = useState<{ index: number; place: Point }>();
  const keys = useMemo(() => diagram.nodes.map((node) => subsetKey(node.elements)), [diagram]);
  const moved = useMemo(
    () =>
      new Map(
        text
          .split(';')
          .filter(Boolean)
          .map((entry) => entry.split(':') as [string, string]),
      ),
    [text],
  );
  const places = useMemo(() => {
    const wanted = diagram.nodes.map((node, i) => {
      const [x, y] = moved.get(keys[i])?.split(',').map(Number) ?? [];
      return held?.index === i ? held.place : Number.isFinite(x + y) ? { x, y } : node;
    });
    // An edit can give a moved node new neighbours. Then its old height would misstate the order.
    const upright = diagram.edges.every(([lower, upper]) => wanted[lower].y < wanted[upper].y);
    return upright ? wanted : diagram.nodes;
  }, [diagram, keys, moved, held]);

  const move = useEffectEvent((index: number, dx: number, dy: number) => {
    const heights = (end: 0 | 1): number[] =>
      diagram.edges.filter((edge) => edge[1 - end] === index).map((edge) => places[edge[end]].y);
    const [floor, ceiling] = [Math.max(-0.03, ...heights(0)) + 0.03, Math.min(1.03, ...heights(1)) - 0.03];
    setHeld((old) => {
      const { x, y } = old?.place ?? places[index];
      const wanted = y - dy / (scale.y || Infinity);
      return {
        index,
        place: {
          x: Math.min(Math.max(x + dx / (scale.x || Infinity), -0.1), 1.1),
          y: floor < ceiling ? Math.min(Math.max(wanted, floor), ceiling) : y,
        },
      };
    });
  });
  const release = useEffectEvent(() => {
    if (!held) return;
    const next = new Map(moved).set(
      keys[held.index],
      [held.place.x, held.place.y].map((value) => Number(value.toFixed(3))).join(),
    );
    setText([...next].map((entry) => entry.join(':')).join(';'));
    setHeld(undefined);
  });

  useEffect(() => {
    if (!element || !param) return;
    type Subject = { index: number; x: number; y: number; away?: boolean };
    type Gesture = D3DragEvent<SVGGElement, unknown, Subject>;
    const behaviour = drag<SVGGElement, unknown, Subject | undefined>()
      .container(element)
      .clickDistance(5)
      .subject(({ sourceEvent, x, y }: Gesture) => {
        const index = (sourceEvent.target as Element).closest<SVGGElement>('[data-index]')?.dataset.index;
        return index === undefined ? undefined : { index: Number(index), x, y };
      })
      .on('drag', ({ subject, x, y, dx, dy }: Gesture) => {
        if ((subject.away ||= Math.hypot(x - subject.x, y - subject.y) > 5)) move(subject.index, dx, dy);
      })
      .on('end', () => release());
    select(element).call(behaviour);
    return () => void select(element).on('.drag', null);
  }, [element, param]);

  return { ref, places };
}
