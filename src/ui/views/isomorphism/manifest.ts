import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isNearRing } from '../../kit/hooks/structure';

export default {
  views: [
    {
      name: 'isomorphism',
      title: 'Isomorphism',
      topic: 'likeness',
      order: 73,
      suits: isNearRing,
      Component: onDemand(() => import('./IsomorphismView')),
    },
  ],
} satisfies Manifest;
