import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { isGroup } from '../../kit/hooks/structure';

export default {
  views: [
    { name: 'cosets', title: 'Cosets', order: 42, suits: isGroup, Component: onDemand(() => import('./CosetsView')) },
  ],
} satisfies Manifest;
