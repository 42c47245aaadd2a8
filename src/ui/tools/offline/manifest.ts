import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import { Updates } from './Updates';

export default {
  tools: [{ title: 'Download the app', menu: 'File', order: 90, Component: onDemand(() => import('./OneFile')) }],
  listeners: [{ order: 90, Component: Updates }],
} satisfies Manifest;
