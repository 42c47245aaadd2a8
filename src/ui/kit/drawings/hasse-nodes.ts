import type { Diagram } from '../../../questions/lattice';
import { tight, widthOf } from './text';

/** A node of a lattice, ready to draw. Its key is the same in every lattice that has this subgroup. */
export interface NodeLabel {
  key: string;
  elements: number[];
  /** Its isomorphism type, or its order where that has no familiar name. */
  type: string;
  generators: string;
  /** All of that and what it covers, in words. */
  spoken: string;
  /** In ems. */
  typeWidth: number;
  generatorsWidth: number;
}

export const GENERATOR_SCALE = 0.78;

export function subsetKey(elements: readonly number[]): string {
  let hash = elements.length;
  for (const x of elements) hash = Math.imul(hash ^ (hash >>> 15) ^ x, 0x9e3779b1) + 1;
  return (hash >>> 0).toString(36) + elements.length.toString(36);
}

export function labelNodes({ nodes, edges }: Diagram, names: readonly string[]): NodeLabel[] {
  const spans = nodes.map(({ generators }) =>
    generators.length === 0 ? '' : `⟨${generators.map((g) => tight(names[g])).join(', ')}⟩`,
  );
  return nodes.map(({ elements, type }, i) => {
    const named = elements.length === 1 ? '0' : (type ?? `order ${elements.length}`);
    const below = edges.filter(([, upper]) => upper === i).map(([lower]) => spans[lower] || '0');
    const covers = below.length === 0 ? '' : `, covers ${below.length > 4 ? below.length : below.join(' and ')}`;
    return {
      key: subsetKey(elements),
      elements,
      type: named,
      generators: spans[i],
      spoken: `${`${named} ${spans[i]}`.trim()}, order ${elements.length}${covers}`,
      typeWidth: widthOf(named),
      generatorsWidth: widthOf(spans[i]) * GENERATOR_SCALE,
    };
  });
}

/** A dot, the type alone, or the type over the generators. */
export type Detail = 'dot' | 'type' | 'full';

/** The width and height of a node in ems. */
export function nodeSize(label: NodeLabel, detail: Detail): [number, number] {
  if (detail === 'full' && label.generators) return [Math.max(label.typeWidth, label.generatorsWidth) + 0.9, 2.5];
  return [Math.max(label.typeWidth + 0.7, 1.6), 1.6];
}

export interface Spacing {
  /** The part of the box that the diagram's unit square takes up before zooming. */
  width: number;
  height: number;
  /** For each node, the most detail that its whole row has room for, and the radius of a dot there. */
  at(scale: number): { detail: Detail; radius: number }[];
}

/** How a diagram spreads over a box with text of size `em`. A small lattice does not stretch to fill it. */
export function spacing(
  { nodes, edges }: Diagram,
  labels: readonly NodeLabel[],
  boxWidth: number,
  boxHeight: number,
  em: number,
): Spacing {
  const rows = [...new Set(nodes.map(({ y }) => y))]
    .sort((a, b) => a - b)
    .map((y) => ({
      y,
      passing: edges.filter(([lower, upper]) => (nodes[lower].y - y) * (nodes[upper].y - y) < 0).length,
      members: [...nodes.keys()].filter((i) => nodes[i].y === y).sort((i, j) => nodes[i].x - nodes[j].x),
    }));
  const widest = Math.max(...rows.map(({ members }) => members.length));
  const gapsOf = (members: number[]): number[] => members.slice(1).map((j, i) => nodes[j].x - nodes[members[i]].x);
  const tightest = Math.min(1, ...rows.flatMap(({ members }) => gapsOf(members)));
  const fullWidth = Math.max(
    ...labels.map((label, i) => (Math.abs(nodes[i].x - 0.5) > 0.3 ? nodeSize(label, 'full')[0] : 0)),
    3,
  );
  const margin = Math.min(fullWidth * em + 8, Math.max(boxWidth / widest, 2.6 * em), boxWidth / 2);
  const width = Math.max(0, Math.min(boxWidth - margin, (Math.max(7, fullWidth + 1.5) * em) / tightest));
  const height = Math.max(0, Math.min(boxHeight - 3.2 * em, (rows.length - 1) * 7.5 * em));

  return {
    width,
    height,
    at(scale) {
      const result = new Array<{ detail: Detail; radius: number }>(nodes.length);
      rows.forEach(({ y, members, passing }, r) => {
        const headroom =
          (Math.min(y - (rows[r - 1]?.y ?? -9), (rows[r + 1]?.y ?? 9) - y) * (height || boxHeight) * scale) / em;
        const gaps = gapsOf(members).map((gap) => (gap * width * scale) / em);
        const toEdge = (i: number): number => ((boxWidth / 2 - Math.abs(nodes[i].x - 0.5) * width) * scale) / em;
        // Generators give way to the edges that pass between the nodes of a row.
        const clearance = (detail: Detail): number =>
          0.12 + (detail === 'full' ? Math.min(4, (0.9 * passing) / members.length) : 0);
        const fits = (detail: Detail): boolean =>
          headroom > (detail === 'full' ? 3.1 : 1.75) &&
          members.every((i, k) => {
            const half = nodeSize(labels[i], detail)[0] / 2;
            return (
              half <= toEdge(i) &&
              (k === 0 || half + nodeSize(labels[members[k - 1]], detail)[0] / 2 + clearance(detail) <= gaps[k - 1])
            );
          });
        const detail = fits('full') ? 'full' : fits('type') ? 'type' : 'dot';
        for (const i of members)
          result[i] = { detail, radius: Math.max(1.6, Math.min(0.42, ...gaps.map((gap) => gap * 0.42)) * em) };
      });
      return result;
    },
  };
}
