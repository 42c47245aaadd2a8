import { Group } from '../../algebra/group/group';
import { typeName } from '../../algebra/group/recognise';
import { basisUnder, extendFrom } from '../../algebra/maps/centralizer';
import { nonZeroOrbits, type FixedPointFreeGroup } from '../../algebra/maps/fixed-point-free';
import { fixedPointFreeGroups } from '../../algebra/maps/fixed-point-free-search';
import { tabulate } from '../../algebra/table/table';
import { readElements } from '../../language/text/elements';
import { readEndomorphism } from '../../language/expression/forms/maps';
import { readString } from '../../language/text/literals';
import { counted } from '../../language/prose/prose';
import { Source } from '../../language/text/source';
import { question } from '../question';
import { anyGroup } from '../subjects';
import { readFixedPointFree } from './target';

export interface FixedPointFreeData {
  order: number;
  /** Its isomorphism type, where that has a familiar name. */
  type: string | null;
  /** At least one; for the trivial group it is the identity. */
  generators: number[][];
  /** The orbits on the non-zero elements, each starting with its representative. */
  orbits: number[][];
}

function describe(group: Group, symmetries: FixedPointFreeGroup): FixedPointFreeData {
  const { elements, generators } = symmetries;
  const probe = group.generators()[0] ?? group.zero;
  const numbers = new Map(elements.map((alpha, i) => [alpha[probe], i]));
  const abstract = new Group(tabulate(elements.length, (a, b) => numbers.get(elements[a][elements[b][probe]])!));
  return {
    order: elements.length,
    type: typeName(abstract),
    generators: (generators.length > 0 ? generators : elements).map((alpha) => Array.from(alpha)),
    orbits: nonZeroOrbits(group, symmetries),
  };
}

export const centralizerQuestions = {
  'fixed-point-free-groups': question({
    of: anyGroup,
    summary:
      'The fixed-point-free groups of automorphisms up to conjugacy, each with its order, type, generators and orbits. `complete` says whether the list is proved to be whole',
    answer(group, { progress }) {
      const { groups, complete } = fixedPointFreeGroups(group, progress);
      const reason = complete
        ? 'Every fixed-point-free group of automorphisms is conjugate to one of these.'
        : 'There are too many automorphisms to try them all, so these came from a random search and there may be others.';
      return { value: groups.map((symmetries) => describe(group, symmetries)), complete, reason };
    },
  }),
  'fixed-point-free-group': question({
    of: anyGroup,
    takes: 'AUTOMORPHISM, …',
    summary: 'The order, type and orbits of the fixed-point-free group that some automorphisms generate',
    answer: (group, { args }) => ({ value: describe(group, readFixedPointFree(args, group)) }),
  }),
  'read-endomorphism': question({
    of: anyGroup,
    takes: 'TEXT',
    internal: true,
    summary: 'The values of an endomorphism as typed. An error points into that text',
    answer: (group, { args }) => ({ value: Array.from(readEndomorphism(Source.of(readString(args[0])), group)) }),
  }),
  'extend-by-symmetry': question({
    of: anyGroup,
    takes: 'VALUES, AUTOMORPHISM, …',
    summary:
      'The map that fixes zero, commutes with a fixed-point-free group, and takes these values at the least elements of its non-zero orbits',
    answer(group, { args: [list, ...automorphisms] }) {
      const basis = basisUnder(group, readFixedPointFree(automorphisms, group).generators);
      const values = readElements(list, group.names);
      const needed = basis.sources.length - 1;
      if (values.length !== needed)
        list.refuse(`Expected ${counted(needed, 'value')}, one for each non-zero orbit, but found ${values.length}.`);
      return {
        value: Array.from(extendFrom(basis, values.toSpliced(basis.sources.indexOf(group.zero), 0, group.zero))),
        reason:
          'Each non-zero element is $α(γ)$ for just one $α ∈ D$ and one representative $γ$, and goes to $α(f(γ))$ (Binder–Mayr, Theorem 8.2).',
      };
    },
  }),
};
