import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  views: [
    { name: 'table', title: 'Table', order: 15, suits: () => true, Component: onDemand(() => import('./TableView')) },
  ],
} satisfies Manifest;
