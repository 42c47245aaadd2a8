import { Fragment, type ReactNode } from 'react';
import { wayOf, WAYS } from '../../../formats/course/ways';
import { seedFor, type Assignment } from '../../../formats/homework/assignment';
import { commonMistakes, type Row } from '../../../formats/homework/gradebook';
import { change } from '../../../state/screen';
import { Formula } from '../../kit/parts/Formula';
import { Gist } from '../exercises/Gist';
import { counted } from '../homework/assignment';
import Markdown from '../text/Markdown';

const MOST_GROUPS = 5;
const MOST_NAMES = 4;
const LONGEST_SHOWN = 120;

/** For each exercise, the commonest wrong answers and who gave them. */
export function Mistakes({ assignment, rows }: { assignment: Assignment; rows: readonly Row[] }): ReactNode {
  const lists = assignment.exercises
    .map((exercise, i) => ({ exercise, way: wayOf(exercise), number: i + 1, groups: commonMistakes(rows, i) }))
    .filter(({ groups }) => groups.length > 0);
  if (lists.length === 0) return null;
  return (
    <section className="stack" aria-label="Common wrong answers">
      <h2>Common wrong answers</h2>
      <div className="columns">
        {lists.map(({ exercise, way, number, groups }) => (
          <div key={exercise.id} className="stack">
            <h3>
              {number}. <Markdown inline>{exercise.title ?? (way ? WAYS[way].title : '')}</Markdown>
            </h3>
            {groups.every(({ variant }) => variant === groups[0].variant) && (
              <Gist exercise={exercise} seed={seedFor(assignment, exercise, groups[0].handIns[0].name)} />
            )}
            <ul className="plain-list mistakes">
              {groups.slice(0, MOST_GROUPS).map(({ answer, variant, handIns }, i) => (
                <li key={i}>
                  <b>{handIns.length} gave</b>
                  <span>
                    <code>{answer.length > LONGEST_SHOWN ? `${answer.slice(0, LONGEST_SHOWN)}…` : answer}</code>{' '}
                    {variant && (
                      <>
                        for <Formula tex={variant} />
                      </>
                    )}
                    <span className="hint">
                      {handIns.slice(0, MOST_NAMES).map(({ name }, k) => (
                        <Fragment key={name}>
                          {k > 0 && ', '}
                          <button className="link" onClick={() => change({ student: name, at: exercise.id })}>
                            {name}
                          </button>
                        </Fragment>
                      ))}
                      {handIns.length > MOST_NAMES && ` and ${handIns.length - MOST_NAMES} more`}
                    </span>
                  </span>
                </li>
              ))}
            </ul>
            {groups.length > MOST_GROUPS && (
              <p className="hint">And {counted(groups.length - MOST_GROUPS, 'other wrong answer')}.</p>
            )}
          </div>
        ))}
      </div>
    </section>
  );
}
