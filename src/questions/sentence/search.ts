import type { FoundClass, Run } from '../../algebra/census/by-base/sifting-search';
import { classesOfKind, type Kind } from '../../algebra/census/kinds';
import type { Group } from '../../algebra/group/group';
import { NearRing } from '../../algebra/near-ring/near-ring';
import type { Prose } from '../../language/prose/prose';
import type { PropertyName } from '../near-ring/property-registry';

export type SearchOptions = Partial<Run>;

const ABELIAN: readonly PropertyName[] = ['abelian', 'ring', 'abstract-affine', 'near-field'];

interface Search {
  kind: Kind;
  /** It finds the near-rings with all of these. */
  has: readonly PropertyName[];
  method: Prose;
}

/** The narrowest first. */
const SEARCHES: readonly Search[] = [
  {
    kind: 'near-field',
    has: ['near-field'],
    method: 'Only near-fields were searched: there $π(x)$ is an automorphism for every $x ≠ 0$.',
  },
  {
    kind: 'unital-ring',
    has: ['ring', 'with-identity'],
    method: 'Only rings with an identity $u$ were searched: there $π$ is additive, and $π(x)(u) = x$.',
  },
  { kind: 'ring', has: ['ring'], method: 'Only rings were searched: there $π(a + b) = π(a) + π(b)$.' },
  {
    kind: 'local',
    has: ['local'],
    method:
      'Only local near-rings were searched: for each subgroup $L$ that could be the non-units, $π(x)$ maps $Γ$ into $L$ ' +
      'for $x ∈ L$, and is an automorphism for any other $x$.',
  },
  {
    kind: 'unital',
    has: ['with-identity'],
    method: 'Only near-rings with an identity $u$ were searched: there $π(u) = id$ and $π(x)(u) = x$.',
  },
  { kind: 'all', has: [], method: '' },
];

export const searchFor = (required: readonly PropertyName[]): Search =>
  SEARCHES.find(({ has }) => has.every((name) => required.includes(name)))!;

/** Each class on the group that has the required properties, and perhaps other classes too. The caller tests each. */
export function* candidateClasses(
  group: Group,
  required: readonly PropertyName[],
  options?: SearchOptions,
): Generator<FoundClass> {
  if (!group.isAbelian() && required.some((name) => ABELIAN.includes(name))) return;
  yield* classesOfKind(group, searchFor(required).kind, options);
}

/** One near-ring from each of those classes. */
export function* candidates(group: Group, required: readonly PropertyName[]): Generator<NearRing> {
  for (const { times } of candidateClasses(group, required)) yield new NearRing(group, times());
}
