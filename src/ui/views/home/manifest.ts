import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'home',
      title: 'the home page',
      summary: 'A gallery of examples',
      order: 0,
      unlisted: true,
      Component: onDemand(() => import('./Home')),
    },
  ],
} satisfies Manifest;
