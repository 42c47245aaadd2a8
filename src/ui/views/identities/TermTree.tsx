import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import type { ValueTree } from '../../../questions/identity/trees';
import { ELEMENT_INK, elementColour } from '../../kit/drawings/colours';
import { FONT, SvgMath, SvgProse, tight, widthOf } from '../../kit/drawings/text';
import { useBox } from '../../kit/hooks/box';

// Lengths are in ems. A node is its subterm with the value underneath.
const GAP = 0.55;
const LABEL_HEIGHT = 1.35;
const VALUE_HEIGHT = 1.35;
const NODE_HEIGHT = LABEL_HEIGHT + VALUE_HEIGHT;
const LEVEL_HEIGHT = NODE_HEIGHT + 0.9;
const LARGEST_EM_PX = 22;

interface Placed {
  tree: ValueTree;
  value: string;
  valueWidth: number;
  /** The middle of the value, from the left edge of the subtree. */
  x: number;
  width: number;
  height: number;
  children: { node: Placed; left: number }[];
}

function place(tree: ValueTree, names: readonly string[]): Placed {
  const value = (tree.at === undefined ? '' : `${tight(names[tree.at])} ↦ `) + tight(names[tree.value]);
  const valueWidth = Math.max(VALUE_HEIGHT, widthOf(value) + 0.6);
  const labelWidth = widthOf(plainText(`$${tree.label}$`).replace(/[_^]\(([^)]*)\)|[_^]/g, '$1'));
  const own = Math.max(valueWidth, labelWidth) + GAP;
  if (tree.children.length === 0)
    return { tree, value, valueWidth, x: own / 2, width: own, height: NODE_HEIGHT, children: [] };
  let end = 0;
  const children = tree.children.map((child) => {
    const node = place(child, names);
    return { node, left: (end += node.width) - node.width };
  });
  const [first, last] = [children[0], children.at(-1)!];
  const middle = (first.left + first.node.x + last.left + last.node.x) / 2;
  const shift = Math.max(0, own / 2 - middle);
  return {
    tree,
    value,
    valueWidth,
    x: middle + shift,
    width: shift + Math.max(end, middle + own / 2),
    height: LEVEL_HEIGHT + Math.max(...children.map(({ node }) => node.height)),
    children: children.map(({ node, left }) => ({ node, left: left + shift })),
  };
}

/** SVG text is laid out badly at a font size of one unit, so an em is this many. */
const EM = 20;

/** Four letters in a row would be set upright, as a word. */
const asProduct = (label: string): string => label.replace(/[A-Za-z]{3}/g, '$&\u200b');

function Subtree({ node, size, isRoot }: { node: Placed; size: number; isRoot?: boolean }): ReactNode {
  const { tree, value, valueWidth, x, children } = node;

  return (
    <>
      {children.map(({ node: child, left }, i) => (
        <g key={i}>
          <line
            x1={x * EM}
            y1={NODE_HEIGHT * EM}
            x2={(left + child.x) * EM}
            y2={LEVEL_HEIGHT * EM}
            stroke="var(--outline)"
          />
          <g transform={`translate(${left * EM} ${LEVEL_HEIGHT * EM})`}>
            <Subtree node={child} size={size} />
          </g>
        </g>
      ))}
      <rect
        x={(x - valueWidth / 2) * EM}
        y={LABEL_HEIGHT * EM}
        width={valueWidth * EM}
        height={VALUE_HEIGHT * EM}
        rx={5}
        fill={elementColour(tree.value, size)}
        stroke={isRoot ? 'var(--bad)' : 'none'}
        strokeWidth={2}
      />
      <text x={x * EM} y={(LABEL_HEIGHT + 0.98) * EM} textAnchor="middle" fill={ELEMENT_INK}>
        <SvgMath>{value}</SvgMath>
      </text>
      <text x={x * EM} y={0.95 * EM} textAnchor="middle" fill="var(--ink)">
        <SvgProse>{`$${asProduct(tree.label)}$`}</SvgProse>
      </text>
    </>
  );
}

const spoken = ({ tree, value, children }: Placed): string[] => [
  ...children.flatMap(({ node }) => spoken(node)),
  `${plainText(`$${tree.label}$`)} is ${value}`,
];

/** A term as a tree, with the value of each subterm on that element's colour. */
export function TermTree({
  label,
  tree,
  names,
}: {
  label: string;
  tree: ValueTree;
  names: readonly string[];
}): ReactNode {
  const [ref, box] = useBox();
  const root = place(tree, names);
  const [width, height] = [root.width, root.height + 0.3];
  const em = Math.min(LARGEST_EM_PX, box.width / width, box.height / height);
  return (
    <div ref={ref} className="drawing">
      <svg
        data-drawing={label}
        role="img"
        aria-label={`${label}: ${spoken(root).join('; ')}`}
        width={width * em}
        height={height * em}
        viewBox={`0 ${-0.15 * EM} ${width * EM} ${height * EM}`}
        style={{ left: (box.width - width * em) / 2 }}
        fontFamily={FONT}
        fontSize={EM}
      >
        <Subtree node={root} size={names.length} isRoot />
      </svg>
    </div>
  );
}
