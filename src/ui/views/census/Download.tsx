import { useState, type ReactNode } from 'react';
import { CENSUS_FORMATS, type CensusRow } from '../../../formats/write/census';
import { addressOf } from '../../../state/screen';
import { useAsk } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { download } from '../../kit/parts/download';
import { Popover } from '../../kit/parts/Popover';
import { expressionOf, labelOf, tableOf, type Entry } from './classes';
import type { Column } from './columns';
import type { Listing } from './listing';

/** A file is written for this long before the page gets its turn. */
const STRETCH_MS = 30;

async function gathered(pieces: Iterable<string>): Promise<Blob> {
  const done: Blob[] = [];
  let [text, since] = ['', performance.now()];
  for (const piece of pieces) {
    text += piece;
    if (performance.now() - since < STRETCH_MS) continue;
    done.push(new Blob([text]));
    await new Promise((resolve) => setTimeout(resolve));
    [text, since] = ['', performance.now()];
  }
  return new Blob([...done, text]);
}

interface Props {
  listing: Listing;
  rows: readonly Entry[];
  columns: readonly Column[];
  /** Whether the rows are all the classes that pass the filters. */
  complete: boolean;
  /** Whether rows or cells are still on their way. */
  busy: boolean;
}

/** The rows of the table as a file, in its order and with its columns. */
export function Download({ listing, rows, columns, complete, busy }: Props): ReactNode {
  const [ask, screen] = [useAsk(), useScreen()];
  const [state, setState] = useState<'ready' | 'writing' | 'failed'>('ready');

  async function save({ extension, pieces }: (typeof CENSUS_FORMATS)['CSV']): Promise<void> {
    const used = [...new Set(rows.map(({ part }) => listing.groupOf(part)))];
    const groups = await Promise.all(
      used.map(async ({ title, expression }) => ({
        title,
        expression,
        names: (await ask('element-labels', [], expression)).answer!.value,
        plus: (await ask('operations', [], expression)).answer!.value.plus,
      })),
    );
    function* written(): Generator<CensusRow> {
      for (const row of rows) {
        const group = listing.groupOf(row.part);
        const values = columns.map((column) => column.value(row) ?? null);
        const [label, expression] = [labelOf(row), expressionOf(row, group)];
        yield { group: used.indexOf(group), label, expression, times: tableOf(row), values };
      }
    }
    const link = addressOf({ ...screen, page: undefined });
    const sheet = { link, complete, groups, columns: columns.map(({ name }) => name), rows: written() };
    const name = `near-rings${complete ? '' : '-partial'}.${extension}`;
    download(name, await gathered(pieces(sheet)), 'application/octet-stream');
  }

  function start(format: (typeof CENSUS_FORMATS)['CSV']): void {
    setState('writing');
    save(format).then(
      () => setState('ready'),
      () => setState('failed'),
    );
  }

  const count = `${rows.length.toLocaleString('en')} ${rows.length === 1 ? 'row' : 'rows'}`;
  const notes = {
    ready: busy
      ? 'The table is still being filled in. Wait for it, or stop it.'
      : `${count}${complete ? '' : ', which are not all'}. JSON and GAP also hold the tables.`,
    writing: 'Writing the file…',
    failed: 'The file could not be written. Try again, or with fewer rows.',
  };
  return (
    <Popover label="Download the classes" button={{ className: 'select', children: 'Download' }}>
      {() => (
        <span className="stack">
          <span className="buttons">
            {Object.entries(CENSUS_FORMATS).map(([name, format]) => (
              <button key={name} disabled={busy || state === 'writing'} onClick={() => start(format)}>
                {name}
              </button>
            ))}
          </span>
          <span className="hint" role="status">
            {notes[state]}
          </span>
        </span>
      )}
    </Popover>
  );
}
