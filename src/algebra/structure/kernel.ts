import type { Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { addMaps, constantMap, keyOf, type Values } from '../group/maps';
import { perObject } from '../lazy';
import { Chain } from '../maps/chain';
import { ZERO } from '../maps/term';
import { product } from '../numbers';
import { silent, type Progress } from '../progress';
import { seededRandom } from '../random';
import { basePoints, copyOf, differenceOf, generatorsOf, randomMember } from './chains';

/** A condition that picks out a subgroup K of the members: it gives one number to each coset h + K. */
export type Reading = (h: Values) => number;

/** For each element x of Γ, the first element of x + A. */
export const cosetLabels = perObject((subgroup: Subgroup): Int32Array => {
  const { ambient } = subgroup;
  const labels = new Int32Array(ambient.order).fill(-1);
  for (let x = 0; x < ambient.order; x++)
    if (labels[x] < 0) for (const a of subgroup.elements) labels[ambient.add(x, a)] = x;
  return labels;
});

/** The condition h(γ) ∈ A. */
export function valueIn(subgroup: Subgroup, gamma: number): Reading {
  const labels = cosetLabels(subgroup);
  return (h) => labels[h[gamma]];
}

/** One member for each number that a reading gives on the group that some members generate. */
export class Transversal {
  readonly members: Map<number, Values>;
  private readonly generators: Values[] = [];
  private readonly group: Group;
  private readonly read: Reading;

  constructor(group: Group, width: number, read: Reading) {
    const zero = constantMap(width, group.zero);
    this.group = group;
    this.read = read;
    this.members = new Map([[read(zero), zero]]);
  }

  adjoin(generator: Values): void {
    const { group, members, generators, read } = this;
    generators.push(generator);
    const sum = new Uint16Array(generator.length);
    let old = members.size;
    for (const member of members.values())
      for (const g of old-- > 0 ? [generator] : generators) {
        for (let i = 0; i < sum.length; i++) sum[i] = group.add(g[i], member[i]);
        if (!members.has(read(sum))) members.set(read(sum), sum.slice());
      }
  }

  /** −t + h for the kept t with h's number, which meets the condition, or null if there is no such t. */
  reduce(h: Values): Values | null {
    const t = this.members.get(this.read(h));
    return t ? differenceOf(this.group, t, h) : null;
  }
}

/** The members of one level of a chain, by their values there. */
export function levelOf(chain: Chain, position: number): Map<number, Values> {
  const level = new Transversal(chain.group, chain.width, (h) => h[position]);
  for (const { values } of chain.generatorsAt(position)) level.adjoin(values);
  return level.members;
}

/**
 * The members of H that meet all the conditions. It builds a chain of H whose first levels are the conditions, so that
 * the rest is the answer. Random members fill it, and |H| says for certain when it is full.
 */
export function kernel(chain: Chain, readings: readonly Reading[], progress: Progress = silent): Chain {
  const { group, width } = chain;
  const [generators, zero] = [generatorsOf(chain), constantMap(width, group.zero)];
  const levels = readings
    .filter((read) => generators.some((g) => read(g) !== read(zero)))
    .map((read) => new Transversal(group, width, read));
  if (levels.length === 0) return copyOf(chain);
  const [rest, order, random] = [new Chain(group, width), chain.order(), seededRandom(1)];
  const sift = (h: Values): void => {
    for (const level of levels) {
      const reduced = level.reduce(h);
      if (!reduced) level.adjoin(h);
      h = reduced ?? level.reduce(h)!;
    }
    rest.insert({ values: h, term: ZERO });
  };
  while (rest.order() * product(levels.map(({ members }) => members.size)) < order) {
    progress('Cutting out a kernel');
    sift(randomMember(chain, random));
  }
  return rest;
}

/** Sends h to the least member of h + K in dictionary order, where K is the part of the chain from a level on. */
export function cosetRepresentative(chain: Chain): (h: Values, from?: number) => Values {
  const { group } = chain;
  const levels = basePoints(chain).map((point) => ({ point, level: levelOf(chain, point) }));
  return (h, from = 0) =>
    levels.reduce((least, { point, level }) => {
      if (point < from) return least;
      const place = (value: number): number => group.add(least[point], value);
      const best = [...level.keys()].reduce((a, b) => (place(b) < place(a) ? b : a));
      return addMaps(group, least, level.get(best)!);
    }, h);
}

/** A text that depends on the subgroup alone, and not on how its chain was built: the least member with each leading value. */
export const fingerprintOf = perObject((chain: Chain): string => {
  const least = cosetRepresentative(chain);
  const keys = (point: number): string[] => [...levelOf(chain, point).values()].map((h) => keyOf(least(h, point + 1)));
  return basePoints(chain).flatMap(keys).sort().join('');
});
