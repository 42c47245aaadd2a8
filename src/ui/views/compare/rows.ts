import type { Prose } from '../../../language/prose/prose';
import type { Wording } from '../../../language/prose/wording';
import type { QuestionText } from '../../kit/manifest';
import { isGroup, isNearRing, type Description } from '../../kit/hooks/structure';
import type { Listed } from '../../panels/sentences/properties';

/** The label of each question to compare by. */
type Rows = Partial<Record<QuestionText, Prose>>;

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

/** The compared properties that a near-ring of maps answers at any size, or the others. */
const ofProperties = (properties: readonly Listed[], fromGenerators: boolean): Rows =>
  Object.fromEntries(
    properties
      .filter((property) => property.compared !== null && property.fromGenerators === fromGenerators)
      .sort((a, b) => a.compared! - b.compared!)
      .map(({ question, label }) => [question, label]),
  );

const ofNearRings = (properties: readonly Listed[], say: Wording): Rows => ({
  size: 'Size',
  ...ofProperties(properties, true),
  'count(n-subgroups)': '$N$-subgroups',
  'count(n-normal-subgroups)': 'Congruences of its $N$-group',
  ...ofProperties(properties, false),
  'count(idempotents)': 'Idempotents',
  'count(quasiregular-elements)': 'Quasiregular elements',
  'count(distributors)': 'Distributors',
  'count(derivations)': 'Derivations',
  'count(ideals)': 'Ideals',
  'count(left-ideals)': `${say.side('left').replace(/^./, (letter) => letter.toUpperCase())} ideals`,
  'count(radical(2))': 'Size of the radical $J₂$',
});

/** The questions that suit either structure, with their labels. */
export function rowsFor(
  structures: readonly Description[],
  properties: readonly Listed[],
  say: Wording,
): [question: string, label: Prose][] {
  const rows = structures.map((structure) =>
    isGroup(structure) ? OF_GROUPS : isNearRing(structure) ? ofNearRings(properties, say) : OF_TABLES,
  );
  return Object.entries(Object.assign({}, ...rows) as Record<string, Prose>);
}
