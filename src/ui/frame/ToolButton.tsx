import { useState, type ReactNode } from 'react';
import { Dialog } from '../kit/parts/Dialog';
import { Guard } from '../kit/parts/Guard';
import type { Tool } from '../kit/manifest';

export function ToolButton({ tool: { title, Component } }: { tool: Tool }): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {title}
      </button>
      {open && (
        <Dialog title={title} onClose={close}>
          <Guard>
            <Component onClose={close} />
          </Guard>
        </Dialog>
      )}
    </>
  );
}
