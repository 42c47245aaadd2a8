import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  views: [
    {
      name: 'overview',
      title: 'Overview',
      order: 10,
      suits: ({ kind }) => kind !== 'table' && kind !== 'tables',
      Component: onDemand(() => import('./Overview')),
    },
  ],
} satisfies Manifest;
