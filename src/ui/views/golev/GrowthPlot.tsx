import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { superscript } from '../../../algebra/sub-and-superscripts';
import { textSize } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import { PUBLISHED } from './published';

export interface Point {
  n: number;
  total: string;
}

const log = (digits: string): number => Math.log10(Number(digits));

/** The number of near-rings against n on a logarithmic scale, with a ring at each published figure. */
export function GrowthPlot({ points, last }: { points: readonly Point[]; last: number }): ReactNode {
  const [ref, { width, height }] = useBox();
  const rem = textSize();
  const highest = Math.max(15, ...points.map(({ total }) => Math.ceil(log(total))));
  const x = scaleLinear([0, last + 1], [2.4 * rem, width - rem]);
  const y = scaleLinear([0, highest], [height - 1.6 * rem, 1.2 * rem]);
  const peaks = points.filter(({ n, total }) => log(total) > n * Math.log10(2) + 2);
  return (
    <div ref={ref} className="drawing">
      {height > 0 && (
        <svg
          className="growth"
          width={width}
          height={height}
          role="img"
          aria-label="The totals of the table, plotted against n on a logarithmic scale"
          data-drawing="Growth of the number of near-rings"
        >
          {y.ticks(6).map((power) => (
            <g key={power} transform={`translate(0 ${y(power)})`}>
              <line className="rule" x1={x(0)} x2={x(last + 1)} />
              <text className="axis" x={x(0) - 6} dy="0.35em" textAnchor="end">
                {power === 0 ? 1 : `10${superscript(power)}`}
              </text>
            </g>
          ))}
          {x.ticks(7).map((n) => (
            <text key={n} className="axis" x={x(n)} y={y(0)} dy="1.2em" textAnchor="middle">
              {n === 0 ? 'n' : n}
            </text>
          ))}
          <line className="doubling" x1={x(1)} y1={y(0)} x2={x(last)} y2={y((last - 1) * Math.log10(2))} />
          <polyline points={points.map(({ n, total }) => `${x(n)},${y(log(total))}`).join(' ')} />
          {Object.entries(PUBLISHED).map(([n, row]) => (
            <circle key={n} className="published" cx={x(Number(n))} cy={y(log(row!.total))} r={0.36 * rem} />
          ))}
          {points.map(({ n, total }) => (
            <circle key={n} cx={x(n)} cy={y(log(total))} r={0.17 * rem} />
          ))}
          {peaks.map(({ n, total }) => (
            <text key={n} x={x(n)} y={y(log(total))} dy="-0.65em" textAnchor="middle">
              {n}
            </text>
          ))}
        </svg>
      )}
    </div>
  );
}
