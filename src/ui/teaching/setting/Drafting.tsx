import type { ReactNode } from 'react';
import { useScreen } from '../../kit/hooks/screen';
import { onDemand } from '../../kit/on-demand';

const DraftBar = onDemand(() => import('./DraftBar'));

export function Drafting(): ReactNode {
  const { draft, view, embed, present } = useScreen();
  return draft !== undefined && view !== 'set' && view !== 'gradebook' && !embed && !present && <DraftBar />;
}
