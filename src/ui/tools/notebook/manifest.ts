import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';

export default {
  tools: [{ title: 'Notebook', menu: 'File', order: 20, Component: onDemand(() => import('./Notebook')) }],
} satisfies Manifest;
