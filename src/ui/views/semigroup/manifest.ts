import type { Manifest, View } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isNearRing, type Description } from '../../kit/hooks/structure';
import { FAMILIES, isDerived } from './families';

const isFamily = ({ form }: Description): boolean => FAMILIES.some((family) => family.form === form);
const isMadeAsSemigroup = (structure: Description): boolean =>
  isFamily(structure) || isDerived(structure) || structure.form === 'transformations';
const suits = (structure: Description): boolean => structure.kind === 'table' || isNearRing(structure);

const eggBox: View = {
  name: 'egg-box',
  title: 'Green’s relations',
  topic: 'semigroup',
  order: 85,
  suits: (structure) => suits(structure) && !isMadeAsSemigroup(structure),
  exports: () => ['r-classes', 'l-classes', 'd-classes', 'idempotents'],
  Component: onDemand(() => import('./EggBoxView')),
};

export default {
  views: [
    eggBox,
    // What is made as a semigroup opens on this view, and not on the workbench.
    { ...eggBox, order: 4, suits: isMadeAsSemigroup },
    {
      name: 'hull',
      title: 'Translational hull',
      topic: 'semigroup',
      order: 86,
      suits,
      Component: onDemand(() => import('./HullView')),
    },
    {
      name: 'hull-search',
      title: 'Smith’s search',
      topic: 'semigroup',
      order: 87,
      suits,
      Component: onDemand(() => import('./SearchView')),
    },
  ],
  builders: [
    {
      title: 'A family of semigroups',
      group: 'Tables and semigroups',
      order: 85,
      suits: isFamily,
      start: () => 'rectangularband(2, 3)',
      Component: onDemand(() => import('./FamilyBuilder')),
    },
    {
      title: 'Transformations',
      group: 'Tables and semigroups',
      order: 86,
      suits: ({ form }) => form === 'transformations',
      start: () => 'transformations([1,2,0], [0,0,2])',
      Component: onDemand(() => import('./TransformationsBuilder')),
    },
    {
      title: 'A derived semigroup',
      group: 'Tables and semigroups',
      order: 87,
      suits: isDerived,
      start: (_, { kind, expression }) =>
        `multiplicative(${kind === 'near-ring' || kind === 'tables' ? expression : 'M0(Z3)'})`,
      Component: onDemand(() => import('./DerivedBuilder')),
    },
  ],
} satisfies Manifest;
