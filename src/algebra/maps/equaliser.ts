import type { Group } from '../group/group';
import { addMaps, constantMap, negateMap, type Values } from '../group/maps';
import { silent, type Progress } from '../progress';
import { Chain } from './chain';
import { ZERO } from './term';

/** φ(h) = ψ(h), for two homomorphisms from a subgroup of Γ^width into `target`. */
export interface Equation {
  target: Group;
  left(h: Values): number;
  right(h: Values): number;
}

/** The direct product of subgroups of Γ, given by their generators, one subgroup for each position. */
export function productChain(group: Group, factors: readonly (readonly number[])[]): Chain {
  const chain = new Chain(group, factors.length);
  const unit = (position: number, g: number) => ({
    values: constantMap(factors.length, group.zero).with(position, g),
    term: ZERO,
  });
  chain.addStrongGenerators(factors.flatMap((generators, position) => generators.map((g) => unit(position, g))));
  return chain;
}

/**
 * Shrinks the chain's H to the subgroup K on which the equation holds. The key −φ(h) + ψ(h) names the coset K + h. From
 * the last level up, a vector stays if a member r of the levels below has its key, and becomes the Schreier element h − r.
 */
export function equaliser(chain: Chain, { target, left, right }: Equation): Chain {
  const { group, width } = chain;
  const representatives = new Map([[target.zero, constantMap(width, group.zero)]]);
  // Adding a generator on the right moves a key in a way that depends only on φ and ψ there.
  const moves = new Map<number, { values: Values; before: number; after: number }>();
  for (let position = width - 1; position >= 0; position--) {
    const level = chain
      .generatorsAt(position)
      .map(({ values }) => ({ values, before: left(values), after: right(values) }));
    if (level.some(({ before, after }) => before !== after))
      chain.shrinkLevel(position, (h) => {
        const twin = representatives.get(target.difference(left(h), right(h)));
        return twin ? addMaps(group, h, negateMap(group, twin)) : null;
      });
    const known = moves.size;
    for (const move of level) moves.set(move.before * target.order + move.after, move);
    for (const [key, h] of moves.size > known ? representatives : [])
      for (const { values, before, after } of moves.values()) {
        const next = target.add(target.difference(before, key), after);
        if (!representatives.has(next)) representatives.set(next, addMaps(group, h, values));
      }
  }
  return chain;
}

/** Shrinks the chain to the members that solve all the equations, and returns it. Its `inputs` are strong generators. */
export function cutOut(chain: Chain, equations: readonly Equation[], progress: Progress = silent): Chain {
  equations.forEach((equation, done) => {
    progress('Solving one equation at a time', done, equations.length);
    equaliser(chain, equation);
  });
  return chain;
}
