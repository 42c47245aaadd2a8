import type { ReactNode } from 'react';
import { stepLetter, type Grid, type Item, type Paper } from '../../../formats/homework/paper';
import { Prose } from '../../kit/parts/Prose';
import Markdown from '../../teaching/text/Markdown';

function GridView({ grid }: { grid: Grid }): ReactNode {
  return (
    <div className="scroll" tabIndex={0}>
      <table className="paper-grid">
        <tbody>
          {grid.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => {
                const Cell = i * j === 0 && cell ? 'th' : 'td';
                return (
                  <Cell key={j}>
                    <Prose>{cell}</Prose>
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ItemView({ label, title, points, values, text, steps, answer, grids, room, solution }: Item): ReactNode {
  const set = (markdown: string): ReactNode => <Markdown values={values}>{markdown}</Markdown>;
  return (
    <section className="text" style={{ paddingBottom: `${1.5 * room}em` }}>
      <h3>
        <b>{label}</b>
        <span>{title && <Markdown inline>{title}</Markdown>}</span>
        <span className="hint">{points}</span>
      </h3>
      {set(text)}
      {steps.map((step, i) => (
        <div key={i} className="paper-step">
          {stepLetter(i)}.<div className="text">{set(step)}</div>
        </div>
      ))}
      {set(answer)}
      {grids.map((grid, i) => (
        <GridView key={i} grid={grid} />
      ))}
      {solution && (
        <div className="paper-solution text">
          <i>Solution.</i> {set(solution)}
        </div>
      )}
    </section>
  );
}

export function PaperView({ paper: { title, name, isKey, note, items } }: { paper: Paper }): ReactNode {
  return (
    <article className="paper text">
      <h2>
        {title}
        {isKey && ' (key)'}
      </h2>
      {name ? (
        <p>
          <b>{name}</b>
        </p>
      ) : (
        !isKey && <p className="paper-name">Name:</p>
      )}
      <Markdown>{note}</Markdown>
      {items.map((item, i) => (
        <ItemView key={i} {...item} />
      ))}
    </article>
  );
}
