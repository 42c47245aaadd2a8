import { useContext, useState, type ReactNode } from 'react';
import { addressOf, change } from '../../state/screen';
import { useScreen } from '../kit/hooks/screen';
import { StructureContext } from '../kit/hooks/structure';
import { Guard } from '../kit/parts/Guard';
import { InspectorSlot } from '../kit/parts/Inspector';
import { Covered } from '../panels/Covered';
import { BuilderPanel } from './BuilderPanel';
import { GivenSide } from './GivenSide';
import { viewNamed } from '../kit/manifest';
import { Tabs } from './Tabs';

/** The builder, the view or page, and the inspector. On a phone and while presenting, `panel` opens one of the sides. */
export function Workspace(): ReactNode {
  const structure = useContext(StructureContext);
  const screen = useScreen();
  const { embed, present, panel } = screen;
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const view = viewNamed(screen.view, structure);
  const { name, title } = view;
  const sheetButton = (which: string, label: string): ReactNode => (
    <button
      className={`for-${which}`}
      aria-expanded={panel === which}
      onClick={() => change({ panel: panel === which ? undefined : which }, 'replace')}
    >
      {label}
    </button>
  );

  return (
    <div
      className={embed ? 'workspace picture-only' : present ? 'workspace presenting' : 'workspace'}
      data-panel={panel}
    >
      {structure && !embed && (
        <>
          <aside className="builder panel" aria-label="Builder">
            <BuilderPanel />
          </aside>
          <Tabs />
        </>
      )}
      <main>
        {structure && <h1 className="unseen">{`${structure.title}: ${title}`}</h1>}
        <div className="stage" key={name} tabIndex={0}>
          {screen.view && screen.view !== name && (
            <p className="note" role="status">
              There is no view called “{screen.view.slice(0, 40)}”{' '}
              {structure ? 'for this structure' : 'without a structure'}, so this is {title}.
            </p>
          )}
          {structure && name !== 'workbench' && <GivenSide />}
          <InspectorSlot value={slot}>
            <Guard resetOn={screen}>
              <Covered view={view} />
            </Guard>
          </InspectorSlot>
        </div>
        {embed && (
          <a className="embed-link" href={addressOf({ ...screen, embed: undefined })} target="_blank" rel="noreferrer">
            Open in Nearring Explorer
          </a>
        )}
      </main>
      {!embed && (
        <>
          {/* Each view gets a new panel, which starts at its top. */}
          <aside key={name} ref={setSlot} className="inspector panel" aria-label="Inspector" tabIndex={0} />
          <nav className="sheet-buttons" aria-label="Panels">
            {structure && sheetButton('builder', 'Builder')}
            {sheetButton('inspector', 'Inspector')}
          </nav>
        </>
      )}
    </div>
  );
}
