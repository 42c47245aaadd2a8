import type { ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { literal, type Prose } from '../../../language/prose/prose';
import type { CayleyPicture } from '../../../questions/n-group/cayley-picture';
import { textSize } from '../hooks/appearance';
import type { Box } from '../hooks/box';
import { elementColour } from './colours';
import { useRoving } from './roving';
import { between, Chip, CHIP_HEIGHT, chipWidth, distance, Line, proseWidth, Sketch, Words } from './sketch';

interface Props {
  name: string;
  names: readonly string[];
  graph: CayleyPicture;
  /** At most three, since each has its own colour and bend. */
  maps: { name: Prose; values: readonly number[] }[];
  /** The arrows from these elements stand out. */
  lit: readonly number[];
  onPick(x: number): void;
}

const [DOT, KEY_LINE, MARGIN] = [0.8, 1.4, 1.5];

interface Plan extends Box {
  points: Point[];
  centre: Point;
  named: boolean;
  /** The size of the key, which stays readable where the graph is small. */
  scale: number;
  key: { text: Prose; className: string; at: Point; headless: boolean }[];
}

/** How far the places have to be spread, in ems, for tiles of this size to leave room for the arrows between them. */
function spreadFor(places: readonly Point[], tile: Box, stretch: number): number {
  let spread = 3;
  for (const [i, a] of places.entries())
    for (const b of places.slice(0, i)) {
      const [dx, dy] = [Math.abs(a.x - b.x) * stretch, Math.abs(a.y - b.y)];
      spread = Math.max(spread, Math.min((tile.width + 1.1) / dx, (tile.height + 1.1) / dy));
    }
  return spread;
}

function planFor({ names, graph, maps }: Props, room: Box): Plan {
  const entries = [
    ...graph.edges.map(({ generator, involution }, i) => ({
      text: `add $${literal(names[generator])}$`,
      className: `edge dash-${i}`,
      headless: involution,
    })),
    ...maps.map(({ name }, i) => ({ text: name, className: `map map-${i}`, headless: false })),
  ];
  const stretch = Math.max(0.8, Math.min(1.6, room.width / (room.height - 2 * textSize())));
  const sized = (tile: Box): Box & { spread: number } => {
    const spread = Math.max(5, spreadFor(graph.places, tile, stretch));
    return {
      spread,
      width: 2 * (spread * stretch + MARGIN) + tile.width,
      height: 2 * (spread + MARGIN) + tile.height,
    };
  };
  const labelled = sized({ width: chipWidth(names), height: CHIP_HEIGHT });
  const em = ({ width, height }: Box): number => Math.min(room.width / width, room.height / (height + KEY_LINE));
  const named = em(labelled) >= textSize() * 0.62;
  const { spread, width, height } = named ? labelled : sized({ width: DOT, height: DOT });
  const scale = Math.max(1, (textSize() * 0.85) / em({ width, height }));
  const lines: (typeof entries)[] = [[]];
  const widthOf = (line: typeof entries): number =>
    line.reduce((sum, { text }) => sum + proseWidth(text) * scale + 3.4, 0);
  for (const entry of entries)
    if (lines[0].length > 0 && widthOf([...lines.at(-1)!, entry]) > width) lines.push([entry]);
    else lines.at(-1)!.push(entry);
  const centre = { x: width / 2, y: height / 2 };
  return {
    width,
    height: height + lines.length * KEY_LINE * scale,
    centre,
    named,
    scale,
    points: graph.places.map(({ x, y }) => ({ x: centre.x + x * spread * stretch, y: centre.y + y * spread })),
    key: lines.flatMap((line, row) =>
      line.map((entry, i) => ({
        ...entry,
        at: {
          x: (width - widthOf(line)) / 2 + widthOf(line.slice(0, i)) + 0.5,
          y: height + (row + 0.5) * KEY_LINE * scale,
        },
      })),
    ),
  };
}

function Drawn({ names, graph, maps, lit, onPick, plan }: Props & { plan: Plan }): ReactNode {
  const { points, centre, named, key, scale } = plan;
  const roving = useRoving(points, onPick);
  const tile = named ? { width: chipWidth(names), height: CHIP_HEIGHT } : { width: DOT, height: DOT };
  /** Where the way from the middle of a tile towards a point leaves it. */
  const rim = (from: Point, to: Point): Point => {
    const [across, down] = [
      (tile.width / 2 + 0.1) / Math.abs(to.x - from.x),
      (tile.height / 2 + 0.1) / Math.abs(to.y - from.y),
    ];
    return between(from, to, Math.min(across, down));
  };
  const aside = (from: Point, to: Point, by: number): Point => {
    const [{ x, y }, share] = [between(from, to, 0.5), by / distance(from, to)];
    return { x: x + (to.y - from.y) * share, y: y - (to.x - from.x) * share };
  };
  /** The first of some bends with which the curve passes under no third tile. */
  function control(x: number, image: number, bends: number[]): Point {
    const [from, to] = [points[x], points[image]];
    const isClear = (via: Point): boolean =>
      [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8].every((t) => {
        const on = between(between(from, via, t), between(via, to, t), t);
        const covers = (p: Point): boolean =>
          Math.abs(p.x - on.x) < tile.width / 2 + 0.2 && Math.abs(p.y - on.y) < tile.height / 2 + 0.2;
        return !points.some((p, i) => i !== x && i !== image && covers(p));
      });
    const candidates = bends.map((bend) => aside(from, to, bend));
    return candidates.find(isClear) ?? candidates[0];
  }
  function arrow(x: number, image: number, bends: number[], className: string, headless = false): ReactNode {
    const via = control(x, image, bends);
    const [from, to] = [rim(points[x], via), rim(points[image], via)];
    return <Line key={x} from={from} via={[via]} to={to} className={className} headless={headless} />;
  }
  function loop(x: number, i: number, className: string): ReactNode {
    const at = points[x];
    const angle = Math.atan2(at.y - centre.y, at.x - centre.x) + [0.35, -0.75, 1.45][i];
    const toward = (from: Point, turn: number): Point => ({
      x: from.x + 1.35 * Math.cos(angle + turn),
      y: from.y + 1.35 * Math.sin(angle + turn),
    });
    const [from, to] = [rim(at, toward(at, -0.3)), rim(at, toward(at, 0.3))];
    return <Line key={x} from={from} via={[toward(from, -0.5), toward(to, 0.5)]} to={to} className={className} />;
  }
  return (
    <>
      {graph.edges.map(({ targets, involution }, i) => (
        <g key={i}>
          {targets.map(
            (y, x) => (!involution || x < y) && arrow(x, y, [0, 1.8, -1.8, 3.2, -3.2], `edge dash-${i}`, involution),
          )}
        </g>
      ))}
      {maps.map(({ values }, i) => (
        <g key={i}>
          {values.map((image, x) => {
            const className = `map map-${i} ${lit.includes(x) ? 'lit' : lit.length > 0 ? 'faint' : ''}`;
            const bends = [1, 2, -1.4, 3, -2.6].map((bend) => bend * (1.2 + 0.7 * i));
            return image === x ? loop(x, i, className) : arrow(x, image, bends, className);
          })}
        </g>
      ))}
      <g>
        {points.map((at, x) => (
          <Chip
            key={x}
            at={at}
            width={tile.width}
            name={named ? names[x] : undefined}
            colour={elementColour(x, names.length)}
            tone={lit.includes(x) ? 'chosen' : 'plain'}
            operated={{ ...roving(x), 'aria-label': names[x], 'aria-pressed': lit.includes(x) }}
          />
        ))}
      </g>
      {key.map(({ text, className, at, headless }) => (
        <g key={className}>
          <Line from={at} to={{ x: at.x + 2, y: at.y }} className={className} headless={headless} />
          <Words at={{ x: at.x + 2.3, y: at.y }} anchor="start" size={scale}>
            {text}
          </Words>
        </g>
      ))}
    </>
  );
}

/** A Cayley graph in grey, with the arrows of some maps over it in colour, and a key to both. */
export function CayleyGraph(props: Props): ReactNode {
  return (
    <Sketch name={props.name} operable>
      {(room) => {
        const plan = planFor(props, room);
        return { ...plan, content: <Drawn {...props} plan={plan} /> };
      }}
    </Sketch>
  );
}
