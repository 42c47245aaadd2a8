import { useMemo, type ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { counted } from '../../../language/prose/prose';
import type { Diagram } from '../../../questions/lattice';
import { textSize, useAppearance } from '../hooks/appearance';
import { useBox } from '../hooks/box';
import { showingMaps, useMapsOf } from '../hooks/pointing';
import { MathText } from '../parts/Prose';
import { arrange, type Arrangement } from './hasse-arrangement';
import { pathOf, routeEdges } from './hasse-edges';
import { besideNodes, useEdit } from './hasse-edit';
import { useChange, useDragging } from './hasse-motion';
import { labelNodes, subsetKey, type Mark, type NodeLabel } from './hasse-nodes';
import { HasseNode } from './HasseNode';
import { useRoving } from './roving';
import { SvgMath, tight, widthOf } from './text';
import { useZoom, ZoomButtons } from './zoom';

export type { Mark };

interface Props {
  /** What it shows, for a screen reader and for the name of an exported file. */
  label: string;
  diagram: Diagram;
  names: readonly string[];
  /** The expression of its structure. When that changes, what the lattice lost and gained is marked for a moment. */
  of?: string;
  /** Nodes by their elements, ascending. */
  selected?: readonly (readonly number[])[];
  marks?: readonly Mark[];
  onPick?(elements: number[]): void;
  /** With it, the link holds the zoom in `zoom-ID` and the dragged nodes in `moved-ID`. Without it, nothing moves. */
  id?: string;
  thumbnail?: boolean;
}

const MOST_NAMED = 3;

const translate = ({ x, y }: Point): string => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;

function Difference({ kind, labels }: { kind: 'lost' | 'gained'; labels: readonly NodeLabel[] }): ReactNode {
  if (labels.length === 0) return null;
  const named = labels.length <= MOST_NAMED && (
    <MathText>{`: ${labels.map(({ title }) => title).join('; ')}`}</MathText>
  );
  return (
    <span className={kind}>
      {labels.length} {kind}
      {named}
    </span>
  );
}

/** What a row holds that has room for dots only. */
function rowCaption(members: readonly NodeLabel[]): string {
  const types = new Set(members.map(({ faces }) => faces.type.lines[0].text));
  const orders = [...new Set(members.map(({ order }) => order))].sort((a, b) => Number(a) - Number(b));
  const [type] = types;
  return `${members.length} of ${types.size === 1 && !type.startsWith('order') ? `type ${type}` : `order ${orders.join(', ')}`}`;
}

/** A thumbnail is the shape alone, in dots. */
function inDots({ nodes }: Diagram, { x: width, y: height }: Point): Arrangement {
  const rows = new Set(nodes.map(({ y }) => y)).size;
  const unit = { x: Math.min(width - 12, 1.6 * height), y: Math.min(height - 20, 45 * (rows - 1)) };
  const yOf = (y: number): number => height / 2 + (0.5 - y) * unit.y;
  const size = Math.max(3, Math.min(9, 40 / Math.sqrt(nodes.length)));
  const dots = nodes.map(({ x, y }) => ({ x: width / 2 + (x - 0.5) * unit.x, y: yOf(y), width: size, height: size }));
  return { em: 0, nodes: dots, dotted: [], unit, yOf };
}

/** A Hasse diagram that fills its parent. Labels say more as zooming makes room for them. */
export function Hasse(props: Props): ReactNode {
  const { label, diagram, names, of, selected = [], marks = [], onPick, id, thumbnail } = props;
  const [boxRef, box] = useBox();
  const appearance = useAppearance();
  const mapsOf = useMapsOf(names);
  const markText = JSON.stringify(marks);
  const labels = useMemo(
    () => (void appearance, labelNodes(diagram, names.map(tight), JSON.parse(markText) as Mark[], widthOf)),
    [diagram, names, markText, appearance],
  );
  const zoom = useZoom(id && `zoom-${id}`, box.width, box.height, Math.max(3, labels.length / 10));
  const { transform } = zoom;
  const setIn = useMemo(() => {
    const room = { x: box.width * transform.k, y: box.height * transform.k };
    const size = textSize();
    return (shown: Diagram, written: readonly NodeLabel[]): Arrangement =>
      thumbnail ? inDots(shown, room) : arrange(shown, written, room, size * (written.length <= 12 ? 1.08 : 0.95));
  }, [box, transform.k, thumbnail]);
  const arranged = useMemo(() => setIn(diagram, labels), [setIn, diagram, labels]);
  const { ref: nodesRef, places } = useDragging(diagram, id && `moved-${id}`, arranged.unit);
  const atRest = useMemo(
    () =>
      arranged.nodes.map((node, i) => ({
        ...node,
        x: node.x + (places[i].x - diagram.nodes[i].x) * arranged.unit.x,
        y: node.y + arranged.yOf(places[i].y) - arranged.yOf(diagram.nodes[i].y),
      })),
    [arranged, places, diagram],
  );

  const change = useChange(diagram);
  const edit = useEdit(diagram, of, names);
  const earlier = change?.before ?? edit?.before;
  const before = useMemo(() => {
    const written = earlier ? labelNodes(earlier, names.map(tight), [], widthOf) : [];
    const set = earlier && setIn(earlier, written);
    return { labels: written, set, byKey: new Map(written.map(({ key }, i) => [key, set!.nodes[i]])) };
  }, [earlier, names, setIn]);
  const nodes = useMemo(
    () =>
      atRest.map((node, i) => {
        const from = change && before.byKey.get(labels[i].key);
        const along = (axis: 'x' | 'y'): number => from![axis] + (node[axis] - from![axis]) * change!.progress;
        return from ? { ...node, x: along('x'), y: along('y') } : node;
      }),
    [atRest, change, before, labels],
  );
  const lost = useMemo(
    () => besideNodes(edit?.lost.map((i) => before.set!.nodes[i]) ?? [], atRest),
    [edit, before, atRest],
  );
  const paths = useMemo(() => routeEdges(diagram.edges, nodes).map(pathOf), [diagram, nodes]);

  const roving = useRoving(
    nodes,
    (i) => onPick?.(labels[i].elements),
    (i) => zoom.reveal(nodes[i].x + transform.x, nodes[i].y + transform.y),
  );
  const chosen = new Set(selected.map(subsetKey));
  const gained = new Set(edit?.gained);
  const opacityOf = (i: number): number => (!change || before.byKey.has(labels[i].key) ? 1 : change.progress);
  const edgePath = (wanted: (ends: [number, number]) => boolean): string =>
    paths.filter((_, i) => wanted(diagram.edges[i])).join('');
  const isOld = (ends: [number, number]): boolean => ends.every((i) => opacityOf(i) === 1);
  const { em } = arranged;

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
        <g transform={translate(transform)}>
          {lost.map((node, i) => (
            <g key={i} className="lost" transform={translate(node)} aria-hidden>
              <HasseNode node={node} em={before.set!.em} />
            </g>
          ))}
          <g className="edges" style={{ opacity: Math.max(0.16, Math.min(1, 7 / Math.sqrt(diagram.edges.length))) }}>
            <path d={edgePath(isOld)} />
            {change && <path d={edgePath((ends) => !isOld(ends))} opacity={change.progress} />}
          </g>
          <path className="edges chosen" d={edgePath((ends) => ends.some((i) => chosen.has(labels[i].key)))} />
          <g ref={nodesRef}>
            {labels.map(({ key, spoken, elements, mark }, i) => (
              <g
                key={key}
                {...(onPick && { ...roving(i), 'aria-pressed': chosen.has(key), 'aria-label': spoken })}
                {...(!thumbnail && showingMaps(mapsOf(diagram.nodes[i].generators)))}
                data-node={thumbnail ? undefined : elements.join()}
                className={`node${chosen.has(key) ? ' chosen' : ''}${mark ? ' marked' : ''}${gained.has(i) ? ' gained' : ''}`}
                transform={translate(nodes[i])}
                opacity={opacityOf(i)}
              >
                {!thumbnail && <title>{spoken}</title>}
                <HasseNode node={nodes[i]} em={em} />
              </g>
            ))}
          </g>
          {arranged.dotted.map(({ y, members }) => (
            <text key={y} className="row-caption" x={4 - transform.x} y={y - 0.7 * em} fontSize={em}>
              <SvgMath>{rowCaption(members.map((i) => labels[i]))}</SvgMath>
            </text>
          ))}
        </g>
      </svg>
      {edit && (
        <p className="lattice-edit" role="status">
          <Difference kind="lost" labels={edit.lost.map((i) => before.labels[i])} />
          <Difference kind="gained" labels={edit.gained.map((i) => labels[i])} />
        </p>
      )}
      <ZoomButtons zoom={zoom} />
    </div>
  );
}
