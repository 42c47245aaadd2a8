import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  pages: [
    {
      name: 'course',
      title: 'Take the course',
      summary: 'A book with live figures and checked exercises',
      menu: 'Teach',
      order: 1,
      unlisted: true,
      Component: onDemand(() => import('./CoursePage')),
    },
    {
      name: 'teach',
      title: 'Teach with it',
      summary: 'Slides, homework, and chapters of your own',
      menu: 'Teach',
      order: 2,
      unlisted: true,
      Component: onDemand(() => import('./TeachPage')),
    },
    {
      name: 'lessons',
      title: 'Ten short lessons',
      summary: 'A walk through the explorer, with exercises',
      order: 3,
      unlisted: true,
      Component: onDemand(() => import('./LessonsPage')),
    },
  ],
} satisfies Manifest;
