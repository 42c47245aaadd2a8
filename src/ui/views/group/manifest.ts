import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup } from '../../kit/hooks/structure';
import { morphismCounts } from '../../panels/exports';

export default {
  views: [
    {
      name: 'morphisms',
      title: 'Morphisms',
      order: 45,
      suits: isGroup,
      exports: morphismCounts,
      Component: onDemand(() => import('../../panels/Morphisms')),
    },
  ],
  sections: [{ title: 'The group', order: 10, suits: isGroup, Component: onDemand(() => import('./GroupFacts')) }],
  builders: [
    {
      title: 'A group',
      group: 'Groups',
      order: 10,
      suits: ({ kind }) => kind === 'group',
      start: (group) => group,
      Component: onDemand(() => import('./GroupBuilder')),
    },
  ],
} satisfies Manifest;
