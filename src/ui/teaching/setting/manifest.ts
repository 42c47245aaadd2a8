import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { Drafting } from './Drafting';

export default {
  tools: [{ title: 'Add an exercise', menu: 'Teach', order: 81, Component: onDemand(() => import('./AddExercise')) }],
  pages: [
    {
      name: 'set',
      title: 'Set homework',
      summary: 'Exercises for a class, as one link or file',
      menu: 'Teach',
      order: 4,
      unlisted: true,
      Component: onDemand(() => import('./SetPage')),
    },
    {
      name: 'exercise',
      title: 'An exercise',
      summary: 'One exercise, for a link or a slide',
      order: 97,
      unlisted: true,
      Component: onDemand(() => import('./ExercisePage')),
    },
  ],
  listeners: [{ order: 22, Component: Drafting }],
} satisfies Manifest;
