import { useContext, type ReactNode } from 'react';
import { StructureContext } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { counted, useAssignment } from '../homework/assignment';
import { AddButton } from './AddButton';
import { closeDraft } from './draft';
import './setting.css';

/** The strip under the screen while an assignment is being set. */
export default function DraftBar(): ReactNode {
  const { assignment, problem } = useAssignment('draft');
  const structure = useContext(StructureContext);
  return (
    <section className="draft-bar toolbar" aria-label="The assignment being set">
      <span>
        <b>{assignment?.title}</b>{' '}
        <span className="hint">{assignment ? counted(assignment.exercises.length, 'exercise') : problem}</span>
      </span>
      {assignment && structure && <AddButton />}
      {assignment && (
        <Link className="button" to={{ view: 'set' }}>
          Edit
        </Link>
      )}
      <button className="quiet" aria-label="Close the assignment" onClick={closeDraft}>
        ×
      </button>
    </section>
  );
}
