import { useCallback, useEffect, useState, type ReactNode } from 'react';
import type { Assignment } from '../../../formats/homework/assignment';
import { arrivalsIn, type Arrival } from '../../../formats/homework/collecting';
import { contentOf, type Input } from '../../kit/parts/input';
import { counted, timeOf } from '../homework/assignment';
import { addToGradebook, exchange, useIntake } from './book';

const AT_ONCE = 50;
const MOST_LISTED = 200;

async function read(input: Input): Promise<Arrival[]> {
  const source = typeof input === 'string' ? 'Pasted text' : input.name;
  try {
    return arrivalsIn(source, await contentOf(input));
  } catch (error) {
    const isFolder = error instanceof DOMException;
    return [
      {
        source,
        cause: isFolder ? 'This cannot be read. If it is a folder, drop its files.' : (error as Error).message,
      },
    ];
  }
}

function SetAsideList({ assignment }: { assignment: Assignment }): ReactNode {
  const { id, setAside } = useIntake();
  if (id !== assignment.id || setAside.length === 0) return null;
  // Those that call for a decision come first.
  const listed = setAside.toSorted((a, b) => Number(!a.rival) - Number(!b.rival)).slice(0, MOST_LISTED);
  return (
    <section className="problem stack set-aside" aria-label="Set aside">
      <div className="toolbar">
        <b>{setAside.length.toLocaleString('en')} set aside</b>
        <button className="link" onClick={() => useIntake.setState({ setAside: [] })}>
          Clear this list
        </button>
      </div>
      <ul className="plain-list scroll" tabIndex={0}>
        {listed.map(({ source, cause, rival }, i) => (
          <li key={i}>
            <b>{source}:</b> {cause}{' '}
            {rival && (
              <button className="link" onClick={() => exchange(assignment, rival.name, rival)}>
                Count this one, of {timeOf(rival.handed)}
              </button>
            )}
          </li>
        ))}
        {setAside.length > MOST_LISTED && <li>And {setAside.length - MOST_LISTED} more.</li>}
      </ul>
    </section>
  );
}

/** Takes whatever is chosen, or dropped or pasted anywhere on the page, before Open does. */
export function Intake({ assignment }: { assignment: Assignment }): ReactNode {
  const { id, added } = useIntake();
  const [reading, setReading] = useState(0);
  const take = useCallback(
    async (inputs: readonly Input[]): Promise<void> => {
      setReading((count) => count + 1);
      const arrivals: Arrival[][] = [];
      for (let at = 0; at < inputs.length; at += AT_ONCE)
        arrivals.push(...(await Promise.all(inputs.slice(at, at + AT_ONCE).map(read))));
      addToGradebook(assignment, arrivals.flat());
      setReading((count) => count - 1);
    },
    [assignment],
  );
  useEffect(() => {
    const ending = new AbortController();
    function receive(event: Event, data: DataTransfer | null): void {
      const field = event.target instanceof Element && event.target.closest('input, textarea');
      const [files, text] = [[...(data?.files ?? [])], data?.getData('text/plain') ?? ''];
      const isText = text.trim() !== '' && files.every(({ type }) => type.startsWith('image/'));
      if (document.querySelector('dialog[open]') || (isText ? field && !field.matches('.links') : !files[0])) return;
      event.preventDefault();
      void take(isText ? [text] : files);
    }
    const first = { signal: ending.signal, capture: true };
    addEventListener('drop', (event) => receive(event, event.dataTransfer), first);
    addEventListener('paste', (event) => receive(event, event.clipboardData), first);
    return () => ending.abort();
  }, [take]);
  return (
    <>
      <div className="intake toolbar" aria-busy={reading > 0}>
        <span>Drop the class’s files here, or a zip archive of them.</span>
        <label className="button file-button">
          Choose files…
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              void take([...target.files!]);
              target.value = '';
            }}
          />
        </label>
        <textarea
          className="links"
          rows={1}
          aria-label="Paste their links"
          placeholder="or paste their links"
          value=""
          onChange={({ target }) => target.value.trim().length > 1 && void take([target.value])}
        />
        <span className="hint" role="status">
          {reading > 0 ? 'Reading…' : id === assignment.id && added > 0 && `${counted(added, 'hand-in')} added.`}
        </span>
      </div>
      <SetAsideList assignment={assignment} />
    </>
  );
}
