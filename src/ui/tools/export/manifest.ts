import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  tools: [{ title: 'Export', order: 40, Component: onDemand(() => import('./Export')) }],
} satisfies Manifest;
