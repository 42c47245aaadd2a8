import { useEffect, type ReactNode } from 'react';
import { useScreenStore } from '../../../state/screen';
import { onDemand } from '../../kit/on-demand';
import { Dialog } from '../../kit/parts/Dialog';
import { Guard } from '../../kit/parts/Guard';
import { showHelp } from '../../kit/parts/HelpLink';

const Help = onDemand(() => import('./Help'));

function onKeyDown({ key, target, defaultPrevented }: KeyboardEvent): void {
  const typing = target instanceof Element && target.closest('input, textarea, select, [contenteditable], dialog');
  if (key === '?' && !typing && !defaultPrevented) showHelp('keys');
}

/** Shows Help while the link has `help`. */
export function HelpOnCall(): ReactNode {
  const place = useScreenStore(({ screen }) => screen.help);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    place && (
      <Dialog title="Help" onClose={() => showHelp(undefined)}>
        <Guard>
          <Help place={place} />
        </Guard>
      </Dialog>
    )
  );
}
