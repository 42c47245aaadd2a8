import { useState, type ReactNode } from 'react';
import type { Exercise } from '../../../formats/course/exercise';
import { fileName } from '../../../formats/homework/file';
import { scormPackage } from '../../../formats/homework/package';
import { writeLink } from '../../../formats/link/link';
import type { Screen } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { download } from '../../kit/parts/download';
import { oneFileText } from '../../kit/parts/one-file';
import { ForPractice, Problem } from '../homework/notes';

export interface Props {
  id: string;
  title: string;
  exercises: readonly Exercise[];
  /** What the package opens. */
  screen: Screen;
}

/** Saves an assignment or a chapter as a package for a course site. */
export default function Packaging({ id, title, exercises, screen }: Props): ReactNode {
  const { convention } = useScreen();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  async function save(): Promise<void> {
    setBusy(true);
    setProblem(undefined);
    try {
      const content = { id, title, link: writeLink({ ...screen, convention }), exercises: exercises.length };
      download(`${fileName(title, 'scorm')}.zip`, scormPackage(content, await oneFileText()), 'application/zip');
    } catch (error) {
      setProblem((error as Error).message);
    }
    setBusy(false);
  }
  return (
    <div className="stack" style={{ maxWidth: '34rem' }}>
      <p>
        Upload the package to Moodle or another course site as a SCORM 1.2 activity. It holds the whole app, reports
        each student’s score as a percentage, and lets them go on where they left off.
      </p>
      {exercises.some(({ kind }) => kind === 'text') && (
        <p className="note">
          Free text is not part of that score, and the site keeps only a page or two of it. A student whose text does
          not fit is told so.
          {screen.view === 'assignment' && ' To mark it, have students send the file that they get on handing in.'}
        </p>
      )}
      <div className="buttons">
        <button className="primary" disabled={busy} onClick={() => void save()}>
          {busy ? 'Packing…' : 'Save the package'}
        </button>
      </div>
      <Problem>{problem}</Problem>
      <ForPractice />
    </div>
  );
}
