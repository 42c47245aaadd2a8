import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup } from '../../kit/hooks/structure';

export default {
  views: [
    {
      name: 'cosets',
      title: 'Cosets',
      order: 42,
      suits: isGroup,
      exports: ({ selected }) =>
        selected.length > 0
          ? (['span', 'is-normal', 'left-cosets', 'right-cosets'] as const).map(
              (name) => `${name}([${selected}])` as const,
            )
          : [],
      Component: onDemand(() => import('./CosetsView')),
    },
  ],
} satisfies Manifest;
