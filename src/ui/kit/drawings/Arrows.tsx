import { useState, type PointerEvent, type ReactNode } from 'react';
import type { Point } from '../../../algebra/lattice/layout';
import { textSize, useAppearance } from '../hooks/appearance';
import { useBox } from '../hooks/box';
import { elementColour } from './colours';
import { useRoving } from './roving';
import { SvgMath, tight, widestOf } from './text';

interface Props {
  /** What it shows, for a screen reader and for the name of an exported file. */
  label: string;
  /** A value outside the set, such as −1, draws no arrow. */
  values: ArrayLike<number>;
  names: readonly string[];
  /** These elements and the arrows from them stand out. */
  lit?: readonly number[];
  /** Makes it editable: drag from x to its new image, or pick one and then the other. */
  onChange?(x: number, image: number): void;
  /** For a diagram that is not editable. */
  onPick?(x: number): void;
  thumbnail?: boolean;
}

const along = (from: Point, to: Point, distance: number): Point => {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
};
const written = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** A curve between the rims of two dots, bent so that two opposite arrows stay apart. A fixed point gets a loop outside. */
function Arrow({
  from,
  to,
  centre,
  radius,
  className,
}: {
  from: Point;
  to: Point;
  centre: Point;
  radius: number;
  className: string;
}): ReactNode {
  const head = Math.min(Math.max(radius * 0.95, 3.5), 11) * (from === to ? 0.65 : 1);
  let controls: Point[];
  if (from === to) {
    const outward = along(from, centre, -(radius * 3.4 + 5));
    const [dx, dy] = [(outward.y - from.y) * 0.55, (from.x - outward.x) * 0.55];
    controls = [
      { x: outward.x + dx, y: outward.y + dy },
      { x: outward.x - dx, y: outward.y - dy },
    ];
  } else {
    const middle = { x: (from.x + to.x) / 2 + (to.y - from.y) * 0.09, y: (from.y + to.y) / 2 - (to.x - from.x) * 0.09 };
    controls = [
      along(
        middle,
        centre,
        Math.min(
          Math.hypot(middle.x - centre.x, middle.y - centre.y) * 0.3,
          Math.hypot(to.x - from.x, to.y - from.y) * 0.4,
        ),
      ),
    ];
  }
  const last = controls[controls.length - 1];
  const [tip, neck] = [along(to, last, radius + 1.5), along(to, last, radius + 1.5 + head)];
  const [sx, sy] = [(tip.y - neck.y) * 0.38, (neck.x - tip.x) * 0.38];
  return (
    <g className={className}>
      <path
        d={`M${written(along(from, controls[0], radius))}${from === to ? 'C' : 'Q'}${controls.map(written).join(' ')} ${written(neck)}`}
      />
      <polygon
        points={[tip, { x: neck.x + sx, y: neck.y + sy }, { x: neck.x - sx, y: neck.y - sy }].map(written).join(' ')}
      />
    </g>
  );
}

