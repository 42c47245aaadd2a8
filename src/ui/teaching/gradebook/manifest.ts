import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'gradebook',
      title: 'Gradebook',
      summary: 'Mark the homework that a class has handed in',
      menu: 'Teach',
      order: 5,
      unlisted: true,
      Component: onDemand(() => import('./GradebookPage')),
    },
    {
      name: 'hand-in',
      title: 'A hand-in',
      summary: 'One student’s answers',
      order: 98,
      unlisted: true,
      Component: onDemand(() => import('./HandInPage')),
    },
  ],
} satisfies Manifest;
