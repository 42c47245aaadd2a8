import type { Subgroup } from '../../algebra/group/closure';
import type { Group } from '../../algebra/group/group';
import type { Algebra } from '../../algebra/identity/algebra';
import type { Dihedral } from '../../algebra/identity/dihedral';
import { chooseMethod } from '../../algebra/identity/method';
import { asRing } from '../../algebra/identity/ring';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';

export interface SeriesTerm {
  name: Prose;
  order: number;
  elements: Prose;
}

/** Which method a structure gets, and why. */
export interface MethodReport {
  title: string;
  /** Where Polach's thesis has it. */
  source?: string;
  reason: Prose;
  series?: { title: string; terms: SeriesTerm[] };
}

export const ORBIT_METHOD: MethodReport = {
  title: 'Orbits and random members',
  reason:
    'The near-ring is too large to tabulate. Random members are tried first. Then the identity is taken one point of $Γ$ at a time, where it depends only on the orbits of a few points. If those are too large as well, it stays undecided.',
};

function seriesOf(isRing: boolean, group: Group, series: readonly Subgroup[], say: Wording): MethodReport['series'] {
  const name = (i: number): Prose => (isRing ? (i === 0 ? 'R' : `R^{${i + 1}}`) : `γ_{${i + 1}}`);
  return {
    title: isRing ? 'Powers of the ring' : 'Lower central series',
    terms: series.map((term, i) => ({
      name: name(i),
      order: term.order,
      elements:
        i === 0 && term.order > 1
          ? 'all'
          : `$${term.order <= 2 ? say.set(term.sorted()) : say.span(group.generatorsOf(term.elements))}$`,
    })),
  };
}

function dihedralReason({ n, even, odd, a, b }: Dihedral, { element }: Wording): Prose {
  const found = `The element $a = ${element(a)}$ has order ${n}, and the other ${n} elements, such as $b = ${element(b)}$, have order 2. So this is $D_{${n}}$, of order ${2 * n}.`;
  return even === 1
    ? `${found} As ${n} is odd, an identity comes down to polynomials in signs.`
    : `${found} It embeds in the product of its quotients $D_{${even}}$, which is nilpotent, and $D_{${odd}}$. An identity must hold in both.`;
}

function searchReason(algebra: Algebra, group: Group | undefined, series?: readonly Subgroup[]): Prose {
  const stop = series && counted(series.at(-1)!.order, 'element');
  if (asRing(algebra)) return `The powers of the ring stop at ${stop}, so it is not nilpotent.`;
  if (stop) return `The lower central series stops at ${stop}, so the group is not nilpotent, and it is not dihedral.`;
  return `The faster methods need a group or a ring, and this ${group ? 'near-ring is not a ring' : 'semigroup is not a group'}.`;
}

export function methodReport(algebra: Algebra, say: Wording): MethodReport {
  const method = chooseMethod(algebra);
  const series =
    method.series && algebra.group && seriesOf(asRing(algebra) !== null, algebra.group, method.series, say);
  switch (method.name) {
    case 'nilpotent-group':
      return {
        title: 'Nilpotent group',
        source: 'Theorem 2.6',
        reason: `The lower central series ends after ${counted(method.degree, 'step')}. So a counterexample, if there is one, needs at most ${counted(method.degree, 'variable')} away from the neutral element.`,
        series,
      };
    case 'dihedral-group':
      return { title: 'Dihedral group', source: 'Theorem 2.7', reason: dihedralReason(method.dihedral, say) };
    case 'nilpotent-ring':
      return {
        title: 'Nilpotent ring',
        source: 'Proposition 3.3',
        reason: `Addition is abelian, both distributive laws hold, and every product of ${counted(method.degree + 1, 'element')} is zero. So a term multiplies out to few monomials.`,
        series,
      };
    case 'search':
      return {
        title: 'Exhaustive search',
        reason: `${searchReason(algebra, algebra.group, method.series)} Likely counterexamples are tried first, and then every assignment.`,
        series,
      };
  }
}
