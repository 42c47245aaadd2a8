import type { ReactNode } from 'react';
import { limitText } from '../../../algebra/limits';
import type { Assignment } from '../../../formats/homework/assignment';
import { fileName } from '../../../formats/homework/file';
import { addressOf, LONGEST_SAFE } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { Copyable } from '../../kit/parts/Copyable';
import { download } from '../../kit/parts/download';
import { Link } from '../../kit/parts/Link';
import { gradebookScreen, studentScreen } from '../homework/assignment';
import { PackageButton } from '../site/PackageButton';

/** The ways in which an assignment reaches a class, and comes back. */
export function Sending({ assignment }: { assignment: Assignment }): ReactNode {
  const { convention, written } = useScreen();
  const link = addressOf({ ...studentScreen(assignment), convention, written });
  const save = (): void =>
    download(`${fileName(assignment.title)}.json`, JSON.stringify(assignment, null, 2), 'application/json');
  return (
    <section className="card stack">
      <h2>Send it to the class</h2>
      <Copyable label="Link for the students" text={link} />
      {link.length > LONGEST_SAFE && (
        <p className="hint">
          Mail, chats and course sites may cut a link of more than {limitText(LONGEST_SAFE)} characters, so send the
          file. A student drops it on the app.
        </p>
      )}
      <div className="buttons">
        <button onClick={save}>Save as a file</button>
        <PackageButton {...assignment} screen={{ ...studentScreen(assignment), written }} />
        <Link className="button" to={{ ...studentScreen(assignment), view: 'sheet' }}>
          Sheet and key
        </Link>
        <Link className="button" to={studentScreen(assignment)}>
          Try it as a student
        </Link>
        <Link className="button primary" to={gradebookScreen(assignment)}>
          Gradebook
        </Link>
      </div>
    </section>
  );
}
