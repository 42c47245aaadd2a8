import { useMemo, type ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { counted, plainText, type Prose } from '../../../language/prose/prose';
import type { Diagram } from '../../../questions/lattice';
import { textSize, useAppearance } from '../hooks/appearance';
import { useBox } from '../hooks/box';
import { edgePaths } from './hasse-edges';
import { placeMarks } from './hasse-marks';
import { useChange, useDragging } from './hasse-motion';
import { GENERATOR_SCALE, labelNodes, nodeSize, spacing, subsetKey, type Detail, type NodeLabel } from './hasse-nodes';
import { useRoving } from './roving';
import { SvgMath, SvgProse, widthOf } from './text';
import { useZoom, ZoomButtons } from './zoom';

/** A few words beside the node with these elements, such as "$J_2$" or "prime". */
export interface Mark {
  elements: readonly number[];
  label: Prose;
}

interface Props {
  /** What it shows, for a screen reader and for the name of an exported file. */
  label: string;
  diagram: Diagram;
  names: readonly string[];
  /** Nodes by their elements, ascending. */
  selected?: readonly (readonly number[])[];
  marks?: readonly Mark[];
  onPick?(elements: number[]): void;
  /** With it, the link holds the zoom in `zoom-ID` and the dragged nodes in `moved-ID`. Without it, nothing moves. */
  id?: string;
  thumbnail?: boolean;
}

function NodeShape({
  label,
  detail,
  radius,
  em,
}: {
  label: NodeLabel;
  detail: Detail;
  radius: number;
  em: number;
}): ReactNode {
  if (detail === 'dot') return <circle r={radius} />;
  const [width, height] = nodeSize(label, detail).map((ems) => ems * em);
  const full = height > 2 * em;
  return (
    <>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={em * (full ? 0.5 : 0.8)} />
      <text y={em * (full ? -0.2 : 0.3)} fontSize={em}>
        <SvgMath>{label.type}</SvgMath>
      </text>
      {full && (
        <text y={em * 0.86} fontSize={em * GENERATOR_SCALE}>
          <SvgMath>{label.generators}</SvgMath>
        </text>
      )}
    </>
  );
}

const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** A Hasse diagram that fills its parent. Labels say more as zooming makes room for them. */
export function Hasse({ label, diagram, names, selected = [], marks = [], onPick, id, thumbnail }: Props): ReactNode {
  const [boxRef, box] = useBox();
  const appearance = useAppearance();
  const labels = useMemo(() => (void appearance, labelNodes(diagram, names)), [diagram, names, appearance]);
  const em = useMemo(
    () => (void box, textSize() * (thumbnail ? 0.4 : labels.length <= 12 ? 1.08 : 0.9)),
    [box, thumbnail, labels],
  );
  const room = useMemo(() => spacing(diagram, labels, box.width, box.height, em), [diagram, labels, box, em]);
  const zoom = useZoom(id && `zoom-${id}`, box.width, box.height, Math.max(3, labels.length / 10));
  const { transform } = zoom;
  const { ref: nodesRef, places } = useDragging(diagram, id && `moved-${id}`, {
    x: room.width * transform.k,
    y: room.height * transform.k,
  });
  const change = useChange(diagram);

  const project = ({ x, y }: Point): Point => ({
    x: transform.applyX(box.width / 2 + (x - 0.5) * room.width),
    y: transform.applyY(box.height / 2 + (0.5 - y) * room.height),
  });
  const points = places.map((place, i) =>
    project(change ? between(change.before.get(labels[i].key) ?? place, place, change.progress) : place),
  );
  const opacityOf = (i: number): number => (!change || change.before.has(labels[i].key) ? 1 : change.progress);
  const roving = useRoving(
    points,
    (i) => onPick?.(labels[i].elements),
    (i) => zoom.reveal(points[i].x, points[i].y),
  );
  const details = room.at(transform.k);
  const chosen = new Set(selected.map(subsetKey));
  const marksAt = new Map<string, Prose>();
  for (const mark of marks) {
    const key = subsetKey(mark.elements);
    marksAt.set(key, marksAt.has(key) ? `${marksAt.get(key)}, ${mark.label}` : mark.label);
  }

  const sizes = labels.map((node, i) => {
    const { detail, radius } = details[i];
    const [x, y] =
      thumbnail || detail === 'dot' ? [2 * radius, 2 * radius] : nodeSize(node, detail).map((ems) => ems * em);
    return { x, y };
  });
  const markWidths = labels.map(({ key }) => (marksAt.has(key) ? widthOf(plainText(marksAt.get(key)!)) * em * 0.9 : 0));
  const paths = edgePaths(diagram.edges, points, sizes);
  const edgePath = (wanted: (ends: [number, number]) => boolean): string =>
    paths.filter((_, i) => wanted(diagram.edges[i])).join('');
  const isOld = (ends: [number, number]): boolean => ends.every((i) => opacityOf(i) === 1);

  return (
    <div ref={boxRef} className="drawing">
      <svg
        ref={zoom.ref}
        className={thumbnail ? 'hasse thumbnail' : 'hasse'}
        data-drawing={thumbnail ? undefined : label}
        width={box.width}
        height={box.height}
        viewBox={`0 0 ${box.width} ${box.height}`}
        role={onPick ? 'group' : 'img'}
        aria-label={`${label}: a lattice with ${counted(labels.length, 'member')}`}
        aria-busy={change && true}
      >
        <g className="edges" style={{ opacity: Math.max(0.16, Math.min(1, 9 / Math.sqrt(diagram.edges.length))) }}>
          <path d={edgePath(isOld)} />
          {change && <path d={edgePath((ends) => !isOld(ends))} opacity={change.progress} />}
        </g>
        <path className="edges chosen" d={edgePath((ends) => ends.some((i) => chosen.has(labels[i].key)))} />
        {change &&
          [...change.before].map(
            ([key, place]) =>
              !labels.some((node) => node.key === key) && (
                <circle
                  key={key}
                  className="leaving"
                  cx={project(place).x}
                  cy={project(place).y}
                  r={em * (1 - change.progress)}
                />
              ),
          )}
        <g ref={nodesRef}>
          {labels.map((node, i) => {
            const name = thumbnail
              ? undefined
              : node.spoken + (marksAt.has(node.key) ? `, ${plainText(marksAt.get(node.key)!)}` : '');
            return (
              <g
                key={node.key}
                {...(onPick && { ...roving(i), 'aria-pressed': chosen.has(node.key), 'aria-label': name })}
                data-node={thumbnail ? undefined : node.elements.join()}
                className={`node${chosen.has(node.key) ? ' chosen' : ''}${marksAt.has(node.key) ? ' marked' : ''}`}
                transform={`translate(${points[i].x.toFixed(1)} ${points[i].y.toFixed(1)})`}
                opacity={opacityOf(i)}
              >
                {name && <title>{name}</title>}
                <NodeShape
                  label={node}
                  detail={thumbnail ? 'dot' : details[i].detail}
                  radius={thumbnail ? Math.min(5, details[i].radius * 1.6) : details[i].radius}
                  em={em}
                />
              </g>
            );
          })}
        </g>
        {[...placeMarks(points, sizes, markWidths, box.width, em)].map(([i, place]) => (
          <text key={labels[i].key} className="mark" aria-hidden {...place} fontSize={em * 0.9}>
            <SvgProse>{marksAt.get(labels[i].key)!}</SvgProse>
          </text>
        ))}
      </svg>
      <ZoomButtons zoom={zoom} />
    </div>
  );
}
