import type { ReactNode, SVGProps } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { runsOf, type Prose } from '../../../language/prose/prose';
import { textSize, useAppearance } from '../hooks/appearance';
import { useBox, type Box } from '../hooks/box';
import { SvgMath, SvgProse, tight, widestOf, widthOf } from './text';
import './sketch.css';

// What the pictures of reasons are made of. Each is laid out in ems, and then scaled to its room.

/** The units of the drawing in one em. */
const EM = 20;

export const CHIP_HEIGHT = 1.45;

export const chipWidth = (names: readonly string[]): number => Math.max(CHIP_HEIGHT, widestOf(names.map(tight)) + 0.55);

export const proseWidth = (prose: Prose): number =>
  runsOf(prose).reduce((sum, { text, style }) => sum + widthOf(text) * (style.endsWith('script') ? 0.75 : 1), 0);

/** `plain` is the background of an argument, `chosen` what the sentence speaks of, and `bad` what goes wrong. */
export type Tone = 'plain' | 'faint' | 'chosen' | 'bad';

const units = (ems: number): number => Math.round(ems * EM * 10) / 10;
const written = ({ x, y }: Point): string => `${units(x)} ${units(y)}`;

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The pixels in one em at which something of this size fills the room, but is not absurdly large. */
export const fittingEm = (size: Box, room: Box): number =>
  Math.min(room.width / size.width, room.height / size.height, textSize() * 1.75);

interface SketchProps {
  /** Its name in Export. */
  name: string;
  /** What it shows, for a screen reader. */
  label?: string;
  operable?: boolean;
  /** Lays it out for a room in pixels, and gives its size in ems. */
  children(room: Box): Box & { content: ReactNode };
}

/** A drawing that is scaled to fill its parent. */
export function Sketch({ name, label = name, operable, children }: SketchProps): ReactNode {
  const [ref, room] = useBox();
  useAppearance();
  const drawn = room.width > 0 && room.height > 0 ? children(room) : null;
  const scale = drawn ? fittingEm(drawn, room) : 1;
  const [width, height] = [room.width / scale, room.height / scale];
  return (
    <div ref={ref} className="drawing">
      {drawn && (
        <svg
          className="sketch"
          data-drawing={name}
          width={room.width}
          height={room.height}
          viewBox={[(drawn.width - width) / 2, (drawn.height - height) / 2, width, height].map(units).join(' ')}
          fontSize={EM}
          role={operable ? 'group' : 'img'}
          aria-label={label}
        >
          {drawn.content}
        </svg>
      )}
    </div>
  );
}

interface FrameProps extends Box {
  /** The centre. */
  at: Point;
  className?: string;
  fill?: string;
}

export function Frame({ at, width, height, className, fill }: FrameProps): ReactNode {
  return (
    <rect
      className={className}
      x={units(at.x - width / 2)}
      y={units(at.y - height / 2)}
      width={units(width)}
      height={units(height)}
      rx={units(0.32)}
      fill={fill}
    />
  );
}

interface ChipProps {
  at: Point;
  width: number;
  /** Without one it is a blank tile. */
  name?: string;
  colour: string;
  tone?: Tone;
  operated?: SVGProps<SVGGElement>;
}

/** An element on its colour. */
export function Chip({ at, width, name, colour, tone = 'plain', operated }: ChipProps): ReactNode {
  return (
    <g {...operated} className={`chip ${tone}`}>
      <Frame at={at} width={width} height={name === undefined ? width : CHIP_HEIGHT} fill={colour} />
      {name !== undefined && (
        <text x={units(at.x)} y={units(at.y + 0.32)}>
          <SvgMath>{tight(name)}</SvgMath>
        </text>
      )}
    </g>
  );
}

interface WordsProps {
  at: Point;
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
  tone?: Tone;
  children: Prose;
}

export function Words({ at, anchor = 'middle', size = 1, tone = 'plain', children }: WordsProps): ReactNode {
  return (
    <text
      className={`words ${tone}`}
      x={units(at.x)}
      y={units(at.y + 0.3 * size)}
      textAnchor={anchor}
      fontSize={units(size)}
    >
      <SvgProse>{children}</SvgProse>
    </text>
  );
}

interface LineProps {
  from: Point;
  to: Point;
  /** One or two control points, which bend it. */
  via?: Point[];
  /** Tones and other classes. */
  className?: string;
  headless?: boolean;
}

/** An arrow whose tip is at `to`. */
export function Line({ from, to, via = [], className = 'plain', headless }: LineProps): ReactNode {
  const last = via.at(-1) ?? from;
  const head = /chosen|bad/.test(className) ? 0.58 : 0.44;
  const neck = headless ? to : between(to, last, head / (distance(to, last) || 1));
  const [dx, dy] = [(to.y - neck.y) * 0.38, (neck.x - to.x) * 0.38];
  const corners = [to, { x: neck.x + dx, y: neck.y + dy }, { x: neck.x - dx, y: neck.y - dy }];
  return (
    <g className={`line ${className}`}>
      <path d={`M${written(from)}${'LQC'[via.length]}${[...via, neck].map(written).join(' ')}`} />
      {!headless && <polygon points={corners.map(written).join(' ')} />}
    </g>
  );
}

const STACKING: Tone[] = ['faint', 'plain', 'chosen', 'bad'];

/** Sorts arrows so that those which matter are drawn last. */
export const byTone = (a: { tone: Tone }, b: { tone: Tone }): number =>
  STACKING.indexOf(a.tone) - STACKING.indexOf(b.tone);
