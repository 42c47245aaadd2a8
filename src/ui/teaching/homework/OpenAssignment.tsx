import { useState, type ReactNode } from 'react';
import { assignmentIn, type Assignment } from '../../../formats/homework/assignment';
import { FileButton } from '../../kit/parts/FileButton';
import { textOf, type Input } from '../../kit/parts/input';
import { Problem } from './notes';

interface Props {
  onOpen(assignment: Assignment): void;
  /** Buttons that come first. */
  children?: ReactNode;
}

/** Takes an assignment from its file, or from the link that the students were sent. */
export function OpenAssignment({ onOpen, children }: Props): ReactNode {
  const [problem, setProblem] = useState('');
  const take = (input: Input): void =>
    void textOf(input)
      .then((text) => onOpen(assignmentIn(text)))
      .then(
        () => setProblem(''),
        (error: Error) => setProblem(error.message),
      );
  return (
    <>
      <div className="buttons open-assignment">
        {children}
        <FileButton onFile={take}>Open an assignment…</FileButton>
        <input
          aria-label="Or paste an assignment’s link"
          placeholder="or paste its link"
          value=""
          onChange={(event) => take(event.target.value)}
        />
      </div>
      <Problem>{problem}</Problem>
    </>
  );
}
