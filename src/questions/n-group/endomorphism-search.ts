import { searchEndomorphisms, type Attempt } from '../../algebra/group/endomorphism-tree';
import { UNSET } from '../../algebra/group/partial-homomorphism';
import type { NGroup } from '../../algebra/n-group/n-group';
import { counted, type Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import type { Context } from '../question';
import { record, type Trace } from '../trace';

/** One node of the search tree. Its parent is the last node before it that is one level up. */
export interface SearchNode {
  depth: number;
  point: number;
  image: number;
  outcome: Attempt['outcome'];
  /** For an image that extends: how many images it stands for, and the homomorphism so far, null where undefined. */
  orbitSize?: number;
  values?: (number | null)[];
}

const LINES: Record<Attempt['outcome'], number> = { order: 2, range: 3, symmetric: 4, clash: 5, kernel: 5, extends: 6 };

const code = (bijective: boolean): Prose[] => [
  'extend($α$), at the next $N$-generator $g$:',
  '  for each image $i ∈ Γ$',
  bijective ? '    its order must be that of $g$' : '    its order must divide that of $g$',
  bijective ? '    $i ∈ e(Γ)$ must hold just if $g ∈ e(Γ)$' : '    $i ∈ e(Γ)$ must hold if $g ∈ e(Γ)$',
  '    skip $i$ if it is like an earlier image',
  `    $β := ⟨α, g ↦ i⟩_N$ must be ${bijective ? 'one-to-one' : 'a map'}`,
  '    keep $β$ if total, or else extend($β$)',
  'count what the kept maps stand for',
];

function narrate(attempt: Attempt, { group, maps }: NGroup, say: Wording): Prose {
  const { point, image } = attempt;
  const [g, i, orders] = [say.element(point), say.element(image), group.elementOrders()];
  const trying = `$${g} ↦ ${i}$`;
  switch (attempt.outcome) {
    case 'order':
      return `${trying} fails: $${g}$ has order ${orders[point]} and $${i}$ has order ${orders[image]}.`;
    case 'range': {
      const [inside, outside] = maps[attempt.map].includes(point) ? [g, i] : [i, g];
      return `${trying} fails: $${inside}$ is a value of $${say.map(attempt.map)}$ and $${outside}$ is not.`;
    }
    case 'symmetric':
      return `${trying} needs no search: an $N$-automorphism that fixes the images so far takes $${say.element(attempt.like)}$ to $${i}$.`;
    case 'clash': {
      const [first, second] = attempt.clash.images.map(say.element);
      return `${trying} fails: $${say.element(attempt.clash.element)}$ would go to both $${first}$ and $${second}$.`;
    }
    case 'kernel':
      return `${trying} fails: it would send $${say.element(attempt.element)}$ to zero.`;
    case 'extends': {
      const known = attempt.values.filter((value) => value !== UNSET).length;
      const extent = known === group.order ? 'all of $Γ$' : counted(known, 'element');
      return `${trying} extends to ${extent}${attempt.orbitSize > 1 ? `, and stands for ${attempt.orbitSize} images` : ''}.`;
    }
  }
}

/** The steps of Algorithm 2, one for each image tried. The last step has no node. */
export function searchTrace(nGroup: NGroup, bijective: boolean, { say, progress }: Context): Trace<SearchNode | null> {
  return record<SearchNode | null>(code(bijective), (step) => {
    function watch(attempt: Attempt): void {
      const { depth, point, image, outcome } = attempt;
      const state: SearchNode = { depth, point, image, outcome };
      if (attempt.outcome === 'extends') {
        state.orbitSize = attempt.orbitSize;
        state.values = Array.from(attempt.values, (value) => (value === UNSET ? null : value));
      }
      step({ line: LINES[outcome], says: narrate(attempt, nGroup, say), lit: [point, image], state });
    }
    const { count, representatives } = searchEndomorphisms(nGroup, progress, watch, bijective);
    const total = counted(count, bijective ? '$N$-automorphism' : '$N$-endomorphism');
    step({
      line: 7,
      says: `The search kept ${counted(representatives.length, 'map')}, standing for ${total}.`,
      state: null,
    });
  });
}
