import { useEffect, useState, type ReactNode } from 'react';
import { Refusal } from '../../../algebra/refusal';
import type { Chapter, Problem } from '../../../formats/course/chapter';
import { checkChapter } from '../../../formats/course/check';
import { counted } from '../../../language/prose/prose';
import { Inquiry } from '../../../worker/inquiry';
import { meansOf } from './means';

const SEEDS = 5;
const PATIENCE_MS = 20_000;
const MOST_SHOWN = 50;

/** Asks a worker, for as long as the page is open and no longer than a reader would wait. */
function asking(signal: AbortSignal): (expression: string, question: string) => Promise<unknown> {
  return (expression, question) =>
    new Promise((resolve, reject) => {
      if (signal.aborted) return;
      const inquiry = Inquiry.of({ expression, question, convention: 'right' });
      const timer = setTimeout(inquiry.reply.stop, PATIENCE_MS);
      const end = (): void => {
        clearTimeout(timer);
        unwatch();
        signal.removeEventListener('abort', end);
      };
      const look = (): void => {
        const { busy, answer, refused, failure } = inquiry.reply;
        if (busy) return;
        end();
        if (answer) resolve(answer.value);
        else reject(new Refusal(refused?.error ?? failure ?? 'This takes too long to compute, and was not checked.'));
      };
      const unwatch = inquiry.watch(look);
      signal.addEventListener('abort', end);
      look();
    });
}

/** Checks a lecturer's own chapter against the engine, and lists its errors by line. */
export default function Problems({ chapter }: { chapter: Chapter }): ReactNode {
  const [checked, setChecked] = useState<{ chapter: Chapter; problems: Problem[] }>();
  useEffect(() => {
    const ending = new AbortController();
    void checkChapter(chapter, meansOf(asking(ending.signal), SEEDS)).then((problems) =>
      setChecked({ chapter, problems }),
    );
    return () => ending.abort();
  }, [chapter]);
  const done = checked?.chapter === chapter;
  const { problems } = done ? checked : chapter;
  return (
    <div
      className={problems.length > 0 ? 'problem chapter-check' : 'note chapter-check'}
      role="status"
      aria-busy={!done}
    >
      {problems.length > 0 &&
        `${counted(problems.length, 'problem')} in this chapter. Mend the file and drop it here again. `}
      {done
        ? problems.length === 0 && 'Every formula, claim, figure and exercise of this chapter has been checked.'
        : 'Checking it against the engine…'}
      {problems.length > 0 && (
        <ul>
          {problems.slice(0, MOST_SHOWN).map(({ line, message }, i) => (
            <li key={i}>
              <b>Line {line}:</b> {message}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
