import { useMemo, type ReactNode } from 'react';
import { readHandIn } from '../../../formats/homework/hand-in';
import type { Assignment } from '../../../formats/homework/assignment';
import { open } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { counted, gradebookScreen, timeOf } from '../homework/assignment';
import { Problem } from '../homework/notes';
import { OpenAssignment } from '../homework/OpenAssignment';
import { addToGradebook, gradebooks } from './book';

/** Where a student's link leads, if it is followed and not pasted into the gradebook. */
export default function HandInPage(): ReactNode {
  const text = useScreen().work ?? '';
  const handIn = useMemo(() => {
    try {
      return readHandIn(text);
    } catch (error) {
      return (error as Error).message;
    }
  }, [text]);
  function add(assignment: Assignment): void {
    addToGradebook(assignment, [{ source: 'The link', text }]);
    open(gradebookScreen(assignment));
  }
  const book = typeof handIn === 'string' ? undefined : gradebooks.get(handIn.assignment);
  return (
    <div className="page homework">
      <h1 className="title">A hand-in</h1>
      {typeof handIn === 'string' ? (
        <Problem>{handIn}</Problem>
      ) : (
        <>
          <p className="lead student">
            <bdi>{handIn.name}</bdi> gave {counted(Object.keys(handIn.answers).length, 'answer')} to “{handIn.title}” on{' '}
            {timeOf(handIn.handed)}.
          </p>
          <p>
            A student sends this link to the lecturer. The lecturer adds it to the gradebook
            {book ? '.' : ', which needs the assignment.'}
          </p>
          {book ? (
            <div className="buttons">
              <button className="primary" onClick={() => add(book.assignment)}>
                Add it to the gradebook
              </button>
            </div>
          ) : (
            <OpenAssignment onOpen={add} />
          )}
        </>
      )}
    </div>
  );
}
