import type { Point } from '../../../algebra/lattice/layout';
import type { Diagram } from '../../../questions/lattice';
import type { Detail, Face, NodeLabel } from './hasse-nodes';

/** A rectangle by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface Arrangement {
  /** The size of the text, in pixels. */
  em: number;
  /** In pixels from the top left. A node is a dot, with no face, only where no way of writing its row has room. */
  nodes: (Box & { face?: Face })[];
  /** The rows of dots, each with its members. */
  dotted: { y: number; members: number[] }[];
  /** The pixels that one unit of the diagram stands for. */
  unit: Point;
  /** The pixel that a height in the diagram comes to. */
  yOf(height: number): number;
}

/** In ems: the least space between two neighbours, between the lines of one row, and between two rows. */
const [BESIDE, BETWEEN_LINES, BETWEEN_ROWS] = [0.3, 0.35, 1.1];
/** In ems: what an edge takes that passes between two neighbours, and the most space between two rows. */
const [LANE, ROOMY] = [0.22, 5];
const DOT = 0.8;
/** Text shrinks by these factors before a row takes two lines, is written by its orders, or is left as dots. */
const SHRINKING = [1, 0.88, 0.78];

/** How a row is written. With several lines, its nodes take turns among them, so that none stands over a neighbour. */
interface Setting {
  detail?: Detail;
  lines: number;
  faces?: Face[];
  height: number;
}

const CHOICES: [Detail, lines: number][] = [
  ['full', 1],
  ['span', 1],
  ['type', 1],
  ['type', 2],
  ['order', 1],
  ['order', 2],
];

