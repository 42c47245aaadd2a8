import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup, isMaps } from '../../kit/hooks/structure';
import { sizeAndMember } from '../../panels/exports';

const tab = { group: 'Near-ring', suits: isMaps };
const centralizers = {
  name: 'centralizers',
  title: 'Centralizers',
  Component: onDemand(() => import('./CentralizersView')),
};

export default {
  views: [
    { ...centralizers, order: 46, suits: isGroup },
    {
      ...tab,
      group: 'N-group',
      name: 'tests',
      title: 'Tests',
      order: 57,
      exports: () => ['is-abelian', 'is-distributive', 'is-ring', 'zero-part-is-ring'],
      Component: onDemand(() => import('./TestsView')),
    },
    { ...tab, ...centralizers, group: 'N-group', order: 55 },
    { ...tab, name: 'density', title: 'Density', order: 68, Component: onDemand(() => import('./DensityView')) },
    {
      ...tab,
      name: 'terms',
      title: 'Terms',
      order: 69,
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
