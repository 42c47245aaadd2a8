import { useState, type ReactNode } from 'react';
import { onDemand } from '../../kit/on-demand';
import { Dialog } from '../../kit/parts/Dialog';
import { Guard } from '../../kit/parts/Guard';

const AddExercise = onDemand(() => import('./AddExercise'));

export function AddButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button className="primary" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Add an exercise
      </button>
      {isOpen && (
        <Dialog title="Add an exercise" onClose={close}>
          <Guard>
            <AddExercise onClose={close} />
          </Guard>
        </Dialog>
      )}
    </>
  );
}
