import { span, type Subgroup } from '../group/closure';
import type { Group } from '../group/group';
import { addMaps, constantMap, mapOf, type Values } from '../group/maps';
import { Chain } from '../maps/chain';
import { ZERO } from '../maps/term';
import { range } from '../numbers';
import { seededRandom, type Random } from '../random';

// Subgroups of Γ^width as complete stabiliser chains, and what is done with two of them.

/** The generators of every level, those of the first level first. */
export const generatorsOf = (chain: Chain): Values[] =>
  range(chain.width).flatMap((position) => chain.generatorsAt(position).map(({ values }) => values));

/** The positions at which the chain has a level. A member is known by its values there. */
export const basePoints = (chain: Chain): number[] =>
  range(chain.width).filter((position) => chain.valuesAt(position).length > 1);

/** The chain of vectors that are known to generate each of its levels. */
export function chainOf(group: Group, width: number, strongGenerators: readonly Values[]): Chain {
  const chain = new Chain(group, width);
  for (const values of strongGenerators) chain.insert({ values, term: ZERO });
  return chain;
}

export const copyOf = (chain: Chain): Chain => chainOf(chain.group, chain.width, generatorsOf(chain));

export const includes = (upper: Chain, lower: Chain): boolean => generatorsOf(lower).every((x) => upper.has(x));

/** Members of `upper` that generate it together with its subgroup `lower`. */
export function generatorsBeyond(upper: Chain, lower: Chain): Values[] {
  return range(upper.width).flatMap((position) => {
    if (upper.valuesAt(position).length === lower.valuesAt(position).length) return [];
    const reached = span(upper.group, lower.valuesAt(position));
    return upper.generatorsAt(position).flatMap(({ values }) => (reached.adjoin(values[position]) ? [values] : []));
  });
}

/** Hγ, the values that the members take at a point. */
export function valuesAtPoint(group: Group, generators: readonly Values[], gamma: number): Subgroup {
  const values = span(group, []);
  for (const h of generators) values.adjoin(h[gamma]);
  return values;
}

export const randomMember = (chain: Chain, random: Random): Values =>
  chain.randomValues(random, new Uint16Array(chain.width));

/** −a − b + a + b */
export function commutatorOf({ table: { size, entries }, negatives }: Group, a: Values, b: Values): Values {
  const values = new Uint16Array(a.length);
  for (let i = 0; i < a.length; i++)
    values[i] = entries[negatives[entries[b[i] * size + a[i]]] * size + entries[a[i] * size + b[i]]];
  return values;
}

/** −a + b */
export function differenceOf({ table: { size, entries }, negatives }: Group, a: Values, b: Values): Values {
  const values = new Uint16Array(a.length);
  for (let i = 0; i < a.length; i++) values[i] = entries[negatives[a[i]] * size + b[i]];
  return values;
}

export const multipleOf = (group: Group, k: number, a: Values): Values =>
  mapOf(a.length, (i) => group.multiple(k, a[i]));

export const isZero = ({ zero }: Group, a: Values): boolean => a.every((value) => value === zero);

/** The values at some points only, or at all of them in another order. */
export const restricted = (values: Values, points: readonly number[]): Values =>
  mapOf(points.length, (i) => values[points[i]]);

/**
 * The chain of a group whose order is known, from uniformly random members. Until the chain is complete, at most half
 * of the members sift, and the order says for certain when it is.
 */
function chainWithOrder(group: Group, width: number, order: bigint, draw: (random: Random) => Values): Chain {
  const [chain, random] = [new Chain(group, width), seededRandom(1)];
  while (chain.order() < order) chain.insert({ values: draw(random), term: ZERO });
  return chain;
}

/** The same subgroup, with its positions in the given order. */
export const reordered = (chain: Chain, points: readonly number[]): Chain =>
  chainWithOrder(chain.group, chain.width, chain.order(), (random) => restricted(randomMember(chain, random), points));

/**
 * A + B and A ∩ B for normal subgroups of one group, by Zassenhaus's method: the (a + b, a) form a group of order
 * |A|·|B| whose first half is the sum, and whose members with a zero first half are the intersection.
 */
export function sumAndIntersection(first: Chain, second: Chain): { sum: Chain; intersection: Chain } {
  const { group, width } = first;
  const both = chainWithOrder(group, 2 * width, first.order() * second.order(), (random) => {
    const [a, pair] = [randomMember(first, random), constantMap(2 * width, group.zero)];
    pair.set(addMaps(group, a, randomMember(second, random)));
    pair.set(a, width);
    return pair;
  });
  const half = (start: number): Chain =>
    chainOf(
      group,
      width,
      range(width).flatMap((i) => both.generatorsAt(start + i).map(({ values }) => values.slice(start, start + width))),
    );
  return { sum: half(0), intersection: half(width) };
}

/** A map on members that every subgroup of the kind being built has to be closed under. */
export type Operator = (x: Values) => Values;

type Relators = NonNullable<Parameters<Chain['insert']>[1]>;

/**
 * Grows a normal subgroup of ⟨normalisers⟩ until it holds the seeds, is normal again, and holds what the operators make
 * of each new generator. Every tail of the chain is then normal too, so the relators of the levels complete it. It ends
 * early at the order `ceiling`, which is harmless when that is the order of a group known to hold the result.
 */
export function closeNormally(
  chain: Chain,
  seeds: readonly Values[],
  normalisers: readonly Values[],
  operators: readonly Operator[],
  ceiling?: bigint,
): Chain {
  const { group } = chain;
  const relators: Relators = [];
  const fresh: Values[] = [];
  let full = false;
  const take = (values: Values): void => {
    const rest = full ? null : chain.insert({ values, term: ZERO }, relators);
    if (!rest) return;
    fresh.push(rest.values);
    full = ceiling !== undefined && chain.order() >= ceiling;
  };
  seeds.forEach(take);
  const scratch = new Uint16Array(chain.width);
  for (let next = 0; !full && (next < fresh.length || relators.length > 0);) {
    if (next === fresh.length) {
      relators.pop()!.write(scratch);
      take(scratch);
      continue;
    }
    const x = fresh[next++];
    for (const operator of operators) take(operator(x));
    if (!group.isAbelian()) for (const n of normalisers) take(commutatorOf(group, x, n));
  }
  return chain;
}
