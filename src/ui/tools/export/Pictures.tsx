import { useEffect, useState, type ReactNode } from 'react';
import { save } from './save';
import { svgText, type Picture } from './picture';
import { pngOf } from './png';

function Offered({ picture, name }: { picture: Picture; name: string }): ReactNode {
  const [source, setSource] = useState<string>();
  const [problem, setProblem] = useState('');
  useEffect(() => {
    const url = URL.createObjectURL(new Blob([svgText(picture)], { type: 'image/svg+xml' }));
    setSource(url);
    return () => URL.revokeObjectURL(url);
  }, [picture]);
  const savePng = (): Promise<void> =>
    pngOf(picture).then(
      (png) => save(name, 'png', png),
      () => setProblem('This browser could not make a PNG of it. Take the SVG.'),
    );
  return (
    <li>
      <img src={source} alt="" />
      <div className="stack">
        <span>{picture.title}</span>
        <div className="buttons">
          <button aria-label={`${picture.title} as SVG`} onClick={() => save(name, 'svg', svgText(picture))}>
            SVG
          </button>
          <button aria-label={`${picture.title} as PNG`} onClick={savePng}>
            PNG
          </button>
        </div>
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
      </div>
    </li>
  );
}

/** The drawings of the screen, each shown as its file will look. `title` starts the names of the files. */
export function Pictures({ pictures, title }: { pictures: readonly Picture[]; title: string }): ReactNode {
  if (pictures.length === 0)
    return (
      <p className="hint">
        This view has no drawing. Tables, lattices and diagrams on screen appear here as SVG and PNG.
      </p>
    );
  return (
    <ul className="exported-pictures scroll">
      {pictures.map((picture, i) => (
        <Offered key={i} picture={picture} name={`${title} ${picture.title}`} />
      ))}
    </ul>
  );
}
