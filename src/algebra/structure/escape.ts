import { addMaps, constantMap, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { Chain } from '../maps/chain';
import { ZERO } from '../maps/term';
import { orbit } from '../n-group/n-group';
import { primeFactors } from '../numbers';
import type { Progress } from '../progress';
import type { Random } from '../random';
import { basePoints, chainOf, randomMember, restricted } from './chains';
import { demanded, type Demand } from './demands';
import { levelOf } from './kernel';
import type { Certainty, Whole } from './whole';

// Whether a subgroup I meets some demands for all h in N, without listing N. docs/structure.md has the proofs.

/** A demand that I does not meet, with the h that shows it and the member that I lacks. */
export interface Escape {
  demand: Demand;
  h: Values;
  missing: Values;
}

/** The search, on the base points that decide whether a member of N lies in I. */
interface Search {
  whole: Whole;
  target: Chain;
  /** The subgroup that h runs through, with its generators. */
  over: Pick<Whole, 'chain' | 'summands'>;
  demands: readonly Demand[];
  points: readonly number[];
  /** The orbit of each of those points. */
  ranges: readonly (readonly number[])[];
  progress: Progress;
}

/** Spinning always gets this many look-ups, since it gives a proof. Past that it gets half of what sampling takes. */
const LEAST_SPIN = 4e6;
const BLOCK_SIZE = 1024;
/** −ln 2⁻⁶⁴, and room for a million tests behind one answer. */
const LOG_ODDS = 45 + 14;

function tried({ target }: Search, demand: Demand, members: readonly Values[], h: Values): Escape | null {
  const missing = demanded(demand, members, h);
  return target.has(missing) ? null : { demand, h, missing };
}

const choices = (lists: Demand['lists']): Values[][] =>
  lists.reduce((chosen: Values[][], list) => chosen.flatMap((some) => list.map((x) => [...some, x])), [[]]);

/**
 * The tables (i, y) ↦ f(i, y + hᵢ) of a demand f generate a group K. Those that enlarge K are few, and the others are
 * sums of them, so only those need testing. Gives null when the look-ups run out.
 */
function spin(search: Search, lookUps: number): Escape | 'proved' | null {
  const { whole, over, points, ranges } = search;
  const { group } = whole;
  const width = ranges.flat().length;
  const [spun, table] = [new Chain(group, width), new Uint16Array(width)];
  const zero = constantMap(group.order, group.zero);
  const queue = search.demands.flatMap((demand) =>
    choices(demand.lists).map((members) => ({ demand, members, before: zero, step: zero })),
  );
  let kept = 0;
  for (const { demand, members, before, step } of queue) {
    if ((lookUps -= width * (8 + kept / 4)) < 0) return null;
    const h = addMaps(group, step, before);
    let place = 0;
    points.forEach((point, i) => {
      for (const y of ranges[i]) table[place++] = demand.at(members, point, group.add(y, h[point]));
    });
    if (!spun.insert({ values: table, term: ZERO })) continue;
    kept++;
    const escape = tried(search, demand, members, h);
    if (escape) return escape;
    for (const summand of over.summands) queue.push({ demand, members, before: h, step: summand });
    // What is queued has to be paid for too, so a hopeless run ends early.
    if ((kept * (over.summands.length - 1) * width * (8 + kept / 4)) / 2 > lookUps) return null;
  }
  return 'proved';
}

/** A chain's levels merged into blocks, on N's base points. One row of each block adds up to a uniformly random member. */
function blocksOf(chain: Chain, base: readonly number[]) {
  const { group } = chain;
  const blocks: { from: number; rows: Values[] }[] = [];
  base.forEach((point, from) => {
    const level = [...levelOf(chain, point).values()].map((h) => restricted(h, base));
    const last = blocks.at(-1);
    if (!last || last.rows.length * level.length > BLOCK_SIZE) blocks.push({ from, rows: level });
    else last.rows = last.rows.flatMap((row) => level.map((next) => addMaps(group, next, row)));
  });
  return blocks.map(({ from, rows }) => {
    const cells = new Uint16Array(rows.length * base.length);
    rows.forEach((row, i) => cells.set(row, i * base.length));
    return { from, count: rows.length, stride: base.length, cells };
  });
}

const blocksOfWhole = perObject(({ chain }: Whole) => blocksOf(chain, basePoints(chain)));

/**
 * If a table fails for some h, it does for one h in L, where L bounds the length of a chain of subgroups in K. A random
 * sum of the demands fails with probability `share` at least, and the sum of its values at a random half of L/4 draws
 * then lies outside I with probability (1 − e^−¼)/2 at least.
 */
function samplingPlan({ ranges, demands }: Search): { batches: number; draws: number } {
  const length = ranges.reduce((sum, { length }) => sum + length * primeFactors(length).length, 0);
  const halvings = Math.max(...demands.map(({ lists }) => lists.filter((list) => list.length > 1).length));
  const share = 2 ** -(halvings + (demands.length > 1 ? 1 : 0));
  const batches = LOG_ODDS / -Math.log(1 - (share * (1 - Math.exp(-1 / 4))) / 2);
  return { batches: Math.ceil(batches), draws: Math.ceil(length / 4) };
}

function sample(search: Search, random: Random): Escape | 'bounded-error' {
  const { whole, over, target, demands, points, ranges, progress } = search;
  const { order, zero, table } = whole.group;
  const [{ batches, draws }, width, sums] = [samplingPlan(search), points.length, table.entries];
  const all = over === whole ? blocksOfWhole(whole) : blocksOf(over.chain, basePoints(whole.chain));
  const blocks = all.filter(({ from }) => from < width);
  const strong = points.flatMap((point) => target.generatorsAt(point).map(({ values }) => restricted(values, points)));
  const short = chainOf(whole.group, width, strong);
  const half = <Item>(items: readonly Item[]): readonly Item[] =>
    items.length === 1 ? items : items.filter(() => random(2) === 0);
  const randomSum = (list: readonly Values[]): Values =>
    half(list).reduce((sum, x) => addMaps(whole.group, sum, x), constantMap(order, zero));
  const [f, h, total] = [new Uint16Array(width * order), new Uint16Array(width), new Uint16Array(width)];
  for (let batch = 0; batch < batches; batch++) {
    progress('Testing random members', batch, batches);
    const chosen = half(demands).map((demand) => ({ demand, members: demand.lists.map(randomSum) }));
    f.fill(zero);
    for (const { demand, members } of chosen)
      for (let i = 0; i < width; i++)
        for (const y of ranges[i]) f[i * order + y] = sums[f[i * order + y] * order + demand.at(members, points[i], y)];
    total.fill(zero);
    for (let draw = 0, coins = 0; draw < draws; draw++, coins >>>= 1) {
      if (draw % 30 === 0) coins = random(2 ** 30);
      if (coins & 1) continue;
      for (let i = 0; i < width; i++) h[i] = zero;
      for (const { from, count, stride, cells } of blocks)
        for (let i = from, at = random(count) * stride; i < width; i++) h[i] = sums[cells[at + i] * order + h[i]];
      for (let i = 0; i < width; i++) total[i] = sums[total[i] * order + f[i * order + h[i]]];
    }
    if (short.has(total)) continue;
    for (;;) {
      const member = randomMember(over.chain, random);
      for (const { demand, members } of chosen) {
        const escape = tried(search, demand, members, member);
        if (escape) return escape;
      }
    }
  }
  return 'bounded-error';
}

/** A demand that the subgroup does not meet, or else how sure it is that it meets them all. */
export function findEscape(
  whole: Whole,
  target: Chain,
  all: readonly Demand[],
  random: Random,
  progress: Progress,
  over: Search['over'] = whole,
): Escape | Certainty {
  const base = basePoints(whole.chain);
  const isShort = (point: number): boolean => target.valuesAt(point).length < whole.chain.valuesAt(point).length;
  const points = base.slice(0, base.findLastIndex(isShort) + 1);
  const demands = all.filter(({ lists }) => lists.every((list) => list.length > 0));
  if (points.length === 0 || demands.length === 0) return 'proved';
  const ranges = points.map((point) => orbit(whole.nearRing, point).elements);
  const search = { whole, over, target, demands, points, ranges, progress };
  const { batches, draws } = samplingPlan(search);
  const sampling = (batches * draws * points.length * (2 + blocksOfWhole(whole).length / 2)) / 2;
  return spin(search, Math.max(LEAST_SPIN, sampling / 2)) ?? sample(search, random);
}
