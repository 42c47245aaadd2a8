import type { ReactNode } from 'react';
import { outlineOf } from '../../../formats/course/outline';
import { useProgress } from '../../../state/progress';
import { Link } from '../../kit/parts/Link';
import { CHAPTERS, chapterScreen } from '../book/course';
import { useLoaded } from '../book/loaded';
import Markdown from '../text/Markdown';
import '../book/book.css';
import '../exercises/exercises.css';

const loadOutlines = () =>
  Promise.all(CHAPTERS.map(async (chapter) => ({ ...chapter, ...outlineOf(await chapter.load()) })));

export default function CoursePage(): ReactNode {
  const outlines = useLoaded(loadOutlines);
  const progress = useProgress(({ chapters }) => chapters);
  const readAt = ({ name }: { name: string }): string => progress[name]?.read ?? '';
  const latest = CHAPTERS.reduce((best, chapter) => (readAt(chapter) > readAt(best) ? chapter : best));
  const place = progress[latest.name];
  return (
    <div className="book" aria-busy={!outlines}>
      <h1 className="title">A first course in near-rings</h1>
      <p>
        For a reader who has had one course on groups and rings. Every figure can be changed, and every exercise is
        checked. Your answers stay in this browser, and are exported with the notebook.
      </p>
      <div className="buttons">
        <Link className="button primary" to={chapterScreen(latest.name, place, place?.at || undefined)}>
          {place ? `Continue chapter ${latest.number}` : 'Start reading'}
        </Link>
      </div>
      <ol className="contents">
        {outlines?.map(({ name, number, title, summary, exercises }) => {
          const solved = exercises.filter((id) => progress[name]?.work[id]?.solved).length;
          return (
            <li key={name}>
              <Link to={chapterScreen(name, progress[name])}>
                <span>{number}</span>
                <h2>
                  <Markdown inline>{title}</Markdown>
                </h2>
                <span className={solved > 0 ? 'tick' : 'hint'}>
                  {solved > 0 ? `✓ ${solved} of ${exercises.length}` : `${exercises.length} exercises`}
                </span>
                <p className="hint">
                  <Markdown inline>{summary}</Markdown>
                </p>
              </Link>
            </li>
          );
        })}
      </ol>
      <p className="hint">
        In a hurry? <Link to={{ view: 'lessons' }}>Ten short lessons</Link> walk through the explorer itself.
      </p>
    </div>
  );
}
