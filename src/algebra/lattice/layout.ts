import { range } from '../numbers';
import { seededRandom } from '../random';

type Edge = readonly [number, number];

/** Both coordinates run from 0 to 1, with y = 0 at the bottom. */
export interface Point {
  x: number;
  y: number;
}

/** Past this many edges, sweeps alone order the rows. */
const POLISH_LIMIT = 220;

/**
 * Rows from the bottom up, by the length of the longest chain below a node. So each node covers one in the row below,
 * and a stack of single nodes is always a chain.
 */
function rowsOf(count: number, edges: readonly Edge[]): number[][] {
  const heights = new Array<number>(count).fill(0);
  for (let rose = true; rose;) {
    rose = false;
    for (const [lower, upper] of edges)
      if (heights[upper] <= heights[lower]) [heights[upper], rose] = [heights[lower] + 1, true];
  }
  return range(Math.max(...heights) + 1).map((height) => range(count).filter((node) => heights[node] === height));
}

class Drawing {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly rows: number[][];
  private readonly edges: readonly Edge[];
  private readonly incident: Edge[][];
  private readonly widest: number;

  constructor(rows: number[][], edges: readonly Edge[]) {
    const count = rows.flat().length;
    this.rows = rows;
    this.edges = edges;
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.widest = Math.max(...rows.map((row) => row.length));
    this.incident = range(count).map(() => []);
    for (const edge of edges) for (const end of edge) this.incident[end].push(edge);
    rows.forEach((row, height) => {
      for (const node of row) this.y[node] = rows.length === 1 ? 0.5 : height / (rows.length - 1);
      this.spread(row);
    });
  }

  /** Evenly about the middle; a shorter row is narrower, but less than in proportion. */
  spread(row: readonly number[]): void {
    const step = (row.length / this.widest) ** 0.35 / row.length;
    row.forEach((node, i) => (this.x[node] = 0.5 + (i - (row.length - 1) / 2) * step));
  }

  /** Sorts each row by the mean position of its neighbours below, and then by those above. */
  sweep(): void {
    for (const [side, rows] of [this.rows, this.rows.toReversed()].entries())
      for (const row of rows) {
        const centres = new Map<number, number>();
        for (const node of row) {
          const others = this.incident[node].filter((edge) => edge[side] !== node);
          centres.set(node, others.reduce((sum, edge) => sum + this.x[edge[side]], 0) / others.length || this.x[node]);
        }
        this.spread(row.sort((a, b) => centres.get(a)! - centres.get(b)!));
      }
  }

  /** Swaps neighbours in a row while that helps, and then slides nodes off the edges that pass through them. */
  polish(): void {
    const { x } = this;
    for (let round = 0, improved = true; improved && round < 4; round++) {
      improved = false;
      for (const row of this.rows)
        for (let i = 0; i + 1 < row.length; i++) {
          const [a, b] = [row[i], row[i + 1]];
          const before = this.costAt(a) + this.costAt(b);
          [x[a], x[b]] = [x[b], x[a]];
          if (this.costAt(a) + this.costAt(b) < before - 1e-9) [row[i], row[i + 1], improved] = [b, a, true];
          else [x[a], x[b]] = [x[b], x[a]];
        }
    }
    for (const row of this.rows.slice(1, -1))
      for (const node of row.filter((node) => this.edges.some((edge) => this.hides(edge, node)))) {
        const reach = row.length === 1 ? 0.3 : Math.abs(x[row[1]] - x[row[0]]) / 5;
        const costs = [0, 1, -1, 0.5, -0.5].map((shift) => x[node] + shift * reach);
        const scored = costs.map((place) => ({ place: (x[node] = place), cost: this.costAt(node) }));
        x[node] = scored.reduce((best, option) => (option.cost < best.cost - 1e-9 ? option : best)).place;
      }
  }

  cost(): number {
    return this.rows.flat().reduce((sum, node) => sum + this.costAt(node), 0);
  }

  private xAt(edge: Edge, height: number): number {
    const { x, y } = this;
    return x[edge[0]] + ((x[edge[1]] - x[edge[0]]) * (height - y[edge[0]])) / (y[edge[1]] - y[edge[0]]);
  }

  private hides(edge: Edge, node: number): boolean {
    const { x, y } = this;
    if (y[node] <= y[edge[0]] || y[node] >= y[edge[1]]) return false;
    return Math.abs(this.xAt(edge, y[node]) - x[node]) < 0.3 / Math.max(this.widest, 4);
  }

  private cross(e: Edge, f: Edge): boolean {
    const { y } = this;
    const low = Math.max(y[e[0]], y[f[0]]);
    const high = Math.min(y[e[1]], y[f[1]]);
    return low < high && (this.xAt(e, low) - this.xAt(f, low)) * (this.xAt(e, high) - this.xAt(f, high)) < -1e-12;
  }

  /** What a node's place costs: crossings, edges that seem to end at a node they only pass, and a little for slant. */
  private costAt(node: number): number {
    let cost = 0;
    for (const edge of this.edges) if (this.hides(edge, node)) cost += 3;
    for (const edge of this.incident[node]) {
      cost += (this.x[edge[0]] - this.x[edge[1]]) ** 2;
      for (const other of this.edges) if (this.cross(edge, other)) cost++;
      for (let other = 0; other < this.x.length; other++) if (this.hides(edge, other)) cost += 3;
    }
    return cost;
  }
}

/** Places the nodes of a Hasse diagram with these edges, each from below to above. The same input gives the same drawing. */
export function layOut(count: number, edges: readonly Edge[]): Point[] {
  const random = seededRandom(1);
  const rows = rowsOf(count, edges);
  const attempts = Math.max(1, Math.min(8, Math.floor(12_000 / (edges.length ** 2 + 1))));
  const drawings = range(attempts).map((attempt) => {
    const shuffled = rows.map((row) => {
      const keys = new Map(row.map((node) => [node, attempt === 0 ? node : random(2 ** 30)]));
      return row.toSorted((a, b) => keys.get(a)! - keys.get(b)!);
    });
    const drawing = new Drawing(shuffled, edges);
    for (let i = 0; i < 5; i++) drawing.sweep();
    if (edges.length <= POLISH_LIMIT) drawing.polish();
    return { drawing, cost: attempts > 1 ? drawing.cost() : 0 };
  });
  const { x, y } = drawings.reduce((best, next) => (next.cost < best.cost - 1e-9 ? next : best)).drawing;
  return range(count).map((node) => ({ x: x[node], y: y[node] }));
}
