import { useState, type ReactNode } from 'react';
import { Dialog } from '../kit/parts/Dialog';
import { Guard } from '../kit/parts/Guard';
import type { Tool } from '../kit/manifest';

export function ToolDialog({ tool: { title, Component }, onClose }: { tool: Tool; onClose(): void }): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Guard>
        <Component onClose={onClose} />
      </Guard>
    </Dialog>
  );
}

export function ToolButton({ tool }: { tool: Tool }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {tool.title}
      </button>
      {open && <ToolDialog tool={tool} onClose={() => setOpen(false)} />}
    </>
  );
}
