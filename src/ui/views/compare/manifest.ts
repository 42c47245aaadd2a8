import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  views: [
    {
      name: 'compare',
      title: 'Compare',
      topic: 'likeness',
      order: 72,
      suits: () => true,
      Component: onDemand(() => import('./CompareView')),
    },
  ],
} satisfies Manifest;
