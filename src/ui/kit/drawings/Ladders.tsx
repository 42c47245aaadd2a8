import type { ReactNode } from 'react';
import type { Prose } from '../../../language/prose/prose';
import { textSize } from '../hooks/appearance';
import type { Box } from '../hooks/box';
import { lineOfBoxes, type BoxLine } from './box-layout';
import { elementColour } from './colours';
import { useRoving } from './roving';
import { byTone, Chip, CHIP_HEIGHT, chipWidth, Line, Sketch, Words, type Tone } from './sketch';

/** Maps that follow one another, each from a column of all elements to the next. A value of −1 draws no arrow. */
export type Ladder = { name: Prose; values: readonly number[] }[];

interface Props {
  name: string;
  names: readonly string[];
  ladders: Ladder[];
  /** The signs that stand between the ladders. */
  signs: string[];
  /** The element whose way through each ladder stands out. */
  point?: number;
  onPick(x: number): void;
}

const [HEAD, SIGN, DOT, SMALLEST] = [1.7, 1.9, 0.75, 0.8];

/** The elements that a point passes through. */
const wayOf = (ladder: Ladder, point: number): number[] =>
  ladder.reduce((way, { values }) => [...way, values[way.at(-1)!]], [point]);

interface Plan extends Box {
  rows: BoxLine;
  /** In a narrow room only the first column has names, which serve for their whole rows. */
  named: boolean;
  span: number;
}

function planFor({ names, ladders, point }: Props, room: Box): Plan {
  const needed = new Set(point === undefined ? [] : ladders.flatMap((ladder) => wayOf(ladder, point)));
  const least = textSize() * SMALLEST;
  const rowsAt = (pitch: number): BoxLine =>
    lineOfBoxes(
      [[...names.keys()]],
      (x) => (needed.has(x) ? 0 : 1),
      { pitch: () => pitch, least: () => 0 },
      room.height / least - HEAD,
    );
  const [chip, maps] = [chipWidth(names), ladders.flat().length];
  const fixed = (cell: number): number => chip + (maps + ladders.length - 1) * cell + (ladders.length - 1) * SIGN + 0.3;
  const named = fixed(chip) + maps * 2.8 <= room.width / least;
  const rest = fixed(named ? chip : DOT);
  const close = rowsAt(CHIP_HEIGHT + 0.2);
  const em = Math.min(room.height / (close.length + HEAD), room.width / (rest + maps * 2.8), textSize() * 1.5);
  const spare = (room.height / Math.max(em, least) - HEAD - close.length) / names.length - 0.01;
  const rows = spare > 0 && close.dots.length === 0 ? rowsAt(CHIP_HEIGHT + 0.2 + Math.min(spare, 2)) : close;
  const height = rows.length + HEAD;
  const span = Math.max(2.8, Math.min(7, (room.width / em - rest) / maps));
  return { width: rest + maps * span, height, rows, named, span };
}

function Drawn({ names, ladders, signs, point, onPick, plan }: Props & { plan: Plan }): ReactNode {
  const { rows, named, span } = plan;
  const shown = rows.boxes[0].elements;
  const y = (x: number): number => HEAD + rows.length / 2 + rows.placeOf(x);
  const roving = useRoving(
    shown.map((x) => ({ x: 0, y: y(x) })),
    (i) => onPick(shown[i]),
  );
  const chip = chipWidth(names);
  const parts: ReactNode[] = [];
  let left = 0.15;
  for (const [i, ladder] of ladders.entries()) {
    const way = point === undefined ? [] : wayOf(ladder, point);
    for (let column = 0; column <= ladder.length; column++) {
      const first = i + column === 0;
      const width = named || first ? chip : DOT;
      const [middle, right, map] = [left + width / 2, left + width, ladder[column]];
      const toneOf = (x: number): Tone =>
        x === way[column] ? 'chosen' : way.length > 0 && i < ladders.length - 1 ? 'faint' : 'plain';
      const arrows = shown.filter((x) => map?.values[x] >= 0).map((x) => ({ x, tone: toneOf(x) }));
      parts.push(
        <g key={`${i} ${column}`} className={i === ladders.length - 1 ? 'result' : undefined}>
          {arrows.sort(byTone).map(({ x, tone }) => (
            <Line
              key={x}
              from={{ x: right, y: y(x) }}
              to={{ x: right + span - 0.08, y: y(map.values[x]) }}
              className={tone}
            />
          ))}
          {shown.map((x, row) => (
            <Chip
              key={x}
              at={{ x: middle, y: y(x) }}
              width={width}
              name={named || first ? names[x] : undefined}
              colour={elementColour(x, names.length)}
              tone={x === way[column] ? 'chosen' : 'plain'}
              operated={first ? { ...roving(row), 'aria-label': `Work it out at ${names[x]}` } : undefined}
            />
          ))}
          {rows.dots.map((along) => (
            <Words key={along} at={{ x: middle, y: HEAD + rows.length / 2 + along }} tone="faint">
              ⋮
            </Words>
          ))}
          {map ? (
            <Words at={{ x: right + span / 2, y: 0.8 }} size={1.2}>
              {map.name}
            </Words>
          ) : (
            <Words at={{ x: right + SIGN / 2, y: 0.8 }} size={1.2}>
              {signs[i] ?? ''}
            </Words>
          )}
        </g>,
      );
      left = right + (map ? span : SIGN);
    }
  }
  return parts;
}

/** Arrow diagrams side by side, with the same element at the same height in each. The last is the result. */
export function Ladders(props: Props): ReactNode {
  return (
    <Sketch name={props.name} operable>
      {(room) => {
        const plan = planFor(props, room);
        return { ...plan, content: <Drawn {...props} plan={plan} /> };
      }}
    </Sketch>
  );
}
