import { useState, type ReactNode } from 'react';
import { readLink } from '../../../formats/link/link';
import { counted, listed } from '../../../language/prose/prose';
import { useSite, type SiteNews } from '../../../state/course-site';
import type { Screen } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { Link } from '../../kit/parts/Link';
import './site.css';

const answers = (numbers: readonly number[]): string =>
  numbers.length > 1
    ? `Your answers to exercises ${listed(numbers.map(String))} are`
    : `Your answer to exercise ${numbers[0]} is`;

function warningsOf(
  { connected, saving, leftOut = [], absent = [], noCopy, problem, handed }: SiteNews,
  isChapter: boolean,
): string[] {
  const advice = handed
    ? 'Save the file at the foot of this page, and send it to your lecturer'
    : `Write less, or ${isChapter ? 'export the notebook' : 'hand in from here and save the file'}`;
  const here = noCopy ? 'only until this page closes' : 'in this browser only';
  return [
    !connected && 'No course site answers, so no score is reported, and your work is kept in this browser only.',
    problem,
    saving === 'refused' && `The course site has not taken your latest work, which is kept ${here}. Trying again…`,
    leftOut.length > 0 && `${answers(leftOut)} too long for the course site, and kept ${here}. ${advice}.`,
    absent.length > 0 &&
      `${answers(absent)} not here, having been too long for the course site. Open this in the browser where you wrote it.`,
  ].filter((warning) => typeof warning === 'string');
}

/** The strip under a package's screen. It says what the course site has, and leads back from the explorer. */
export default function SiteBar({ link }: { link: string }): ReactNode {
  const news = useSite();
  const { saving, score, leftOut } = news;
  const screen = useScreen();
  const [own] = useState(() => readLink(link));
  const isHere = Object.keys(own).every((key) => key === 'convention' || own[key] === screen[key]);
  const [last, setLast] = useState<Screen>(own);
  if (isHere && last !== screen) setLast(screen);
  const isChapter = own.view === 'chapter';
  const warnings = warningsOf(news, isChapter);
  return (
    <aside className="site-bar" aria-label="Course site">
      {warnings.map((warning) => (
        <p key={warning} className="problem" role="alert">
          {warning}
        </p>
      ))}
      <p className="hint">
        {saving === 'waiting' && 'Saving… '}
        {saving === 'done' &&
          (leftOut?.length ? 'The rest is saved on the course site. ' : 'Saved on the course site. ')}
        {score && `Score reported: ${score.points} of ${counted(score.outOf, 'point')} that the engine marks.`}
      </p>
      {!isHere && !screen.reading && (
        <Link className="button primary" to={last}>
          ← Back to the {isChapter ? 'chapter' : 'assignment'}
        </Link>
      )}
    </aside>
  );
}
