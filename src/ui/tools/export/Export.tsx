import { useContext, useLayoutEffect, useState, type ReactNode } from 'react';
import type { DrawnLattice } from '../../../formats/tex/tikz';
import { StructureContext } from '../../kit/hooks/structure';
import { latticesOnScreen, picturesOnScreen } from './drawings';
import type { Picture } from './picture';
import { Pictures } from './Pictures';
import { Texts } from './Texts';
import './export.css';

interface Drawn {
  pictures: Picture[];
  lattices: DrawnLattice[];
}

const isSettled = (): boolean => !document.querySelector('main [aria-busy=true]');

/** The drawings behind the dialog. They are taken again once the view has all its answers. */
function useDrawn(): Drawn | undefined {
  const [drawn, setDrawn] = useState<Drawn>();
  useLayoutEffect(() => {
    const take = (): void => setDrawn({ pictures: picturesOnScreen(), lattices: latticesOnScreen() });
    take();
    if (isSettled()) return;
    const timer = setInterval(() => {
      if (!isSettled()) return;
      clearInterval(timer);
      take();
    }, 300);
    return () => clearInterval(timer);
  }, []);
  return drawn;
}

export default function Export(): ReactNode {
  const structure = useContext(StructureContext);
  const drawn = useDrawn();
  if (!drawn) return null;
  return (
    <div className={structure ? 'export with-text' : 'export'}>
      <section className="stack">
        <h3>Drawings</h3>
        <Pictures pictures={drawn.pictures} title={structure?.title ?? ''} />
      </section>
      {structure && (
        <section className="stack">
          <h3>As text</h3>
          <Texts lattices={drawn.lattices} />
        </section>
      )}
    </div>
  );
}
