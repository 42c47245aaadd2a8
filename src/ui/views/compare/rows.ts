import type { Prose } from '../../../language/prose/prose';
import type { Wording } from '../../../language/prose/wording';
import { isGroup, isNearRing, type Description } from '../../kit/hooks/structure';

/** The label of each question to compare by. */
type Rows = Record<string, Prose>;

const OF_GROUPS: Rows = {
  size: 'Size',
  'type-name': 'Isomorphism type',
  'is-abelian': 'Abelian',
  'nilpotency-class': 'Nilpotency class',
  'count(centre)': 'Size of the centre',
  'count(subgroups)': 'Subgroups',
  'count(normal-subgroups)': 'Normal subgroups',
  'count(automorphisms)': 'Automorphisms',
  'count(endomorphisms)': 'Endomorphisms',
};

const OF_TABLES: Rows = {
  size: 'Size',
  'is-associative': 'Associative',
  'is-commutative': 'Commutative',
  'is-monoid': 'Monoid',
  'is-regular': 'Regular',
  'count(idempotents)': 'Idempotents',
  'count(d-classes)': '$D$-classes',
  'count(bitranslations)': 'Bitranslations',
};

const ofNearRings = (say: Wording): Rows => ({
  size: 'Size',
  'is-abelian': 'Abelian',
  'is-zero-symmetric': 'Zero-symmetric',
  'is-distributive': 'Distributive',
  'is-ring': 'Ring',
  'count(n-subgroups)': '$N$-subgroups',
  'count(n-normal-subgroups)': 'Congruences of its $N$-group',
  'is-commutative': 'Commutative',
  'has-identity': 'With identity',
  'is-regular': 'Regular',
  'is-near-field': 'Near-field',
  'is-planar': 'Planar',
  'count(idempotents)': 'Idempotents',
  'count(ideals)': 'Ideals',
  'count(left-ideals)': `${say.side('left').replace(/^./, (letter) => letter.toUpperCase())} ideals`,
  'count(radical(2))': 'Size of the radical $J₂$',
});

/** The questions that suit either structure, with their labels. */
export function rowsFor(structures: readonly Description[], say: Wording): [question: string, label: Prose][] {
  const rows = structures.map((structure) =>
    isGroup(structure) ? OF_GROUPS : isNearRing(structure) ? ofNearRings(say) : OF_TABLES,
  );
  return Object.entries(Object.assign({}, ...rows) as Rows);
}
