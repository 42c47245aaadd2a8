import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'lessons',
      title: 'Take the course',
      summary: 'Ten short lessons with exercises',
      order: 1,
      Component: onDemand(() => import('./LessonsPage')),
    },
  ],
} satisfies Manifest;
