import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  tools: [{ title: 'Export', menu: 'File', order: 40, Component: onDemand(() => import('./Export')) }],
} satisfies Manifest;
