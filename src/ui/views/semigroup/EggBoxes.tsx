import { useMemo, type ReactNode } from 'react';
import type { AnswerTo } from '../../../questions/registry';
import type { EggBox } from '../../../questions/semigroup/green';
import { elementColour } from '../../kit/drawings/colours';
import { useRoving } from '../../kit/drawings/roving';
import { SvgMath, tight, widestOf, widthOf } from '../../kit/drawings/text';
import { textSize, useAppearance } from '../../kit/hooks/appearance';
import { useBox } from '../../kit/hooks/box';
import { useStructure } from '../../kit/hooks/structure';
import { layOutBoxes, type Rectangle } from './egg-box-layout';

export type Green = AnswerTo<'egg-boxes'>['value'];

interface Props {
  green: Green;
  selected?: number;
  onPick(x: number): void;
}

const SMALLEST_TEXT = 11.5;
/** The drawing's units to an em, since browsers set very small text badly. */
const EM = 20;

/** The type of the groups in a box, unless they are trivial. */
const caption = ({ group, grid }: EggBox): string => (group !== null && grid[0][0].length > 1 ? group : '');

const rectangle = ({ x, y, width, height }: Rectangle, inset = 0): Rectangle => ({
  x: (x + inset) * EM,
  y: (y + inset) * EM,
  width: (width - 2 * inset) * EM,
  height: (height - 2 * inset) * EM,
});

/** A line that passes other rows bends, so that it does not hide behind their boxes. */
function coverPath(lower: Rectangle, upper: Rectangle, skips: boolean, middle: number): string {
  const [x1, y1, x2, y2] = [upper.x + upper.width / 2, upper.y + upper.height, lower.x + lower.width / 2, lower.y];
  const bend = skips ? (x1 + x2 < 2 * middle ? -1 : 1) * (y2 - y1) * 0.3 : 0;
  return `M${x1 * EM} ${y1 * EM}Q${((x1 + x2) / 2 + bend) * EM} ${((y1 + y2) / 2) * EM} ${x2 * EM} ${y2 * EM}`;
}

/** The D-classes as egg-boxes, higher ones above those in their ideals. It shows as much as can be read. */
export function EggBoxes({ green: { boxes, covers, idempotents }, selected, onPick }: Props): ReactNode {
  const { names } = useStructure();
  const [boxRef, room] = useBox();
  const appearance = useAppearance();
  const layouts = useMemo(() => {
    void appearance;
    const labelWidth = (elements: number[]): number => widestOf(elements.map((x) => tight(names[x])));
    const margin = (box: EggBox): number => (caption(box) ? widthOf(caption(box)) + 0.4 : 0);
    return (['all', 'first', 'none'] as const).map((detail) => layOutBoxes(boxes, detail, labelWidth, margin));
  }, [boxes, names, appearance]);
  const fitting = layouts.map(({ width, height }) => Math.min((room.width - 2) / width, (room.height - 2) / height));
  // Where nothing fits, as for a long chain of small classes, leaving names out would gain little, so it scrolls.
  const level = Math.max(
    0,
    fitting.findIndex((size) => size >= SMALLEST_TEXT),
  );
  const crowded = fitting[2] < SMALLEST_TEXT && layouts[0].width * SMALLEST_TEXT > room.width;
  const layout = layouts[crowded ? 2 : level];
  const em = Math.min(Math.max(fitting[crowded ? 2 : level], crowded ? 8 : SMALLEST_TEXT), 1.7 * textSize());
  const { items, detail } = layout;
  const isIdempotent = new Set(idempotents);
  const shownOf = (elements: readonly number[]): number => elements.find((x) => isIdempotent.has(x)) ?? elements[0];
  const roving = useRoving(
    items.map((item) => rectangle(item)),
    (i) => onPick(shownOf(items[i].elements)),
  );

  return (
    <div ref={boxRef} className="drawing">
      <div className="egg-box-scroll">
        <svg
          className="egg-boxes"
          data-drawing="Egg-box diagram"
          role="group"
          aria-label="Egg-box diagram"
          width={layout.width * em}
          height={layout.height * em}
          viewBox={`0 0 ${layout.width * EM} ${layout.height * EM}`}
          fontSize={EM}
        >
          {covers.map(([lower, upper]) => (
            <path
              key={`${lower} ${upper}`}
              d={coverPath(
                layout.boxes[lower],
                layout.boxes[upper],
                boxes[upper].height > boxes[lower].height + 1,
                layout.width / 2,
              )}
            />
          ))}
          {layout.boxes.map((box, d) => (
            <g key={d} data-d-class={d}>
              {box.cells.map((cell, i) => (
                <rect
                  key={i}
                  {...rectangle(cell)}
                  className={cell.members.some((x) => isIdempotent.has(x)) ? 'h-class subgroup' : 'h-class'}
                />
              ))}
              <rect {...rectangle(box)} className="d-class" />
              <text className="caption" x={(box.x + box.width + 0.35) * EM} y={(box.y + box.height / 2 + 0.3) * EM}>
                <SvgMath>{caption(boxes[d])}</SvgMath>
              </text>
            </g>
          ))}
          <g>
            {items.map((item, i) => {
              const { elements, x, y, width, height } = item;
              const shown = shownOf(elements);
              const star = isIdempotent.has(shown);
              const more = elements.length > 1 ? `, and ${elements.length - 1} more` : '';
              return (
                <g
                  key={elements[0]}
                  {...roving(i)}
                  className={detail === 'none' ? 'egg bare' : 'egg'}
                  aria-label={`${names[shown]}${star ? ', idempotent' : ''}${more}`}
                  aria-pressed={selected !== undefined && elements.includes(selected)}
                >
                  <rect
                    {...rectangle(item, 0.08)}
                    rx={4}
                    fill={detail === 'none' ? 'transparent' : elementColour(shown, names.length)}
                  />
                  <text x={(x + width / 2) * EM} y={(y + height / 2 + (detail === 'none' ? 0.45 : 0.3)) * EM}>
                    {detail !== 'none' && <SvgMath>{tight(names[shown])}</SvgMath>}
                    {star && '*'}
                  </text>
                </g>
              );
            })}
          </g>
        </svg>
      </div>
      {items.length < names.length && detail === 'first' && (
        <span className="hint egg-box-hint">One element of each cell</span>
      )}
    </div>
  );
}
