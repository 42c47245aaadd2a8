import { useState, type ReactNode } from 'react';
import { open } from '../../../state/screen';
import { FileButton } from '../../kit/parts/FileButton';
import { textOf } from '../../kit/parts/input';
import { Link } from '../../kit/parts/Link';
import { CHAPTERS } from '../book/course';
import { newAssignment, openDraft } from '../setting/draft';
import { deckScreen, newDeck } from '../slides/deck';

function Way({ title, about, children }: { title: string; about: string; children: ReactNode }): ReactNode {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      <p>{about}</p>
      <div className="buttons">{children}</div>
    </section>
  );
}

export default function TeachPage(): ReactNode {
  const [problem, setProblem] = useState('');
  const openChapter = (file: File): void =>
    void textOf(file).then(
      (source) => open({ view: 'chapter', source }),
      (error: Error) => setProblem(error.message),
    );
  return (
    <div className="page">
      <h1 className="title">Teaching with it</h1>
      <p className="lead">Every screen is a link to send to a class, and there is no account or server.</p>
      <div className="columns">
        <Way
          title="Lecture from the course"
          about="Each chapter is also a set of slides: its definitions, results, figures and exercises, one at a time. A clicker moves through them."
        >
          {CHAPTERS.map(({ name, number }) => (
            <Link
              key={name}
              className="button"
              aria-label={`Chapter ${number} as slides`}
              to={{ view: 'chapter', chapter: name, present: '1' }}
            >
              {CHAPTERS.length > 3 ? number : `Chapter ${number}`}
            </Link>
          ))}
        </Way>
        <Way
          title="Make your own slides"
          about="A slide is a live screen with a note. Set up a picture, add it, and go on to the next. The slides travel as one link or file."
        >
          <Link className="button" to={{ of: 'S3', ...deckScreen(newDeck()) }}>
            Start some slides
          </Link>
        </Way>
        <Way
          title="Set homework"
          about="Turn any screen into an exercise, and send the class one link. They hand in a small file, and the gradebook marks it. This is for homework and practice: the engine that marks an answer can also find it."
        >
          <button onClick={() => openDraft(newAssignment())}>Set an assignment</button>
          <Link className="button" to={{ view: 'gradebook' }}>
            Gradebook
          </Link>
        </Way>
        <Way
          title="Write or alter a chapter"
          about="A chapter is one Markdown file. Take the Source of any chapter, change it in any editor, and drop it on this page. Its errors are listed by line, and Share gives the link for your class."
        >
          <FileButton onFile={openChapter}>Open a chapter…</FileButton>
        </Way>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
