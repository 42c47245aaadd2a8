import { useState, type ComponentProps, type ReactNode } from 'react';
import { useSite } from '../../../state/course-site';
import { onDemand } from '../../kit/on-demand';
import { Dialog } from '../../kit/parts/Dialog';
import { Guard } from '../../kit/parts/Guard';

const Packaging = onDemand(() => import('./Packaging'));

export function PackageButton({
  className,
  ...content
}: ComponentProps<typeof Packaging> & { className?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // A student on a course site has no use for another package.
  if (useSite().connected) return null;
  return (
    <>
      <button className={className} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        For a course site
      </button>
      {isOpen && (
        <Dialog title="For a course site" onClose={() => setOpen(false)}>
          <Guard>
            <Packaging {...content} />
          </Guard>
        </Dialog>
      )}
    </>
  );
}
