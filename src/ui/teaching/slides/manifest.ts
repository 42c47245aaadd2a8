import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  tools: [{ title: 'Slides', menu: 'Teach', order: 80, Component: onDemand(() => import('./DeckEditor')) }],
  pages: [
    {
      name: 'handout',
      title: 'Handout',
      summary: 'The open slides, for printing',
      order: 95,
      unlisted: true,
      Component: onDemand(() => import('./Handout')),
    },
  ],
} satisfies Manifest;