/** A map as arrows between its elements, which stand in a circle. It fills its parent. */
export function Arrows({ label, values, names, lit = [], onChange, onPick, thumbnail }: Props): ReactNode {
  const [boxRef, { width, height }] = useBox();
  const [source, setSource] = useState<number>();
  const [dragged, setDragged] = useState<{ from: number; to?: Point }>();
  useAppearance();
  const size = names.length;
  const labels = names.map(tight);
  const side = Math.min(width, height);
  const fontSize = Math.min(textSize() * 1.1, (side * 2.2) / size, side / 14);
  const labelled = !thumbnail && fontSize >= 7.5;
  const radial = size > 20;
  const labelRoom = labelled ? widestOf(labels) * fontSize + 6 : 0;
  const dot = Math.max(1.5, Math.min(thumbnail ? 6 : 11, (side * 0.8) / size, side / 22));
  const loop = dot * 1.9 + 3;
  const roomFor = (extent: number, margin: number): number =>
    Math.max(8, extent / 2 - margin - dot - 4 - (thumbnail ? loop : loop * 0.85));
  const across = roomFor(width, labelRoom);
  const down = roomFor(height, radial ? labelRoom : labelled ? fontSize * 1.4 : 0);
  // A narrow box stretches the circle, which gives long names more room.
  const ring =
    size === 1
      ? { x: 1, y: 1 }
      : { x: Math.min(across, down), y: Math.min(down, across * (radial || thumbnail ? 1 : 1.6)) };
  const centre = { x: width / 2, y: height / 2 };
  const angleOf = (x: number): number => (2 * Math.PI * x) / size - Math.PI / 2;
  const points = names.map((_, x) => ({
    x: centre.x + ring.x * Math.cos(angleOf(x)),
    y: centre.y + ring.y * Math.sin(angleOf(x)),
  }));

  function pick(x: number): void {
    if (!onChange) return onPick?.(x);
    setSource(source === undefined ? x : undefined);
    if (source !== undefined) onChange(source, x);
  }
  const roving = useRoving(points, pick);

  const pointOf = (event: PointerEvent<SVGSVGElement>): Point => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const elementAt = ({ x, y }: Point): number | undefined => {
    const turn = (Math.atan2((y - centre.y) / ring.y, (x - centre.x) / ring.x) + Math.PI / 2) / (2 * Math.PI);
    const nearest = (Math.round(turn * size) + size) % size;
    return Math.hypot(x - points[nearest].x, y - points[nearest].y) < dot + 22 ? nearest : undefined;
  };
  const gestures = onChange && {
    onPointerDown(event: PointerEvent<SVGSVGElement>) {
      const from = elementAt(pointOf(event));
      setDragged(from === undefined ? undefined : { from });
      if (from === undefined) setSource(undefined);
    },
    onPointerMove(event: PointerEvent<SVGSVGElement>) {
      if (dragged && (dragged.to || elementAt(pointOf(event)) !== dragged.from))
        setDragged({ ...dragged, to: pointOf(event) });
    },
    onPointerUp(event: PointerEvent<SVGSVGElement>) {
      const image = elementAt(pointOf(event));
      setDragged(undefined);
      if (!dragged?.to || image === undefined || image === dragged.from) return;
      setSource(undefined);
      onChange(dragged.from, image);
    },
    onPointerLeave: () => setDragged(undefined),
  };

  const active = dragged?.to ? dragged.from : source;
  const standing = new Set(active === undefined ? lit : [active]);
  const spoken = (x: number): string => `${names[x]} ↦ ${names[values[x]] ?? '?'}`;
  const operable = Boolean(onChange ?? onPick);
  return (
    <div ref={boxRef} className="drawing" onKeyDown={({ key }) => key === 'Escape' && setSource(undefined)}>
      <svg
        {...gestures}
        className={onChange ? 'arrows editable' : 'arrows'}
        data-drawing={thumbnail ? undefined : label}
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        role={operable ? 'group' : 'img'}
        aria-label={
          operable || thumbnail ? label : `${label}: ${[...names.keys()].slice(0, 64).map(spoken).join(', ')}`
        }
        strokeWidth={size > 40 ? 0.7 : thumbnail ? 1.2 : 1.6}
      >
        {points.map(
          (point, x) =>
            points[values[x]] && (
              <Arrow
                key={x}
                from={point}
                to={points[values[x]]}
                centre={centre}
                radius={dot}
                className={standing.has(x) ? 'arrow chosen' : standing.size > 0 ? 'arrow faded' : 'arrow'}
              />
            ),
        )}
        {dragged?.to && <path className="arrow drawn" d={`M${written(points[dragged.from])}L${written(dragged.to)}`} />}
        <g>
          {points.map((point, x) => {
            const [cos, sin] = [Math.cos(angleOf(x)), Math.sin(angleOf(x))];
            const rim = dot + (values[x] === x ? loop : 0);
            const flipped = cos < -0.001;
            const text = radial
              ? {
                  transform: `rotate(${(angleOf(x) * 180) / Math.PI + (flipped ? 180 : 0)})`,
                  x: (flipped ? -1 : 1) * (rim + 4),
                  y: fontSize * 0.3,
                }
              : { x: cos * (rim + 5), y: sin * (rim + 3 + fontSize * 0.55) + fontSize * 0.3 };
            return (
              <g
                key={x}
                {...(operable && { ...roving(x), 'aria-label': spoken(x), 'aria-pressed': standing.has(x) })}
                className={standing.has(x) ? 'point chosen' : 'point'}
                transform={`translate(${written(point)})`}
              >
                {operable && (
                  <circle className="target" r={Math.min(dot + 11, Math.max(dot, (Math.PI * ring.x) / size))} />
                )}
                <circle r={dot} fill={elementColour(x, size)} />
                {labelled && (
                  <text
                    {...text}
                    fontSize={fontSize}
                    textAnchor={!radial && Math.abs(cos) < 0.1 ? 'middle' : flipped ? 'end' : 'start'}
                  >
                    <SvgMath>{labels[x]}</SvgMath>
                  </text>
                )}
              </g>
            );
          })}
        </g>
      </svg>
      {source !== undefined && (
        <p className="drawing-hint" role="status">
          Now pick the image of {names[source]}.
        </p>
      )}
    </div>
  );
}
