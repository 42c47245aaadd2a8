import { normalRules } from '../../algebra/group/subgroups';
import { zeroSymmetricSubgroups } from '../../algebra/n-group/left-ideal';
import { nSubgroups } from '../../algebra/n-group/n-group';
import { nNormalSubgroups } from '../../algebra/n-group/n-normal';
import { nearRingLattices } from '../near-ring/lattices';
import { aGroup, anNGroup } from '../subjects';
import { latticeKind } from './kind';

export const LATTICES = {
  subgroups: latticeKind({
    of: aGroup,
    summary: 'The subgroups',
    reason: 'Every subgroup is a join of cyclic ones, and each join is built once.',
    system: (group) => ({ group, rules: {} }),
  }),
  'normal-subgroups': latticeKind({
    of: aGroup,
    summary: 'The normal subgroups',
    reason: 'Every normal subgroup is a sum of normal closures of single elements, and each sum is built once.',
    system: (group) => ({ group, rules: normalRules(group) }),
  }),
  'n-subgroups': latticeKind({
    of: anNGroup,
    summary: 'The N-subgroups: the subgroups H with NH ⊆ H',
    reason: 'A subgroup is an $N$-subgroup once each generator maps it into itself (Binder–Mayr, Proposition 3.2).',
    system: nSubgroups,
  }),
  'n0-subgroups': latticeKind({
    of: anNGroup,
    summary: 'The N₀-subgroups: the subgroups that the members of N which fix zero map into themselves',
    reason:
      'A subgroup is an $N₀$-subgroup when it holds the orbit under $N₀$ of each of its elements, and the generators of $N$ give those orbits (Binder–Mayr, Corollary 7.2).',
    system: zeroSymmetricSubgroups,
  }),
  'n-normal-subgroups': latticeKind({
    of: anNGroup,
    summary: 'The N-normal subgroups: the kernels of N-homomorphisms, or congruences',
    reason:
      'These are the $N$-normal subgroups. A normal subgroup $H$ is one if each generator $f$ sends every coset into a single coset: $−f(γ) + f(γ + η) ∈ H$ for all $γ$ and all $η ∈ H$ (Binder–Mayr, Proposition 5.2).',
    system: nNormalSubgroups,
  }),
  ...nearRingLattices,
};

export type LatticeName = keyof typeof LATTICES;
