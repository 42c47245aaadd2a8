import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { AUTHORS, placeOf, type Author } from '../../kit/terms/citations';
import { WORKS } from './bibliography';

/** The work that a place lies in. */
export const workAt = (place: string): Author | undefined =>
  AUTHORS.find((author) => `${place}-`.startsWith(`${placeOf(author)}-`));

function Entry({ author, place }: { author: Author; place: string }): ReactNode {
  const { authors, title, details, gives, results = {} } = WORKS[author];
  const cited = Object.keys(results).find((result) => placeOf(author, result) === place);
  return (
    <li>
      <div className="work" aria-current={workAt(place) === author && !cited ? 'true' : undefined}>
        <p>
          {authors}, <cite>{title}</cite>
          {details && `, ${details}`}.
        </p>
        <p className="hint">
          <Prose>{gives}</Prose>
        </p>
      </div>
      {Object.keys(results).length > 0 && (
        <dl className="help-rows">
          {Object.entries(results).map(([result, [says, watch]]) => (
            <div key={result} aria-current={result === cited ? 'true' : undefined}>
              <dt>{result}</dt>
              <dd>
                <Prose>{says}</Prose>{' '}
                {watch && (
                  <Link to={watch} aria-label={`See it at work: ${author}, ${result}`}>
                    See it at work
                  </Link>
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </li>
  );
}

/** The bibliography, with the cited work or result marked and in sight. */
export function Sources({ place }: { place: string }): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // The dialog may open in this same commit, and nothing scrolls before it has.
    const frame = requestAnimationFrame(() =>
      list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [place]);
  return (
    <ul ref={list} className="plain-list sources">
      {AUTHORS.toSorted().map((author) => (
        <Entry key={author} author={author} place={place} />
      ))}
    </ul>
  );
}
