import { useContext, type ReactNode } from 'react';
import { writeLink } from '../../../formats/link/link';
import { writeNotebook } from '../../../state/notebook-file';
import { useScreen } from '../../kit/hooks/screen';
import { StructureContext } from '../../kit/hooks/structure';
import { download } from '../../kit/parts/download';

/** Says why a link will not do, and offers the screen as a notebook with one entry. */
export function AsFile({ children }: { children: ReactNode }): ReactNode {
  const screen = useScreen();
  const name = useContext(StructureContext)?.title ?? 'A shared screen';
  function save(): void {
    const link = writeLink({ ...screen, present: undefined });
    const entry = { id: 'shared', name, note: '', link, saved: new Date().toISOString() };
    download('nearring-screen.json', writeNotebook({ entries: [entry], damaged: [] }), 'application/json');
  }
  return (
    <div className="note stack">
      <p>{children} Send a file instead: whoever drops it on the app finds this screen in their notebook.</p>
      <div className="buttons">
        <button className="primary" onClick={save}>
          Download as a file
        </button>
      </div>
    </div>
  );
}
