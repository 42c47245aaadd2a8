import type { ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { plainText, type Prose } from '../../../language/prose/prose';
import { textSize } from '../hooks/appearance';
import type { Box } from '../hooks/box';
import { useEased } from '../hooks/eased';
import { lineOfBoxes, type BoxLine, type PlacedBox } from './box-layout';
import { elementColour } from './colours';
import { useRoving } from './roving';
import {
  byTone,
  Chip,
  CHIP_HEIGHT,
  chipWidth,
  fittingEm,
  Frame,
  Line,
  proseWidth,
  Sketch,
  Words,
  type Tone,
} from './sketch';

export interface Side {
  boxes: readonly { elements: readonly number[]; name: Prose; tone: Tone }[];
  /** The elements that stand out. They are never left out for lack of room. */
  marked: ReadonlyMap<number, Tone>;
  /** The tone of the arrows from the others, which by default fade if any are marked. */
  others?: Tone;
}

interface Props {
  name: string;
  names: readonly string[];
  values: readonly number[];
  /** The name of the map, beside its arrows. */
  mapName: Prose;
  from: Side;
  to: Side;
  /** Shrinks each box to one point. The map has to send each box into one. */
  folded?: boolean;
  onPick?(x: number): void;
}

const LABEL = 0.9;
/** Below this share of the size of text, elements are left out instead of shrinking further. */
const SMALLEST = 0.8;

interface Plan extends Box {
  /** Whether the sides are rows, one above the other, or columns. */
  rows: boolean;
  lines: [BoxLine, BoxLine];
  /** The thickness of a box, and how far the middle of each side is from the edge. */
  thickness: number;
  levels: [number, number];
  /** The middle of the lines. */
  centre: number;
}

function planFor({ names, values, mapName, from, to, folded }: Props, room: Box, rows: boolean): Plan {
  const chip = chipWidth(names);
  const widths = [from, to].map(({ boxes }) => boxes.map(({ name }) => (name ? proseWidth(name) * LABEL : 0)));
  const reserve = rows ? proseWidth(mapName) * 1.2 + 0.9 : 1.5;
  const [long, across] = rows ? [room.width, room.height] : [room.height, room.width];
  const available = long / (textSize() * SMALLEST) - reserve - 0.3;
  const pitch = (rows ? chip : CHIP_HEIGHT) + 0.2;
  const line = (side: Side, i: number, rank: (x: number) => number, slack = 0): BoxLine =>
    lineOfBoxes(
      side.boxes.map(({ elements }) => (folded ? elements.slice(0, 1) : elements)),
      rank,
      {
        pitch: (box) => pitch + (box === 0 ? slack : 0),
        most: (box) => (side.boxes[box].tone === 'faint' && side.boxes[box].elements.length > 4 ? 2 : Infinity),
        least: (box) => (rows ? widths[i][box] + (folded ? 0.9 : 0) : 0),
      },
      available + 0.01,
    );
  const rankIn = ({ boxes, marked }: Side): ((x: number) => number | undefined) => {
    const leading = boxes.filter(({ tone }) => tone === 'chosen' || tone === 'bad');
    const firsts = new Set(leading.map(({ elements }) => elements[0]));
    return (x) => (marked.has(x) && marked.size <= 4 ? 0 : firsts.has(x) ? (folded ? 0 : 1) : undefined);
  };
  const [sourceRank, targetRank] = [rankIn(from), rankIn(to)];
  const source = line(from, 0, (x) => sourceRank(x) ?? 3);
  const hit = new Set(source.boxes.flatMap(({ elements }) => elements.map((x) => values[x])));
  const targetLine = (slack?: number): BoxLine => line(to, 1, (x) => targetRank(x) ?? (hit.has(x) ? 2 : 3), slack);
  // A shorter second side, such as an image, is spread out under the first.
  const close = targetLine();
  const spare =
    to.boxes.length === from.boxes.length && to.boxes[0].name === from.boxes[0].name ? 0 : source.length - close.length;
  const target = spare > 0 ? targetLine(Math.min(3, spare / close.boxes[0].elements.length)) : close;
  const widest = [source, target].map(({ boxes }, i) => Math.max(...boxes.map(({ box }) => widths[i][box])));
  const thickness = rows ? CHIP_HEIGHT + 0.6 : folded ? Math.max(...widest) + 1 : chip + 0.6;
  const margins = widest.map((width) => (folded ? 0.2 : rows ? 1.5 : width + 0.6));
  const length = Math.max(source.length, target.length) + reserve + 0.3;
  const fixed = margins[0] + margins[1] + 2 * thickness;
  const em = Math.min(long / length, textSize() * 1.75);
  const depth = fixed + Math.max(3.6, Math.min(across / em - fixed, Math.max(7, length * 0.4)));
  return {
    ...(rows ? { width: length, height: depth } : { width: depth, height: length }),
    rows,
    lines: [source, target],
    thickness,
    levels: [margins[0] + thickness / 2, depth - margins[1] - thickness / 2],
    centre: (length + reserve) / 2,
  };
}

/** Rows or columns, whichever shows more elements, and then whichever shows them larger. */
function bestPlan(props: Props, room: Box): Plan {
  const merit = (plan: Plan): number => {
    const shown = plan.lines.flatMap(({ boxes }) => boxes.flatMap(({ elements }) => elements)).length;
    return shown * fittingEm(plan, room) ** 0.4 * (plan.rows === room.width > room.height ? 1.03 : 1);
  };
  const [rows, columns] = [planFor(props, room, true), planFor(props, room, false)];
  return merit(rows) >= merit(columns) ? rows : columns;
}

/** Folded boxes keep their places if all were shown and can hold their names, so that nothing jumps. */
function foldedPlan(props: Props, room: Box): Plan {
  const open = bestPlan({ ...props, folded: false }, room);
  const holdsName = ({ box, length }: PlacedBox): boolean =>
    proseWidth(props.from.boxes[box].name) * LABEL + 0.3 < (open.rows ? length : open.thickness);
  const stays = open.lines.every(({ boxes, dots }) => dots.length === 0 && boxes.every(holdsName));
  return stays ? open : bestPlan(props, room);
}

function Drawn({ plan, fold, ...props }: Props & { plan: Plan; fold: number }): ReactNode {
  const { names, values, mapName, from, to, folded, onPick } = props;
  const { rows, lines, thickness, levels, centre } = plan;
  const sides = [from, to];
  const point = (along: number, across: number): Point =>
    rows ? { x: centre + along, y: across } : { x: across, y: centre + along };
  const chip = chipWidth(names);
  const boxOf = (i: number, x: number) => lines[i].boxes.find(({ box }) => sides[i].boxes[box].elements.includes(x));
  const placeOf = (i: number, x: number): number => {
    const [own, middle] = [lines[i].placeOf(x), boxOf(i, x)?.middle];
    return middle === undefined ? own : folded ? middle : own + (middle - own) * fold;
  };
  const sources = lines[0].boxes.flatMap(({ elements }) => (folded ? elements[0] : elements));
  const roving = useRoving(
    sources.map((x) => point(placeOf(0, x), levels[0])),
    (i) => onPick?.(sources[i]),
  );
  const reach = folded ? thickness / 2 : (rows ? CHIP_HEIGHT : chip) / 2;
  const toneOf = (x: number): Tone =>
    folded ? boxTone(x) : (from.marked.get(x) ?? from.others ?? (from.marked.size > 0 ? 'faint' : 'plain'));
  const boxTone = (x: number): Tone => from.boxes[boxOf(0, x)!.box].tone;
  const arrows = sources.map((x) => ({ x, tone: toneOf(x) })).sort(byTone);
  const [start, end] = [levels[0] + reach, levels[1] - reach - 0.08];
  return (
    <>
      {lines.map(({ boxes, dots }, i) => (
        <g key={i} className={i === 0 ? 'sources' : 'targets'}>
          {boxes.map(({ box, middle, length }) => {
            const { name, tone } = sides[i].boxes[box];
            const outward = (i === 0 ? -1 : 1) * (thickness / 2 + (rows ? 0.7 : 0.35));
            const size = rows ? { width: length, height: thickness } : { width: thickness, height: length };
            return (
              <g key={box}>
                <Frame at={point(middle, levels[i])} {...size} className={`box ${tone}`} />
                <Words
                  at={point(middle, levels[i] + (folded ? 0 : outward))}
                  anchor={rows || folded ? 'middle' : i === 0 ? 'end' : 'start'}
                  size={LABEL}
                  tone={tone}
                >
                  {name}
                </Words>
              </g>
            );
          })}
          {dots.map((along) => (
            <Words key={along} at={point(along, levels[i])} tone="faint">
              {rows ? '⋯' : '⋮'}
            </Words>
          ))}
        </g>
      ))}
      {arrows.map(({ x, tone }) => {
        const [a, b] = [placeOf(0, x), placeOf(1, values[x])];
        // Arrows into one element arrive side by side, so that their heads can be told apart.
        const tip = b + Math.max(-0.35, Math.min(0.35, (a - b) * 0.06));
        const via = [point(a, start + (end - start) * 0.35), point(tip + (a - b) * 0.12, end - (end - start) * 0.35)];
        return <Line key={x} from={point(a, start)} via={via} to={point(tip, end)} className={tone} />;
      })}
      {!folded &&
        lines.map(({ boxes }, i) => (
          <g key={i} opacity={1 - fold * fold}>
            {boxes.flatMap(({ box, elements }) =>
              elements.map((x) => (
                <Chip
                  key={x}
                  at={point(placeOf(i, x), levels[i])}
                  width={chip}
                  name={names[x]}
                  colour={elementColour(x, names.length)}
                  tone={sides[i].marked.get(x) ?? (sides[i].boxes[box].tone === 'faint' ? 'faint' : 'plain')}
                  operated={
                    onPick && i === 0
                      ? { ...roving(sources.indexOf(x)), 'aria-label': `${names[x]} ↦ ${names[values[x]]}` }
                      : undefined
                  }
                />
              )),
            )}
          </g>
        ))}
      <Words
        at={point(rows ? 0.1 - centre : 0.75 - centre, (start + end) / 2)}
        anchor={rows ? 'start' : 'middle'}
        size={1.2}
      >
        {mapName}
      </Words>
    </>
  );
}

/** A map between two copies of a set, each sorted into boxes. What does not fit is left out, with dots in its place. */
export function BoxMap(props: Props): ReactNode {
  const fold = useEased(props.folded ? 1 : 0);
  const now = { ...props, folded: fold === 1 };
  const boxes = props.from.boxes.slice(0, 12).map(({ name }) => plainText(name));
  return (
    <Sketch
      name={props.name}
      label={now.folded ? `${props.name}: ${boxes.join(', ')}` : props.name}
      operable={Boolean(props.onPick) && !now.folded}
    >
      {(room) => {
        const plan = (now.folded ? foldedPlan : bestPlan)(now, room);
        return { ...plan, content: <Drawn {...now} plan={plan} fold={fold} /> };
      }}
    </Sketch>
  );
}
