import type { ReactNode } from 'react';
import type { Arrangement } from './hasse-arrangement';
import { SvgMath, SvgProse } from './text';

/** A node of a Hasse diagram about the origin: its lines in a box, or a dot. */
export function HasseNode({ node, em }: { node: Arrangement['nodes'][number]; em: number }): ReactNode {
  const { face, width, height } = node;
  if (!face) return <circle r={width / 2} />;
  const heightOf = (count: number): number => face.lines.slice(0, count).reduce((sum, line) => sum + line.height, 0);
  return (
    <>
      <rect
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={em * (face.lines.length > 1 ? 0.5 : 0.7)}
      />
      {face.lines.map(({ role, text, scale }, i) => (
        <text
          key={i}
          className={role}
          y={em * (heightOf(i) - heightOf(Infinity) / 2 + 0.85 * scale)}
          fontSize={em * scale}
        >
          {role === 'mark' || role === 'known' ? (
            <SvgProse>{text}</SvgProse>
          ) : role === 'letter' ? (
            text
          ) : (
            <SvgMath>{text}</SvgMath>
          )}
        </text>
      ))}
    </>
  );
}