/** The least distance from each node to the next, such that those in one line keep clear of each other. */
function pitches(faces: readonly Face[], lines: number, lane: number): number[] {
  const apart = (i: number): number =>
    faces[i] && faces[i + lines] ? ((faces[i].width + faces[i + lines].width) / 2 + lane) / lines : 0;
  // An edge leaves a node straight up or down, so its middle must be clear of the nodes in the other lines.
  const clear = (i: number): number => (lines > 1 ? (Math.max(faces[i].width, faces[i + 1].width) + lane) / 2 : 0);
  return faces.slice(1).map((_, i) => Math.max(clear(i), ...Array.from({ length: lines }, (_, k) => apart(i - k))));
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The settings of a row that fit this width, from the most telling down to dots. */
function settingsOf(labels: readonly NodeLabel[], lane: number, width: number): Setting[] {
  const fitting = CHOICES.flatMap(([detail, lines]): Setting[] => {
    const faces = labels.flatMap((label) => label.faces[detail] ?? []);
    if (faces.length < labels.length || faces.length < 2 * lines - 1) return [];
    const needed = sum(pitches(faces, lines, lane)) + (faces[0].width + faces.at(-1)!.width) / 2 + 2 * lane;
    const height = lines * (Math.max(...faces.map((face) => face.height)) + BETWEEN_LINES) - BETWEEN_LINES;
    return needed <= width ? [{ detail, lines, faces, height }] : [];
  });
  return [...fitting, { lines: 1, height: DOT }];
}

/** For each row a setting. While they are too tall together, the tallest that can shrink gives way. */
function settle(options: readonly Setting[][], height: number): Setting[] {
  const chosen = options.map((settings) => settings[0]);
  const lower = (row: number, dots: boolean): Setting | undefined =>
    options[row].find((setting) => setting.height < chosen[row].height - 0.01 && (dots || setting.faces));
  while (sum(chosen.map((setting) => setting.height)) + (chosen.length - 1) * BETWEEN_ROWS > height) {
    const tallest = [...chosen.keys()].sort((a, b) => chosen[b].height - chosen[a].height);
    const row = tallest.find((row) => lower(row, false)) ?? tallest.find((row) => lower(row, true));
    if (row === undefined) break;
    chosen[row] = lower(row, false) ?? lower(row, true)!;
  }
  return chosen;
}

/** The places nearest to those wanted that keep the pitches and lie between two ends (pooling adjacent violators). */
function spreadOut(wanted: readonly number[], steps: readonly number[], first: number, last: number): number[] {
  const offsets = [0];
  for (const step of steps) offsets.push(offsets.at(-1)! + step);
  const pools: { mean: number; count: number }[] = [];
  wanted.forEach((x, i) => {
    let pool = { mean: x - offsets[i], count: 1 };
    while (pools.length > 0 && pools.at(-1)!.mean > pool.mean) {
      const { mean, count } = pools.pop()!;
      pool = { mean: (mean * count + pool.mean * pool.count) / (count + pool.count), count: count + pool.count };
    }
    pools.push(pool);
  });
  return pools
    .flatMap(({ mean, count }) => new Array<number>(count).fill(mean))
    .map((start, i) => Math.min(Math.max(start, first), last - offsets.at(-1)!) + offsets[i]);
}

interface Row {
  y: number;
  members: number[];
  /** The space between two neighbours, with their share of the edges that pass. */
  lane: number;
}

function rowsOf({ nodes, edges }: Diagram): Row[] {
  return [...new Set(nodes.map(({ y }) => y))]
    .sort((a, b) => b - a)
    .map((y) => {
      const members = [...nodes.keys()].filter((i) => nodes[i].y === y).sort((i, j) => nodes[i].x - nodes[j].x);
      const passing = edges.filter(([lower, upper]) => nodes[lower].y < y && y < nodes[upper].y).length;
      return { y, members, lane: BESIDE + LANE * Math.min(6, Math.ceil(passing / (members.length + 1))) };
    });
}

/** What the reader loses by a setting, if it is worth smaller text to avoid. */
const lossOf = ({ detail, lines }: Setting): number => (!detail ? 100 : (detail === 'order' ? 3 : 0) + lines - 1);

/** The largest text among those that lose least. */
function chooseText(rows: readonly Row[], labels: readonly NodeLabel[], box: Point, largest: number) {
  const tried = SHRINKING.map((factor) => {
    const em = largest * factor;
    const options = rows.map(({ members, lane }) =>
      settingsOf(
        members.map((i) => labels[i]),
        lane,
        box.x / em,
      ),
    );
    const settings = settle(options, box.y / em - 0.5);
    return { em, settings, loss: sum(settings.map(lossOf)) };
  });
  return tried.reduce((best, next) => (next.loss < best.loss ? next : best));
}

/** Sets a diagram in a box of pixels, with text of at most `largest` pixels. A small one does not stretch to fill it. */
export function arrange(diagram: Diagram, labels: readonly NodeLabel[], box: Point, largest: number): Arrangement {
  const rows = rowsOf(diagram);
  const { em, settings } = chooseText(rows, labels, box, largest);
  const written = sum(settings.map(({ height }) => height));
  const between = Math.min(ROOMY, (box.y / em - 0.5 - written) / Math.max(1, rows.length - 1));
  const widest = Math.max(...rows.map(({ members }) => members.length));
  const broadest = Math.max(5.5, ...labels.map(({ faces }) => faces.full.width));
  const across = Math.max(0, Math.min(box.x - em, Math.max(widest, 2) * (broadest + 2) * em));

  const nodes: Arrangement['nodes'] = [];
  const middles: number[] = [];
  let top = (box.y / em - written - between * (rows.length - 1)) / 2;
  rows.forEach(({ members, lane }, r) => {
    const { faces, lines, height } = settings[r];
    const wanted = members.map((i) => (box.x / 2 + (diagram.nodes[i].x - 0.5) * across) / em);
    const xs = faces
      ? spreadOut(
          wanted,
          pitches(faces, lines, lane),
          faces[0].width / 2 + lane,
          box.x / em - faces.at(-1)!.width / 2 - lane,
        )
      : wanted;
    const dot = Math.max(3 / em, Math.min(DOT, ...xs.slice(1).map((x, k) => 0.8 * (x - xs[k]))));
    const lineHeight = (height + BETWEEN_LINES) / lines;
    members.forEach((i, k) => {
      const y = top + (k % lines) * lineHeight + (lineHeight - BETWEEN_LINES) / 2;
      const face = faces?.[k];
      nodes[i] = {
        x: xs[k] * em,
        y: y * em,
        width: (face?.width ?? dot) * em,
        height: (face?.height ?? dot) * em,
        face,
      };
    });
    middles.push((top + height / 2) * em);
    top += height + between;
  });

  function yOf(height: number): number {
    if (rows.length === 1) return middles[0];
    const r = Math.max(1, rows.findLastIndex(({ y }, r) => r < rows.length - 1 && y > height) + 1);
    return middles[r - 1] + ((middles[r] - middles[r - 1]) * (rows[r - 1].y - height)) / (rows[r - 1].y - rows[r].y);
  }
  const dotted = rows.flatMap(({ members }, r) => (settings[r].faces ? [] : { y: middles[r], members }));
  return { em, nodes, dotted, unit: { x: across, y: middles.at(-1)! - middles[0] }, yOf };
}
