import type { Dealer } from './dealing';
import type { EndomorphismMonoid } from './endomorphism-monoid';
import { LeastInOrbit, type Symmetries } from './least-in-orbit';
import { Odometer } from './odometer';
import { OPEN, PartialMultiplication } from './partial-multiplication';

export interface SearchPlan {
  /** The points in the order of branching and of comparing. */
  points: readonly number[];
  /**
   * For a search that counts: the other points, which no image may hold. They stay open, and so do points that no longer
   * constrain each other, so that each result stands for many multiplications.
   */
  outside?: readonly number[];
  /** Whether a node can lead to anything wanted, given the candidates of all its open points. */
  promising?(pi: Int32Array, candidates: Int32Array): boolean;
  /** The endomorphisms that a point may have. */
  candidates(point: number): Int32Array;
  /** A group of automorphisms that keeps the candidates, without its identity. One π of each orbit is found. */
  symmetries: number[];
  /** Whether the results must come in dictionary order of the candidates. */
  ordered?: boolean;
  takes: Dealer;
  /** The nodes at this depth are the branches that are dealt out. */
  dealingDepth: number;
  /** Called now and then, also while nothing is found. */
  pulse?(): void;
}

/** A node of the search tree. */
interface Level {
  point: number;
  /** The position of the next candidate to try for the point. */
  next: number;
  assigned: number;
  waiting: number;
  /** The candidates for an open point b are `pool[bounds[2b] … bounds[2b + 1]]`. */
  pool: Int32Array;
  bounds: Int32Array;
  /** Whether every choice of candidates gives a result, so that nothing below needs checking. */
  free: boolean;
}

const PULSE_WORK = 20_000;

function conjugating(monoid: EndomorphismMonoid, pi: Int32Array, automorphisms: readonly number[]): Symmetries {
  const { order, values, ranks } = monoid;
  const alphas = Int32Array.from(automorphisms);
  const inverses = alphas.map((alpha) => monoid.inverse(alpha));
  return {
    count: alphas.length,
    source: (symmetry, x) => values[inverses[symmetry] * order + x],
    rank: (x) => ranks[pi[x]],
    compare: (symmetry, source, x) => pi[x] - monoid.composeThree(alphas[symmetry], pi[source], inverses[symmetry]),
  };
}

/** Backtracks over π: Γ → End(Γ). Each call of `next` moves to the next multiplication, which is then in `pi`. */
export class MultiplicationSearch {
  readonly pi: Int32Array;
  private readonly plan: SearchPlan;
  private readonly points: Int32Array;
  /** Those and the points outside. */
  private readonly allPoints: Int32Array;
  private readonly partial: PartialMultiplication;
  private readonly least: LeastInOrbit;
  private readonly odometer: Odometer;
  private readonly levels: Level[] = [];
  private depth = -1;
  private work = 0;
  /** The point that last ran out of candidates. It is likely to do so again, so it is looked at first. */
  private culprit = 0;

  constructor(monoid: EndomorphismMonoid, plan: SearchPlan) {
    this.plan = plan;
    this.points = Int32Array.from(plan.points);
    this.allPoints = Int32Array.from([...plan.points, ...(plan.outside ?? [])]);
    this.partial = new PartialMultiplication(monoid);
    this.pi = this.partial.pi;
    this.least = new LeastInOrbit(this.partial, this.points, conjugating(monoid, this.pi, plan.symmetries));
    this.odometer = new Odometer(this.pi);
    const root = this.level(0);
    const lists = Array.from(this.allPoints, plan.candidates);
    const starts = new Map<Int32Array, number>();
    let end = 0;
    for (const list of new Set(lists)) starts.set(list, (end += list.length) - list.length);
    root.pool = new Int32Array(end);
    for (const [list, start] of starts) root.pool.set(list, start);
    lists.forEach((list, i) =>
      root.bounds.set([starts.get(list)!, starts.get(list)! + list.length], 2 * this.allPoints[i]),
    );
    this.enter(root);
    if (lists.some((list) => list.length === 0)) this.depth = -1;
  }

  next(): boolean {
    const { partial, least, levels, odometer, points } = this;
    const { takes, dealingDepth, outside } = this.plan;
    while (this.depth >= 0) {
      if (++this.work > PULSE_WORK) {
        this.work = 0;
        this.plan.pulse?.();
      }
      if (odometer.wheels > 0 && odometer.turn()) return true;
      const level = levels[this.depth];
      if (level.next === level.bounds[2 * level.point + 1]) {
        this.depth--;
        continue;
      }
      partial.retract(level.assigned);
      least.retract(level.waiting);
      if (!partial.extend(level.point, level.pool[level.next++]) || !least.survives(level.assigned)) continue;
      const complete = partial.size === points.length;
      const dealing = this.depth === dealingDepth || (complete && this.depth < dealingDepth);
      if (dealing && !takes()) continue;
      if (complete && !outside) return true;
      const child = this.narrow(level);
      if (!child) continue;
      if (!complete && !(child.free && this.depth >= dealingDepth)) this.enter(child);
      else {
        if (!outside) odometer.start(points, child.pool, child.bounds);
        return true;
      }
    }
    return false;
  }

