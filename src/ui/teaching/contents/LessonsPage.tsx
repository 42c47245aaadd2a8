import type { ReactNode } from 'react';
import { Link } from '../../kit/parts/Link';
import { slideScreen } from '../slides/deck';
import { Note } from '../slides/Note';
import { LESSONS } from '../lessons/course';

export default function LessonsPage(): ReactNode {
  return (
    <div className="page">
      <h1 className="title">A course in ten lessons</h1>
      <p className="lead">Every slide is the live app. Change anything, wander off, and come back with one click.</p>
      <ol className="gallery">
        {LESSONS.map(({ name, summary, deck }, i) => (
          <li key={name}>
            <Link className="card" to={{ ...slideScreen(deck, 0), lesson: name, deck: undefined }}>
              <span className="hint">Lesson {i + 1}</span>
              <h2>
                <Note plain>{deck.title}</Note>
              </h2>
              <p className="hint">{summary}</p>
            </Link>
          </li>
        ))}
      </ol>
    </div>
  );
}
