import type { Manifest } from '../../kit/manifest';
import { Updates } from './Updates';

export default { listeners: [{ order: 90, Component: Updates }] } satisfies Manifest;
