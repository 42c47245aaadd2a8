import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { Reading } from './Reading';

export default {
  pages: [
    {
      name: 'chapter',
      title: 'A chapter',
      summary: 'A chapter of the course, or a lecturer’s own',
      order: 94,
      unlisted: true,
      Component: onDemand(() => import('./ChapterPage')),
    },
  ],
  listeners: [{ order: 20, Component: Reading }],
} satisfies Manifest;
