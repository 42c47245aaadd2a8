import type { Manifest } from '../../kit/manifest';

export default {
  suggestions: [{ order: 20, load: () => import('./suggestions') }],
} satisfies Manifest;
