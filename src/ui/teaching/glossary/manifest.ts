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
  suggestions: [{ order: 10, load: () => import('./suggestions') }],
} satisfies Manifest;
