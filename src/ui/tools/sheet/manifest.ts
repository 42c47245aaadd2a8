import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'sheet',
      title: 'Exercise sheet',
      summary: 'An assignment or a chapter’s exercises on paper, with the key',
      order: 97,
      unlisted: true,
      Component: onDemand(() => import('./SheetPage')),
    },
  ],
} satisfies Manifest;
