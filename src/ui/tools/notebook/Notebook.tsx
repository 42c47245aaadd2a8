import { useContext, useEffect, useState, type ReactNode } from 'react';

import { writeLink } from '../../../formats/link/link';
import { counted } from '../../../language/prose/prose';
import {
  exportNotebook,
  importNotebook,
  removeItem,
  restoreItem,
  saveEntry,
  useNotebook,
  type Item,
} from '../../../state/notebook';
import { useProgress } from '../../../state/progress';
import { withoutFrame } from '../../../state/screen';
import { useStorage } from '../../../state/storage';

import { useScreen } from '../../kit/hooks/screen';
import { StructureContext } from '../../kit/hooks/structure';
import { FileButton } from '../../kit/parts/FileButton';
import { textOf, type Input } from '../../kit/parts/input';
import { download } from '../../kit/parts/download';
import { EntryForm } from './EntryForm';
import { Listed } from './Listed';
import './notebook.css';

/** A list longer than this gets a search field. */
const SHORT_LIST = 8;
const LONGEST_LIST = 200;

interface News {
  text: string;
  bad?: boolean;
}

async function imported(input: Input): Promise<News> {
  try {
    const { added, known, damaged, chapters } = importNotebook(await textOf(input));
    const others = [
      known > 0 && `${known} already here`,
      damaged > 0 && `${damaged} damaged`,
      chapters > 0 && `your progress in ${counted(chapters, 'chapter')}`,
    ].filter(Boolean);
    return { text: `Imported ${counted(added, 'example')}${others.length > 0 ? `; ${others.join(', ')}` : ''}.` };
  } catch (error) {
    return { text: (error as Error).message, bad: true };
  }
}

/** `incoming` is a notebook that was dropped or pasted. */
export default function Notebook({ incoming, onClose }: { incoming?: Input; onClose(): void }): ReactNode {
  const structure = useContext(StructureContext);
  const screen = useScreen();
  const { items } = useNotebook();
  const hasProgress = useProgress(({ chapters }) => Object.keys(chapters).length > 0);
  const { kept } = useStorage();
  const [removed, setRemoved] = useState<Item[]>([]);
  const [news, setNews] = useState<News>();
  const [search, setSearch] = useState('');
  useEffect(() => void (incoming && imported(incoming).then(setNews)), [incoming]);

  const found = items.filter(({ entry }) =>
    `${entry?.name} ${entry?.note}`.toLowerCase().includes(search.toLowerCase()),
  );
  const last = removed.at(-1);
  return (
    <div className="notebook">
      {(structure || screen.view) && (
        <EntryForm
          first={{ name: structure?.title ?? screen.view!, note: '' }}
          action="Save this screen"
          onSubmit={(words) => {
            saveEntry({ ...words, link: writeLink({ ...withoutFrame(screen), convention: screen.convention }) });
            setNews(undefined);
          }}
        />
      )}
      {items.some(({ unsaved }) => unsaved) && (
        <p className="problem" role="alert">
          This browser’s storage is full or blocked, so the entries marked “not stored” last only until this tab closes.
          Export the notebook to keep them.
        </p>
      )}
      {items.length > SHORT_LIST && (
        <input
          type="search"
          aria-label="Search the notebook"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {found.length > 0 ? (
        <ul className="entries scroll" aria-label="Saved examples">
          {found.slice(0, LONGEST_LIST).map((item) => (
            <Listed
              key={item.id}
              item={item}
              onOpen={onClose}
              onRemove={() => {
                removeItem(item);
                setRemoved([...removed, item]);
              }}
            />
          ))}
          {found.length > LONGEST_LIST && (
            <li className="hint">Search to find the other {found.length - LONGEST_LIST}.</li>
          )}
        </ul>
      ) : (
        <p className="hint">
          {items.length > 0
            ? 'Nothing matches.'
            : 'Nothing is saved yet. Examples, slides and assignments are kept in this browser alone; export the notebook to take them elsewhere.'}
        </p>
      )}
      {last && (
        <p className="note" role="status">
          Removed {last.entry ? `“${last.entry.name}”` : 'a damaged entry'}.{' '}
          <button
            className="link"
            onClick={() => {
              restoreItem(last);
              setRemoved(removed.slice(0, -1));
            }}
          >
            Undo
          </button>
        </p>
      )}
      {news && (
        <p className={news.bad ? 'problem' : 'note'} role={news.bad ? 'alert' : 'status'}>
          {news.text}
        </p>
      )}
      {kept === false && items.some(({ unsaved }) => !unsaved) && (
        <p className="hint">
          This browser has not promised to keep the notebook. It may erase it when space is short, and Safari may after
          seven days without a visit. Export it to be safe.
        </p>
      )}
      <div className="buttons">
        <button
          disabled={items.length === 0 && !hasProgress}
          onClick={() => download('nearring-notebook.json', exportNotebook(), 'application/json')}
        >
          Export notebook
        </button>
        <FileButton onFile={(file) => void imported(file).then(setNews)}>Import a notebook…</FileButton>
      </div>
    </div>
  );
}
