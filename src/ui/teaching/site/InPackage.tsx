import type { ReactNode } from 'react';
import { onDemand } from '../../kit/on-demand';

const SiteBar = onDemand(() => import('./SiteBar'));

/** In a package for a course site, the link of what it holds; see `scripts/one-file.ts`. */
const { packageLink } = window as { packageLink?: string };

export const launchPackage = async (): Promise<unknown> =>
  packageLink && (await import('./launch')).launch(packageLink);

export const InPackage = (): ReactNode => packageLink && <SiteBar link={packageLink} />;
