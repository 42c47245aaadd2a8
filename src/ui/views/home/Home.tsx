import type { ReactNode } from 'react';
import { Thumbnail } from '../../kit/drawings/Thumbnail';
import { declared } from '../../kit/manifest';
import { useWording } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { EXAMPLES } from './examples';

export default function Home(): ReactNode {
  const say = useWording();
  const law = `$${say.times('(a + b)', 'c')} = ${say.times('a', 'c')} + ${say.times('b', 'c')}$`;
  return (
    <div className="page home">
      <div className="home-intro">
        <div>
          <h1 className="title">Near-rings, to see and to try</h1>
          <Sentence className="lead">{`A near-ring is like a ring, but it keeps only one distributive law, ${law}, and its addition need not commute. The maps on any group form one.`}</Sentence>
        </div>
        <nav className="buttons" aria-label="Start">
          <Link className="button primary" to={{ view: 'course' }}>
            Take the course
          </Link>
          <Link className="button primary" to={{ view: 'teach' }}>
            Teach with it
          </Link>
          <Link className="button" to={{ of: 'S3' }}>
            Build your own
          </Link>
          {declared('pages')
            .filter(({ unlisted }) => !unlisted)
            .map(({ name, title, summary }) => (
              <Link key={name} className="button" title={summary} to={{ view: name }}>
                {title}
              </Link>
            ))}
        </nav>
      </div>
      <ul className="gallery" aria-label="Examples">
        {EXAMPLES.map((example) => (
          <li key={example.title}>
            <Link className="card" to={example.screen}>
              <div className="card-picture" aria-hidden>
                <Thumbnail of={example.screen.of} kind={example.thumbnail} />
              </div>
              <h2>
                <Prose>{example.title}</Prose>
              </h2>
              <p className="hint">
                <Prose>{example.about}</Prose>
              </p>
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
