import type { ReactNode } from 'react';
import { readAssignment } from '../../../formats/homework/assignment';
import { readHandIn } from '../../../formats/homework/hand-in';
import { GRADEBOOK_FORMAT, HAND_IN_FORMAT } from '../../../formats/marks';
import { open } from '../../../state/screen';
import type { Input } from '../../kit/parts/input';
import { takeUpGradebook } from '../../teaching/gradebook/book';
import { studentScreen } from '../../teaching/homework/assignment';
import { Opening } from './Opening';

function openHomework(text: string): void {
  const { format } = JSON.parse(text) as { format: string };
  if (format === HAND_IN_FORMAT) return open({ view: 'hand-in', work: JSON.stringify(readHandIn(text)) });
  if (format !== GRADEBOOK_FORMAT) return open(studentScreen(readAssignment(text)));
  takeUpGradebook(text);
}

/** Opens an assignment for a student, or shows a hand-in, or takes up a gradebook. */
export default function Homework(props: { incoming: Input; onClose(): void }): ReactNode {
  return <Opening {...props} take={openHomework} />;
}
