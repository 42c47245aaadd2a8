import type { ReactNode } from 'react';
import { useScreen } from '../../kit/hooks/screen';
import { onDemand } from '../../kit/on-demand';

const WayBack = onDemand(() => import('./WayBack'));

export function Reading(): ReactNode {
  const { reading, view, embed } = useScreen();
  return reading !== undefined && view !== 'chapter' && !embed && <WayBack />;
}
