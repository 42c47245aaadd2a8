import type { Manifest } from '../../kit/manifest';
import { InPackage } from './InPackage';

export default { listeners: [{ order: 30, Component: InPackage }] } satisfies Manifest;
