import type { ReactNode } from 'react';
import { plainText } from '../../../language/prose/prose';
import { useParam } from '../../kit/hooks/screen';
import { useConvention } from '../../kit/hooks/structure';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { glossary } from '../../kit/terms/glossary';

export default function GlossaryPage(): ReactNode {
  const convention = useConvention();
  const [search, setSearch] = useParam('find');
  const found = glossary(convention).terms.filter(({ name }) =>
    plainText(name).toLowerCase().includes(search.trim().toLowerCase()),
  );
  found.sort((a, b) => plainText(a.name).localeCompare(plainText(b.name), 'en'));
  return (
    <div className="page">
      <h1 className="title">Glossary</h1>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Find a term"
          placeholder="Find a term"
          value={search}
          onChange={(event) => setSearch(event.target.value, 'replace')}
        />
        <p className="hint">
          Written for {convention} near-rings. Anywhere in the app, a word with a dotted line unfolds to its entry.
        </p>
      </div>
      {found.length === 0 && <p className="note">No term has that in its name.</p>}
      <dl className="glossary">
        {found.map(({ name, definition, example }) => (
          <div key={name}>
            <dt>
              <Prose>{name}</Prose>
            </dt>
            <dd>
              <Prose>{definition}</Prose>{' '}
              <Link to={example}>
                Example<span className="unseen">: {plainText(name)}</span>
              </Link>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
