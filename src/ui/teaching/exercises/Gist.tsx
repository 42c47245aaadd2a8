import type { ReactNode } from 'react';
import type { Exercise } from '../../../formats/course/exercise';
import { variablesIn } from '../../../formats/course/template';
import { useAnswer } from '../../kit/hooks/answers';
import Markdown from '../text/Markdown';

/** The first paragraph of an exercise's question, to know it by in a list. It has no links, so a button can hold it. */
export function Gist({ exercise, seed = 0 }: { exercise: Exercise; seed?: number }): ReactNode {
  const [first] = exercise.prompt.trim().split(/\n\s*\n|\n(?=::|\$\$)/);
  const text = first.replace(/\[([^[\]]*)\]\((?:chapter:|#|https?:)[^\s)]*\)/g, '$1');
  const varies = variablesIn(text).length > 0;
  const { answer, busy } = useAnswer('pose-exercise', varies ? [JSON.stringify(exercise), seed] : null, { of: '' });
  return (
    <span className="gist" aria-busy={busy}>
      {(answer || !varies) && (
        <Markdown inline values={answer?.value.values}>
          {text}
        </Markdown>
      )}
    </span>
  );
}
