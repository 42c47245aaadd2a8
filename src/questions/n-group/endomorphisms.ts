import { endomorphismGenerators } from '../../algebra/group/endomorphism-tree';
import { automorphismGroup, automorphisms, endomorphisms, withoutMaps } from '../../algebra/group/homomorphisms';
import { directFactors, factorRows, type Misfit } from '../../algebra/n-group/direct-product';
import { zeroMover } from '../../algebra/n-group/left-ideal';
import { actsByMultiples, type NGroup } from '../../algebra/n-group/n-group';
import { readChoice } from '../../language/text/literals';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { automorphismCount, endomorphismCount } from '../group/morphisms';
import { listQuestion, question, type Answer, type Context } from '../question';
import { anNGroup } from '../subjects';
import { searchTrace } from './endomorphism-search';

const COMMUTE =
  'An endomorphism of the group is an $N$-endomorphism once it commutes with the generators (Binder–Mayr, Proposition 9.1).';

function misfitReason({ group, maps }: NGroup, misfit: Misfit, say: Wording): Prose {
  const alpha = misfit.values;
  if (misfit.kind === 'sum') {
    const { a, b } = misfit;
    const sum = `α(${say.operand(a)} + ${say.operand(b)}) = ${say.element(alpha[group.add(a, b)])}`;
    return `$${sum}$ but $${say.at('α', a)} + ${say.at('α', b)} = ${say.element(group.add(alpha[a], alpha[b]))}$.`;
  }
  const [name, e, { x }] = [say.map(misfit.map), maps[misfit.map], misfit];
  return `$α(${say.at(name, x)}) = ${say.element(alpha[e[x]])}$ but $${name}(${say.at('α', x)}) = ${say.element(e[alpha[x]])}$.`;
}

export interface Reduction {
  factors: number[][];
  /** Row i is about the homomorphisms into factor i. */
  rows: { counts: [number, number]; fitting: number; misfit: { values: number[]; reason: Prose } | null }[];
  endomorphisms: string;
}

function reduction(nGroup: NGroup, { say }: Context): Answer<Reduction | null> {
  if (zeroMover(nGroup) >= 0)
    return { value: null, reason: 'The reduction needs a zero-symmetric $N$, and a generator moves zero.' };
  const factors = directFactors(nGroup);
  if (!factors) return { value: null, reason: '$Γ$ is not the direct sum of two proper $N$-normal subgroups.' };
  const rows = factorRows(nGroup, factors).map(({ misfit, ...row }) => ({
    ...row,
    misfit: misfit && { values: Array.from(misfit.values), reason: misfitReason(nGroup, misfit, say) },
  }));
  const endomorphisms = String(BigInt(rows[0].fitting) * BigInt(rows[1].fitting));
  return {
    value: { factors: factors.map((factor) => factor.sorted()), rows, endomorphisms },
    reason:
      'Each $N$-endomorphism of $H₁ ⊕ H₂$ is a matrix of $N$-homomorphisms between the factors (Binder–Mayr, Proposition 9.2). Not every matrix gives one, so each possible row was checked.',
  };
}

export const endomorphismQuestions = {
  'n-endomorphisms': listQuestion({
    of: anNGroup,
    summary: 'The endomorphisms of Γ that commute with all of N, each as its list of values',
    reason: COMMUTE,
    items: endomorphisms,
    count: (nGroup, context) =>
      endomorphismCount(actsByMultiples(nGroup) ? withoutMaps(nGroup.group) : nGroup, context),
  }),
  'n-automorphisms': listQuestion({
    of: anNGroup,
    summary: 'The automorphisms of Γ that commute with all of N, each as its list of values',
    reason: COMMUTE,
    items: automorphisms,
    count: automorphismCount,
  }),
  'n-endomorphism-generators': listQuestion({
    of: anNGroup,
    summary: 'A few N-endomorphisms whose products, with the identity, are all of them. Automorphisms come first',
    reason:
      'After generators of the $N$-automorphisms, a map is kept only if it is no product of earlier ones, going from large images to small.',
    items: endomorphismGenerators,
  }),
  'n-automorphism-generators': listQuestion({
    of: anNGroup,
    summary: 'A few N-automorphisms that generate all of them',
    reason: 'A map is kept only if it takes an $N$-generator of $Γ$ somewhere that the earlier ones cannot.',
    items: (nGroup: NGroup) => automorphismGroup(nGroup).generators,
  }),
  'direct-product-reduction': question({
    of: anNGroup,
    summary: 'Two N-normal subgroups whose direct sum is Γ, and the N-endomorphisms counted through them; or null',
    answer: reduction,
  }),
  'endomorphism-run': question({
    of: anNGroup,
    takes: 'KIND',
    internal: true,
    summary: 'The steps of the search for N-endomorphisms or N-automorphisms',
    answer: (nGroup, context) => ({
      value: searchTrace(
        nGroup,
        readChoice(context.args[0], ['endomorphisms', 'automorphisms']) === 'automorphisms',
        context,
      ),
    }),
  }),
};
