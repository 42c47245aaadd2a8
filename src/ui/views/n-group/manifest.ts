import type { Manifest, Shown } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isNearRing } from '../../kit/hooks/structure';

const tab = { topic: 'action', suits: isNearRing } as const;
const point = ({ screen, structure }: Shown): string | number => screen.at ?? structure.group?.generators[0] ?? 0;

export default {
  views: [
    {
      ...tab,
      name: 'orbits',
      title: 'Orbits',
      order: 65,
      exports: (shown) => [`orbit(${point(shown)})`],
      Component: onDemand(() => import('./OrbitsView')),
    },
    {
      ...tab,
      name: 'differences',
      title: 'Differences',
      topic: 'methods',
      order: 91,
      Component: onDemand(() => import('./DifferencesView')),
    },
    {
      ...tab,
      name: 'n-normal',
      title: 'N-normal',
      order: 66,
      exports: () => ['n-normal-subgroups'],
      Component: onDemand(() => import('./ClosureView')),
    },
    {
      ...tab,
      name: 'commutators',
      title: 'Commutators',
      order: 67,
      exports: () => ['n-normal-subgroups'],
      Component: onDemand(() => import('./CommutatorsView')),
    },
    {
      ...tab,
      name: 'ideal-orbits',
      title: 'N₀ and ideals',
      topic: 'methods',
      order: 92,
      exports: (shown) => [`zero-symmetric-orbit(${point(shown)})`, 'n0-subgroups'],
      Component: onDemand(() => import('./IdealOrbitsView')),
    },
    {
      ...tab,
      name: 'n-endomorphisms',
      title: 'Endomorphisms',
      order: 68,
      exports: () => ['count(n-endomorphisms)', 'count(n-automorphisms)'],
      Component: onDemand(() => import('./EndomorphismsView')),
    },
  ],
  sections: [
    {
      title: 'Commutators and symmetries',
      part: 'action',
      order: 51,
      suits: isNearRing,
      Component: onDemand(() => import('./NGroupFacts')),
    },
  ],
  subgroupSections: [{ order: 10, suits: isNearRing, Component: onDemand(() => import('./SelectedSubgroup')) }],
  lattices: [{ kind: 'n0-subgroups', order: 25, title: () => '$N₀$-subgroups', suits: isNearRing }],
} satisfies Manifest;
