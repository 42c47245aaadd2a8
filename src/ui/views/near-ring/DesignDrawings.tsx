import type { MouseEvent, ReactNode } from 'react';
import type { Block } from '../../../algebra/construction/design';
import { elementColour, ELEMENT_INK } from '../../kit/drawings/colours';
import { SvgMath, tight, widestOf } from '../../kit/drawings/text';
import { textSize } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import './near-ring.css';

interface Props {
  names: readonly string[];
  blocks: readonly Block[];
  /** A position in `blocks`. */
  chosen: number;
  /** How many points each block shares with the chosen one. They stand under the columns where there is room. */
  shared?: readonly number[];
  onPick(position: number): void;
}

const SMALLEST_LABEL = 8;

/** A row for each point and a column for each block, with a square where the point lies on the block. */
export function Incidence({ names, blocks, chosen, shared, onPick }: Props): ReactNode {
  const [ref, { width, height }] = useBox();
  const em = textSize();
  const fontSize = Math.min(em, (0.8 * height) / names.length);
  const margin = fontSize < SMALLEST_LABEL ? 0 : (widestOf(names.map(tight)) + 0.6) * fontSize;
  const across = Math.max(0, Math.min(2.2 * em, (width - margin - 2) / blocks.length));
  const down = Math.max(0, Math.min((height - 2 - 2.4 * em) / names.length, Math.max(across, 1.25 * fontSize)));
  const [left, top] = [(width + margin - across * blocks.length) / 2, (height - down * names.length) / 2];
  const digitSize = Math.min(0.9 * em, (1.5 * across) / String(blocks[0].points.length).length);
  const inset = Math.min(across, down) > 5 ? 1 : 0;
  const square = (column: number, x: number): string =>
    `M${(column * across + inset).toFixed(1)} ${(x * down + inset).toFixed(1)}h${(across - 2 * inset).toFixed(1)}v${(down - 2 * inset).toFixed(1)}h${(2 * inset - across).toFixed(1)}z`;
  const rules = blocks.flatMap(({ base }, i) =>
    i > 0 && base !== blocks[i - 1].base ? [`M${i * across} 0v${down * names.length}`] : [],
  );
  const pick = (event: MouseEvent<SVGSVGElement>): void => {
    const column = Math.floor((event.clientX - event.currentTarget.getBoundingClientRect().left - left) / across);
    if (column >= 0 && column < blocks.length) onPick(column);
  };
  const label = `Incidence of ${names.length} points and ${blocks.length} blocks`;
  return (
    <div className="drawing incidence" ref={ref}>
      <svg width={width} height={height} role="img" aria-label={label} data-drawing="Incidence matrix" onClick={pick}>
        <g transform={`translate(${left} ${top})`}>
          {names.map((name, x) => (
            <g key={x}>
              <path
                className="incident"
                fill={elementColour(x, names.length)}
                strokeWidth={inset * 0.6}
                d={blocks.map(({ points }, column) => (points.includes(x) ? square(column, x) : '')).join('')}
              />
              {margin > 0 && (
                <text x={-0.4 * fontSize} y={(x + 0.5) * down + 0.33 * fontSize} fontSize={fontSize} textAnchor="end">
                  <SvgMath>{tight(name)}</SvgMath>
                </text>
              )}
            </g>
          ))}
          {digitSize >= SMALLEST_LABEL &&
            shared?.map((count, column) => (
              <text
                key={column}
                x={(column + 0.5) * across}
                y={down * names.length + 1.1 * digitSize}
                fontSize={digitSize}
                fontWeight={count > 2 && column !== chosen ? 700 : undefined}
                textAnchor="middle"
              >
                {count}
              </text>
            ))}
          <path className="frame" d={`M0 0h${across * blocks.length}v${down * names.length}H0z${rules.join('')}`} />
          <rect
            className="chosen-block"
            fillOpacity={0}
            x={chosen * across}
            width={across}
            height={down * names.length}
          />
        </g>
      </svg>
    </div>
  );
}

/** The points round a circle, with the chosen block as a polygon and its base block dashed. */
export function BlockCircle({
  names,
  base,
  points,
}: {
  names: readonly string[];
  base: readonly number[];
  points: readonly number[];
}): ReactNode {
  const radius = Math.min(9, 250 / names.length);
  const at = (x: number): [number, number] => {
    const angle = (2 * Math.PI * x) / names.length;
    return [88 * Math.sin(angle), -88 * Math.cos(angle)];
  };
  const fontSize = Math.min(1.3 * radius, (1.8 * radius) / widestOf(names.map(tight)));
  const label = `The block ${points
    .slice(0, 24)
    .map((x) => names[x])
    .join(', ')} among all points`;
  return (
    <svg className="block-circle" viewBox="-100 -100 200 200" role="img" aria-label={label}>
      <polygon className="base-block" points={base.map(at).join(' ')} />
      <polygon className="chosen-block" points={points.map(at).join(' ')} />
      {names.map((name, x) => (
        <g key={x} transform={`translate(${at(x)})`}>
          <circle
            r={radius}
            fill={elementColour(x, names.length)}
            className={points.includes(x) ? 'on-block' : undefined}
          />
          {fontSize > 5 && (
            <text y={0.33 * fontSize} fontSize={fontSize} textAnchor="middle" fill={ELEMENT_INK}>
              <SvgMath>{tight(name)}</SvgMath>
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