  /** Makes a new, ordered search without symmetries go on from this multiplication, which `next` then finds first. */
  seek(pi: ArrayLike<number>): void {
    for (;;) {
      const level = this.levels[this.depth];
      level.next = level.pool.indexOf(pi[level.point], level.next);
      this.partial.extend(level.point, pi[level.point]);
      if (this.partial.size === pi.length) return;
      level.next++;
      this.enter(this.narrow(level)!);
    }
  }

  /** The symmetries that keep the present result. */
  stabiliser(): number[] {
    return this.least.ties().map((symmetry) => this.plan.symmetries[symmetry]);
  }

  /** In a search that counts: the values that an open point of the present result may have. */
  choices(point: number): Int32Array {
    const { pool, bounds } = this.levels[this.depth + 1];
    return pool.subarray(bounds[2 * point], bounds[2 * point + 1]);
  }

  /** In a search that counts: whether all those choices go together, and bring no new value. */
  isFree(): boolean {
    return this.levels[this.depth + 1].free;
  }

  /** The share of the tree that lies behind, taking all branches of a node to be equally large. */
  share(): number {
    let [behind, width] = [0, 1];
    for (const { point, next, bounds } of this.levels.slice(0, this.depth + 1)) {
      width /= bounds[2 * point + 1] - bounds[2 * point];
      behind += width * Math.max(0, next - 1 - bounds[2 * point]);
    }
    return this.depth < 0 ? 1 : behind;
  }

  private level(depth: number): Level {
    return (this.levels[depth] ??= {
      point: 0,
      next: 0,
      assigned: 0,
      waiting: 0,
      pool: new Int32Array(0),
      bounds: new Int32Array(2 * this.pi.length),
      free: false,
    });
  }

  /** The node below, with the candidates that are still consistent, or null if an open point is left with none. */
  private narrow({ pool, bounds }: Level): Level | null {
    const { partial, pi, allPoints: points } = this;
    const child = this.level(this.depth + 1);
    let end = 0;
    child.free = true;
    for (let i = 0; i < points.length; i++) {
      const b = i < points.length - this.culprit ? i + this.culprit : i + this.culprit - points.length;
      if (pi[b] !== OPEN) continue;
      const from = bounds[2 * b];
      const to = bounds[2 * b + 1];
      if (end + to - from > child.pool.length) {
        const larger = new Int32Array(2 * (end + to - from));
        larger.set(child.pool);
        child.pool = larger;
      }
      child.bounds[2 * b] = end;
      for (let at = from; at < to; at++) {
        const outcome = partial.probe(b, pool[at]);
        if (outcome !== 'fails') child.pool[end++] = pool[at];
        if (outcome === 'spreads') child.free = false;
      }
      this.work += to - from;
      if (end === child.bounds[2 * b]) {
        this.culprit = b;
        return null;
      }
      child.bounds[2 * b + 1] = end;
      if (this.least.waitsAt(b)) child.free = false;
    }
    return this.plan.promising?.(pi, child.pool.subarray(0, end)) === false ? null : child;
  }

  /**
   * Goes down to a node and chooses its point. The one with the fewest candidates keeps the tree narrow, but the first
   * open one lets waiting comparisons go on.
   */
  private enter(level: Level): void {
    const { pi, points } = this;
    const { bounds } = level;
    let first = OPEN;
    let tightest = OPEN;
    let fewest = Infinity;
    let comparing = false;
    for (let i = 0; i < points.length; i++) {
      const b = points[i];
      if (pi[b] !== OPEN) continue;
      if (first === OPEN) first = b;
      const count = bounds[2 * b + 1] - bounds[2 * b];
      if (count < fewest) {
        tightest = b;
        fewest = count;
      }
      comparing ||= this.least.waitsAt(b);
    }
    const worthIt = !comparing || 2 * fewest <= bounds[2 * first + 1] - bounds[2 * first];
    const point = fewest === 1 || (worthIt && !this.plan.ordered) ? tightest : first;
    level.point = point;
    level.next = bounds[2 * point];
    level.assigned = this.partial.size;
    level.waiting = this.least.size;
    this.depth++;
  }
}
