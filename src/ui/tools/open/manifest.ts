import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { Incoming } from './Incoming';

export default {
  tools: [{ title: 'Open', menu: 'File', order: 10, Component: onDemand(() => import('./Open')) }],
  listeners: [{ order: 10, Component: Incoming }],
} satisfies Manifest;
