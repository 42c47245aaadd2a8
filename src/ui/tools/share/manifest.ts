import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  tools: [{ title: 'Share', order: 30, Component: onDemand(() => import('./Share')) }],
} satisfies Manifest;
