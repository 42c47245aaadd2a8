import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/random';
import { ask } from '../../../questions/ask';
import { arrange } from './hasse-arrangement';
import { bendAt, routeEdges } from './hasse-edges';
import { labelNodes } from './hasse-nodes';

const widthOf = (text) =>
  [...text].reduce((sum, letter) => sum + (/[₀-₉²³⁴ \u2009(),⟨⟩]/.test(letter) ? 0.34 : 0.55), 0);

const GROUPS = ['Z12', 'S3', 'D4', 'Q8', 'A4', 'D6', 'Z2^3', 'Z4 x Z4', 'Dic3', 'D4 x Z2', 'S4', 'SL(2,3)'];
/** Half of a laptop's picture, all of it, a phone's, and a projector's. */
const BOXES = [
  { x: 340, y: 520 },
  { x: 700, y: 520 },
  { x: 360, y: 430 },
  { x: 1800, y: 900 },
];

function randomLattice(random) {
  const group = GROUPS[random(GROUPS.length)];
  const order = ask(group, 'order').value;
  const map = () => `x -> ${1 + random(4)}x${random(3) === 0 ? ` + ${random(order)}` : ''}`;
  return random(3) === 0
    ? [group, ['subgroups', 'normal-subgroups'][random(2)]]
    : [`generated(${group}, ${map()}, ${map()})`, ['n-subgroups', 'n0-subgroups', 'n-normal-subgroups'][random(3)]];
}

const random = seededRandom(15);
const LATTICES = [
  ['E(D4)', 'ideals'],
  ['I(S3)', 'left-ideals'],
  ['M0(Z3)', 'sub-near-rings'],
  ['S4', 'subgroups'],
  ...Array.from({ length: 40 }, () => randomLattice(random)),
];

function drawn(of, kind, box) {
  const { diagram } = ask(of, `lattice(${kind})`).value;
  const marked = diagram.nodes[random(diagram.nodes.length)];
  const names = ask(/ideals|rings/.test(kind) ? `tabulated(${of})` : of, 'element-names').value;
  const labels = labelNodes(diagram, names, [{ elements: marked.elements, label: 'meet' }], widthOf);
  const { nodes, dotted } = arrange(diagram, labels, box, 16);
  return { diagram, nodes, dotted, routes: routeEdges(diagram.edges, nodes) };
}

/** Points along a route as it is drawn, less than a pixel apart. */
function pointsAlong(route) {
  const mix = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
  const steps = (a, b) =>
    Array.from({ length: Math.ceil(Math.hypot(a.x - b.x, a.y - b.y)) + 2 }).map((_, i, all) => i / all.length);
  let at = route[0];
  return route.slice(1).flatMap((corner, i) => {
    const [start, end] = corner.bend > 0 ? bendAt(route, i + 1) : [corner, corner];
    const line = steps(at, start).map((t) => mix(at, start, t));
    at = end;
    return [...line, ...steps(start, end).map((t) => mix(mix(start, corner, t), mix(corner, end, t), t))];
  });
}

const holds = (box, { x, y }) => Math.abs(x - box.x) < box.width / 2 && Math.abs(y - box.y) < box.height / 2;
const overlap = (a, b) => holds({ ...a, width: a.width + b.width, height: a.height + b.height }, b);

describe.each(LATTICES)('the drawing of %s, %s', (of, kind) => {
  const drawings = BOXES.map((box) => ({ box, ...drawn(of, kind, box) }));

  test('keeps the rules of an honest lattice', () => {
    for (const { box, diagram, nodes, routes } of drawings) {
      const texts = nodes.map(({ face }) => face?.lines.filter(({ role }) => role !== 'mark').map(({ text }) => text));
      expect(
        texts.filter((lines) => !lines?.length),
        'blank nodes',
      ).toEqual([]);
      expect(new Set(texts.map(String)).size, 'nodes told apart').toBe(nodes.length);
      expect(
        nodes.filter((a) => nodes.some((b) => a !== b && overlap(a, b))),
        'overlaps',
      ).toEqual([]);
      const outside = ({ x, y, width, height }) =>
        Math.abs(x - box.x / 2) > (box.x - width) / 2 || Math.abs(y - box.y / 2) > (box.y - height) / 2;
      expect(nodes.filter(outside), 'clipped nodes').toEqual([]);

      const crossing = diagram.edges.filter((ends, e) => {
        const points = pointsAlong(routes[e]);
        return nodes.some((node, i) => !ends.includes(i) && points.some((point) => holds(node, point)));
      });
      expect(crossing, 'edges across a label').toEqual([]);
      expect(diagram.edges.filter(([lower, upper]) => nodes[lower].y <= nodes[upper].y)).toEqual([]);

      // Read from the bottom up, two nodes that each stand alone at their height look like a chain.
      const isAlone = (i) => nodes.every((other, j) => j === i || Math.abs(other.y - nodes[i].y) > 1);
      const upwards = [...nodes.keys()].sort((i, j) => nodes[j].y - nodes[i].y);
      const within = (i, j) => diagram.nodes[i].elements.every((x) => diagram.nodes[j].elements.includes(x));
      const stacked = upwards.filter(
        (j, k) => k > 0 && isAlone(j) && isAlone(upwards[k - 1]) && !within(upwards[k - 1], j),
      );
      expect(stacked, 'incomparable nodes stacked').toEqual([]);
    }
  });
});

test('a row with no room for labels is reported, and gets them by zooming', () => {
  expect(drawn('Z2^5', 'subgroups', BOXES[1]).dotted.map(({ members }) => members.length)).toEqual([155, 155]);
  expect(drawn('Z2^5', 'subgroups', { x: 7000, y: 5200 }).dotted).toEqual([]);
});
