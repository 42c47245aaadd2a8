import type { Screen } from '../../../state/screen';
import { declared, viewNamed } from '../../kit/manifest';

import type { Description } from '../../kit/hooks/structure';

const ELEMENT_KINDS: Record<string, string> = {
  nilpotent: 'nilpotent-elements',
  distributive: 'distributive-elements',
  regular: 'regular-elements',
  'zero-symmetric': 'zero-symmetric-part',
  decomposition: 'zero-symmetric-part',
};

const PROPERTIES: Record<string, string> = {
  'with-identity': 'has-identity',
  'without-nilpotents': 'has-no-nilpotents',
};

const among = (table: Record<string, string>, key = ''): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** The public questions that a screen answers, for GAP to ask again. Without any, the script asks the usual ones. */
export function questionsOnScreen(structure: Description, screen: Screen, selected: readonly number[]): string[] {
  const lattices: string[] = declared('lattices').flatMap(({ kind, suits }) => (suits(structure) ? kind : []));
  const lattice = lattices.find((kind) => kind === screen.lattice);

  const point = screen.at ?? structure.group?.generators[0] ?? 0;
  switch (viewNamed(screen.view, structure).name) {
    case 'lattices':
      return lattice ? [lattice] : lattices.slice(0, 2);
    case 'generators':
    case 'terms':
      return ['size', ...(screen.member ? [`contains(${screen.member})`] : [])];
    case 'morphisms':
      return ['count(endomorphisms)', 'count(automorphisms)'];
    case 'cosets':
      return selected.length > 0
        ? ['span', 'is-normal', 'left-cosets', 'right-cosets'].map((name) => `${name}([${selected}])`)
        : [];
    case 'orbits':
      return [`orbit(${point})`];
    case 'ideal-orbits':
      return [`zero-symmetric-orbit(${point})`, 'n0-subgroups'];
    case 'n-normal':
    case 'commutators':
      return ['n-normal-subgroups'];
    case 'n-endomorphisms':
      return ['count(n-endomorphisms)', 'count(n-automorphisms)'];
    case 'tests':
      return ['is-abelian', 'is-distributive', 'is-ring', 'zero-part-is-ring'];
    case 'properties':
      return screen.property ? [among(PROPERTIES, screen.property) ?? `is-${screen.property}`] : [];
    case 'elements':
      return [among(ELEMENT_KINDS, screen.kind) ?? 'idempotents'];
    case 'ideals':
      return [screen.lattice ?? 'ideals'];
    case 'generated-ideal':
      return [`generated-ideal([${selected}])`];
    case 'radicals':
      return ['0', '1/2', '1', '2'].map((type) => `radical(${type})`);
    case 'design':
      return ['is-planar'];
    case 'census':
      return [screen.scope === 'unital' ? 'count(unital-near-ring-classes)' : 'count(near-ring-classes)'];
    case 'egg-box':
      return ['r-classes', 'l-classes', 'd-classes', 'idempotents'];
    case 'identities':
      return screen.law ? [`holds(${JSON.stringify(screen.law)})`] : [];
    default:
      return [];
  }
}
