import type { Manifest } from '../../kit/manifest';
import { HelpOnCall } from './HelpOnCall';

export default { listeners: [{ order: 20, Component: HelpOnCall }] } satisfies Manifest;
