import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'assignment',
      title: 'Homework',
      summary: 'An assignment to do and hand in',
      order: 96,
      unlisted: true,
      Component: onDemand(() => import('./AssignmentPage')),
    },
  ],
} satisfies Manifest;
