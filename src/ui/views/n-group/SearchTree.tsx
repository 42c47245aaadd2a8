import { useMemo, type ReactNode } from 'react';
import type { SearchNode } from '../../../questions/n-group/endomorphism-search';
import type { Trace } from '../../../questions/trace';
import { elementColour } from '../../kit/drawings/colours';
import { SvgMath, tight, widestOf, widthOf } from '../../kit/drawings/text';
import type { Placed } from '../../kit/drawings/tree-layout';
import { textSize, useAppearance } from '../../kit/hooks/appearance';
import { useIndex } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { useStep } from '../../kit/parts/StepPlayer';
import { useScrollTo } from '../../panels/scrolling';
import { layOutSearch, type Twig } from './search-layout';
import './n-group.css';

const CAUSES = {
  order: 'wrong order',
  range: 'wrong range',
  symmetric: 'like an earlier one',
  clash: 'two images for one element',
  kernel: 'not one-to-one',
};

/** Lengths in ems. */
const [ROW, GAP, ROOT, MARGIN] = [1.85, 2.9, 2.9, 0.3];

/** Algorithm 2's search from left to right. A branch appears when the current step reaches it. */
export function SearchTree({ trace }: { trace: Trace<SearchNode | null> }): ReactNode {
  const { names } = useStructure();
  useAppearance();
  const em = textSize();
  const [, current] = useStep(trace);
  const [, setStep] = useIndex('step', Infinity);
  const box = useScrollTo<HTMLDivElement>(current);
  const { roots, rows } = useMemo(() => layOutSearch(trace.steps.map(({ state }) => state)), [trace]);
  const column = 2 * widestOf(names.map(tight)) + 2.5;
  const most = column > 7 ? 1 : 3;
  let right = 0;

  function branch({ data, children = [], across }: Placed<Twig>, from: [number, number]): ReactNode {
    const { node, steps, images } = data;
    const [x, y] = [MARGIN + ROOT + GAP + node.depth * (column + GAP), (across + 0.1) * ROW];
    const kept = node.outcome === 'extends';
    const shown = images.slice(0, most).map((image) => tight(names[image]));
    const label = `${tight(names[node.point])} ↦ ${shown.join(', ')}${images.length > most ? ', …' : ''}`;
    const total = kept && !node.values!.includes(null);
    const note =
      node.outcome === 'extends'
        ? total
          ? '✓'
          : ''
        : `${CAUSES[node.outcome]}${images.length > most ? ` (${images.length})` : ''}`;
    const width = kept ? column : widthOf(label) + 0.8;
    right = Math.max(right, x + width + widthOf(note) + 1);
    // Branches still to come count for the width, so that the tree does not move as it grows.
    const further = children.map((child) => branch(child, [x + width, y]));
    if (steps[0] > current) return null;
    const bend = x - GAP * 0.72;
    const edge =
      y === from[1]
        ? `M${from[0] * em} ${y * em}H${x * em}`
        : `M${bend * em} ${from[1] * em}V${(y - 0.5) * em}q0 ${0.5 * em} ${0.5 * em} ${0.5 * em}H${x * em}`;
    return (
      <g key={steps[0]}>
        <g className={kept ? 'twig kept' : 'twig'} onClick={() => setStep(steps[0], 'replace')}>
          <path d={edge} />
          <rect
            x={x * em}
            y={(y - 0.72) * em}
            width={width * em}
            height={1.44 * em}
            rx={0.35 * em}
            aria-current={steps.includes(current) || undefined}
            style={kept ? { fill: elementColour(node.image, names.length) } : undefined}
          />
          <text className="label" x={(x + width / 2) * em} y={(y + 0.3) * em}>
            <SvgMath>{label}</SvgMath>
          </text>
          <text className="cause" x={(x + width + 0.3) * em} y={(y + 0.3) * em}>
            {note}
          </text>
          {kept && node.orbitSize! > 1 && (
            <text className="times" x={(x - 0.15) * em} y={(y - 0.22) * em}>
              {node.orbitSize}×
            </text>
          )}
        </g>
        {further}
      </g>
    );
  }

  const top = 0.6 * ROW;
  const branches = roots.map((twig) => branch(twig, [MARGIN + ROOT, top]));
  const [width, height] = [Math.max(right, ROOT + 1) * em, (Math.max(rows, 1) + 0.3) * ROW * em];
  return (
    <div ref={box} className="scroll search" tabIndex={0} role="group" aria-label="Search tree">
      <svg
        data-drawing="Search tree"
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        fontSize={em}
        role="img"
        aria-label="The images tried, as a tree. The step player describes each one."
      >
        <g className="twig kept">
          <rect
            x={MARGIN * em}
            y={(top - 0.72) * em}
            width={ROOT * em}
            height={1.44 * em}
            rx={0.35 * em}
            style={{ fill: elementColour(0, 1) }}
          />
          <text className="label" x={(MARGIN + ROOT / 2) * em} y={(top + 0.3) * em}>
            start
          </text>
        </g>
        {branches}
      </svg>
    </div>
  );
}
