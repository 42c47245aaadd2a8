import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup } from '../../kit/hooks/structure';

export default {
  views: [
    {
      name: 'census',
      title: 'Gallery',
      topic: 'census',
      order: 70,
      suits: isGroup,
      exports: ({ screen }) => [
        screen.scope === 'unital' ? 'count(unital-near-ring-classes)' : 'count(near-ring-classes)',
      ],
      Component: onDemand(() => import('./CensusView')),
    },
  ],
  pages: [
    {
      name: 'find',
      title: 'Find me an example',
      summary: 'The smallest near-ring with some properties, or the smallest counterexample to a conjecture',
      order: 30,
      Component: onDemand(() => import('./FindPage')),
    },
    {
      name: 'implications',
      title: 'A map of the properties',
      summary: 'Which properties imply which, as far as the census goes',
      order: 31,
      unlisted: true,
      Component: onDemand(() => import('./ImplicationsPage')),
    },
  ],
} satisfies Manifest;
