import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import type { ValueTree } from '../../../questions/identity/trees';
import { ELEMENT_INK, elementColour } from '../../kit/drawings/colours';
import { FONT, SvgMath, SvgProse, tight, widthOf } from '../../kit/drawings/text';
import { layOutTrees, type Placed } from '../../kit/drawings/tree-layout';
import { useBox } from '../../kit/hooks/box';

// Lengths are in ems. A node is its subterm with the value underneath.
const GAP = 0.55;
const LABEL_HEIGHT = 1.35;
const VALUE_HEIGHT = 1.35;
const NODE_HEIGHT = LABEL_HEIGHT + VALUE_HEIGHT;
const LEVEL_HEIGHT = NODE_HEIGHT + 0.9;
const LARGEST_EM_PX = 22;

interface Measured {
  tree: ValueTree;
  value: string;
  valueWidth: number;
  width: number;
  children: Measured[];
}

function measure(tree: ValueTree, names: readonly string[]): Measured {
  const value = (tree.at === undefined ? '' : `${tight(names[tree.at])} ↦ `) + tight(names[tree.value]);
  const valueWidth = Math.max(VALUE_HEIGHT, widthOf(value) + 0.6);
  const labelWidth = widthOf(plainText(`$${tree.label}$`).replace(/[_^]\(([^)]*)\)|[_^]/g, '$1'));
  const children = tree.children.map((child) => measure(child, names));
  return { tree, value, valueWidth, width: Math.max(valueWidth, labelWidth) + GAP, children };
}

/** SVG text is laid out badly at a font size of one unit, so an em is this many. */
const EM = 20;

/** Four letters in a row would be set upright, as a word. */
const asProduct = (label: string): string => label.replace(/[A-Za-z]{3}/g, '$&\u200b');

function Subtree({ node, size }: { node: Placed<Measured>; size: number }): ReactNode {
  const { data, across: x, children = [] } = node;
  const { tree, value, valueWidth } = data;

  return (
    <>
      {children.map((child, i) => (
        <g key={i}>
          <line
            x1={x * EM}
            y1={NODE_HEIGHT * EM}
            x2={child.across * EM}
            y2={LEVEL_HEIGHT * EM}
            stroke="var(--outline)"
          />
          <g transform={`translate(0 ${LEVEL_HEIGHT * EM})`}>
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
        stroke={node.parent ? 'none' : 'var(--bad)'}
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

const spoken = ({ tree, value, children }: Measured): string[] => [
  ...children.flatMap(spoken),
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
  const root = layOutTrees([measure(tree, names)], { children: (node) => node.children, room: (node) => node.width })
    .roots[0];
  const [width, height] = [root.breadth, root.height * LEVEL_HEIGHT + NODE_HEIGHT + 0.3];
  const em = Math.min(LARGEST_EM_PX, box.width / width, box.height / height);
  return (
    <div ref={ref} className="drawing">
      <svg
        data-drawing={label}
        role="img"
        aria-label={`${label}: ${spoken(root.data).join('; ')}`}
        width={width * em}
        height={height * em}
        viewBox={`0 ${-0.15 * EM} ${width * EM} ${height * EM}`}
        style={{ left: (box.width - width * em) / 2 }}
        fontFamily={FONT}
        fontSize={EM}
      >
        <Subtree node={root} size={names.length} />
      </svg>
    </div>
  );
}
