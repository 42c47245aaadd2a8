import type { Manifest } from '../../kit/manifest';
import { Pointing } from './Pointing';

export default { listeners: [{ order: 50, Component: Pointing }] } satisfies Manifest;
