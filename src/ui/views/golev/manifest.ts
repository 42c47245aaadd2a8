import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup, type Description } from '../../kit/hooks/structure';

const common = {
  topic: 'methods',
  suits: (structure: Description) => isGroup(structure) && structure.group?.generators[1] === undefined,
} as const;

export default {
  views: [
    {
      ...common,
      name: 'golev',
      title: 'Golev’s algorithms',
      order: 90,
      Component: onDemand(() => import('./StepsView')),
    },
    {
      ...common,
      name: 'listing',
      title: 'Golev’s list',
      order: 91,
      Component: onDemand(() => import('./ListingView')),
    },
    {
      ...common,
      name: 'images',
      title: 'Counts by image',
      order: 92,
      Component: onDemand(() => import('./ImagesView')),
    },
  ],
  pages: [
    {
      name: 'counts',
      title: 'Near-rings on Zₙ, counted',
      summary: 'Golev’s table, computed live and carried on',
      order: 31,
      Component: onDemand(() => import('./CountsPage')),
    },
    {
      name: 'pi',
      title: 'The π editor',
      summary: 'Change a value of π and see which pairs break associativity',
      order: 32,
      Component: onDemand(() => import('./PiPage')),
    },
  ],
  builders: [
    {
      title: 'On Zₙ, by Golev’s π',
      group: 'Near-rings by table',
      order: 48,
      suits: ({ form }) => form === 'cyclic',
      start: () => 'cyclic(0,1,1,1,1,1)',
      Component: onDemand(() => import('./PiBuilder')),
    },
  ],
} satisfies Manifest;
