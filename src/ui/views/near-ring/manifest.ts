import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isMaps, isNearRing } from '../../kit/hooks/structure';

const common = { group: 'Near-ring', suits: isNearRing };

export default {
  views: [
    {
      ...common,
      name: 'properties',
      title: 'Properties',
      order: 60,
      Component: onDemand(() => import('./PropertiesView')),
    },
    { ...common, name: 'elements', title: 'Elements', order: 61, Component: onDemand(() => import('./ElementsView')) },
    { ...common, name: 'ideals', title: 'Ideals', order: 62, Component: onDemand(() => import('./IdealsView')) },
    {
      ...common,
      name: 'generated-ideal',
      title: 'Generate',
      order: 63,
      Component: onDemand(() => import('./GenerateView')),
    },
    { ...common, name: 'radicals', title: 'Radicals', order: 64, Component: onDemand(() => import('./RadicalsView')) },
    {
      ...common,
      name: 'morphisms',
      title: 'Morphisms',
      order: 65,
      Component: onDemand(() => import('./MorphismsView')),
    },
    {
      ...common,
      name: 'design',
      title: 'Design',
      order: 66,
      // A near-ring of maps has many views already, and is seldom planar. Tabulated, it has this one too.
      suits: (structure) => isNearRing(structure) && !isMaps(structure),
      Component: onDemand(() => import('./DesignView')),
    },
  ],
  sections: [
    { title: 'The near-ring', order: 15, suits: isNearRing, Component: onDemand(() => import('./Summary')) },
    { title: 'Kind of $N$-group', order: 58, suits: isNearRing, Component: onDemand(() => import('./NGroupKinds')) },
  ],
} satisfies Manifest;
