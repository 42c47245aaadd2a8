import type { LabelScope } from '../../../algebra/census/label';
import type { Prose } from '../../../language/prose/prose';
import type { CensusScope } from '../../../questions/census/gallery';
import type { PropertyName } from '../../../questions/near-ring/property-registry';

interface Scope {
  label: string;
  /** What its classes are classes of, with `s` after "near-ring" or without. */
  noun(s: string): string;
  /** The question that lists them. */
  list: string;
  has: readonly PropertyName[];
  labels: LabelScope;
  method: Prose;
}

const LAW = 'Multiplying by $b$ is an endomorphism $π(b)$, and the associative law says $π(π(c)(b)) = π(c)∘π(b)$.';

const SEARCH =
  'The search chooses $π$ point by point, and each two values force a third. It drops a partial table that an ' +
  'automorphism of the group makes smaller, so each class comes once. A class holds $|Aut Γ| / |Aut N|$ multiplications.';

/** The parts of the census that have a search of their own. */
export const SCOPES: Record<CensusScope, Scope> = {
  all: {
    label: 'All classes',
    noun: (s) => `near-ring${s}`,
    list: 'near-ring-classes',
    has: [],
    labels: 'all',
    method:
      `${LAW} ${SEARCH} The total is counted without listing: the search stops once $π$ is known on the set of ` +
      'products, and the ways to go on from there are counted together.',
  },
  unital: {
    label: 'With identity',
    noun: (s) => `near-ring${s} with identity`,
    list: 'unital-near-ring-classes',
    has: ['with-identity'],
    labels: 'unital',
    method: `${LAW} An identity $u$ has $u·b = b$, so $π(b)$ must carry $u$ to $b$. ${SEARCH}`,
  },
  local: {
    label: 'Local',
    noun: (s) => `local near-ring${s}`,
    list: 'near-ring-classes("local")',
    has: ['local'],
    labels: 'unital',
    method:
      `${LAW} In a local near-ring the elements without an inverse form a subgroup $L$, which is chosen first. Then ` +
      `$π(b)$ maps the group into $L$ if $b ∈ L$, and is an automorphism if not. ${SEARCH}`,
  },
};
