import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'glossary',
      title: 'Glossary',
      summary: 'Every term, with an example',
      order: 90,
      Component: onDemand(() => import('./GlossaryPage')),
    },
  ],
} satisfies Manifest;
