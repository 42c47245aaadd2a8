import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup, isMaps } from '../../kit/hooks/structure';
import { sizeAndMember } from '../../panels/exports';

const tab = { topic: 'methods', suits: isMaps } as const;
const centralizers = {
  name: 'centralizers',
  title: 'Centralizers',
  Component: onDemand(() => import('./CentralizersView')),
};

export default {
  views: [
    { ...centralizers, topic: 'methods', order: 94, suits: isGroup },
    {
      ...tab,
      name: 'tests',
      title: 'Tests by orbits',
      order: 93,
      exports: () => ['is-abelian', 'is-distributive', 'is-ring', 'zero-part-is-ring'],
      Component: onDemand(() => import('./TestsView')),
    },
    { ...tab, ...centralizers, order: 94 },
    { ...tab, name: 'density', title: 'Density', order: 95, Component: onDemand(() => import('./DensityView')) },
    {
      ...tab,
      name: 'terms',
      title: 'Terms',
      order: 96,
      exports: sizeAndMember,
      Component: onDemand(() => import('./TermsView')),
    },
  ],
  builders: [
    {
      title: 'Centralizer of endomorphisms',
      group: 'Near-rings of maps',
      order: 28,
      suits: ({ form }) => form === 'centralizer',
      start: (group) => `centralizer(${group}, x -> 0x)`,
      Component: onDemand(() => import('./CentralizerBuilder')),
    },
  ],
} satisfies Manifest;
