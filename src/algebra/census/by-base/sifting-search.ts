import { automorphismGroup, withoutMaps } from '../../group/homomorphisms';
import { tabulate, type Table } from '../../table/table';
import type { Dealer } from '../dealing';
import { LeastInOrbit } from '../least-in-orbit';
import { OPEN } from '../partial-multiplication';
import { Growing } from './growing';
import type { Moves } from './moves';
import type { PartialImages } from './partial-images';

/** A node sifts the values of a point for all the nodes below it, once this many of them have asked. */
const SIFT_AFTER = 3;

/** An isomorphism class of near-rings, by one of its members. */
export interface FoundClass {
  /** The multiplication. Call it before the search goes on. */
  times(): Table;
  automorphisms: number;
  /** The number of multiplications on the group that lie in the class. */
  members: number;
}

export interface Run {
  takes: Dealer;
  /** Called now and then, also while nothing is found. */
  pulse?(): void;
}

interface Plan {
  partial: PartialImages;
  /** The points, in the order of branching and of comparing. */
  points: readonly number[];
  /** The endomorphisms that a point may have, by their images of the base. */
  valuesOf(point: number): Growing;
  /** They must carry those values along, and hold every isomorphism between two results. */
  moves: Moves;
  /** The nodes at this depth are the branches that are dealt out. */
  dealingDepth: number;
}

interface Level {
  /** How many points have a value here. */
  size: number;
  lists: Growing[];
  /** For each point, how many nodes below have asked for its values. At `SIFT_AFTER` its list holds them. */
  asked: Uint8Array;
}

/**
 * Completes a partial π in every way, up to the moves. A point may start with a million values, so a node sifts those
 * of a point only when they are wanted, and from the nearest node above that has done so.
 */
export function* completions(plan: Plan, { takes, pulse }: Run): Generator<FoundClass> {
  const { partial, moves, dealingDepth } = plan;
  const valuesOf = moves.spread(plan.valuesOf);
  const { maps, pi, images, width } = partial;
  const { order } = maps.group;
  const points = Int32Array.from(plan.points.filter((x) => pi[x] === OPEN));
  const least = new LeastInOrbit(partial, points, moves.actingOn(partial));
  const levels: Level[] = [];

  function offered(depth: number, x: number): Growing {
    if (depth < 0) return valuesOf(x);
    const { asked, lists } = levels[depth];
    if (asked[x] === SIFT_AFTER) return lists[x];
    return ++asked[x] === SIFT_AFTER ? sifted(depth, x) : offered(depth - 1, x);
  }

  function sifted(depth: number, x: number): Growing {
    const { size, lists } = levels[depth];
    const wider = offered(depth - 1, x);
    const then = partial.earlier(size);
    const list = (lists[x] ??= new Growing());
    list.length = 0;
    for (let at = 0; at < wider.length; at += width) {
      if (!then.extend(x, wider.items, at)) continue;
      then.retract(size);
      list.append(wider.items, at, width);
    }
    return list;
  }

  /** The point that last had no value left. It is likely to have none again, so each node looks at it first. */
  let culprit = maps.base[0];

  function isStuck(depth: number, x: number): boolean {
    const { size } = partial;
    const { items, length } = offered(depth - 1, x);
    let at = 0;
    while (at < length && !partial.extend(x, items, at)) at += width;
    partial.retract(size);
    return at === length;
  }

  const groupAutomorphisms = Number(automorphismGroup(withoutMaps(maps.group)).order);
  const times = (): Table => tabulate(order, (a, b) => maps.apply(images, b * width, a));
  const found = (automorphisms: number): FoundClass => ({
    times,
    automorphisms,
    members: groupAutomorphisms / automorphisms,
  });

  function* descend(depth: number, from: number): Generator<FoundClass> {
    const level = (levels[depth] ??= { size: 0, lists: [], asked: new Uint8Array(order) });
    level.size = partial.size;
    level.asked.fill(0);
    pulse?.();
    while (pi[points[from]] !== OPEN) from++;
    const [point, waiting] = [points[from], least.size];
    // The numbering of the dealt branches must not depend on what this run has seen.
    if (depth > dealingDepth && culprit !== point && pi[culprit] === OPEN && isStuck(depth, culprit)) return;
    const list = sifted(depth, point);
    if (list.length === 0) culprit = point;
    for (let at = 0; at < list.length; at += width) {
      partial.extend(point, list.items, at);
      const complete = partial.size === order;
      const isDealt = depth === dealingDepth || (complete && depth < dealingDepth);
      const goesOn = least.survives(level.size) && (!isDealt || takes());
      if (goesOn && complete) yield found(least.ties().length + 1);
      else if (goesOn) {
        partial.keep(point);
        yield* descend(depth + 1, from);
      }
      partial.retract(level.size);
      least.retract(waiting);
    }
  }
  if (points.length > 0) yield* descend(0, 0);
  else if (takes()) yield found(1);
}
