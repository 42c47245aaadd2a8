import type { ReactNode } from 'react';
import { listed } from '../../../language/prose/prose';
import type { PropertyMap } from '../../../questions/sentence/property-map';
import { change } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { Answered } from '../../kit/parts/Answered';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal, useHidden } from '../../kit/parts/Reveal';
import { NamedSentences } from '../../panels/sentences/NameSentence';
import { useNamed, useProperties, type Listed } from '../../panels/sentences/properties';
import { SentenceField } from '../../panels/sentences/SentenceField';
import { Topics } from '../../panels/sentences/Topics';
import './find.css';
import { ImplicationDiagram } from './ImplicationDiagram';
import { Specimen } from './Specimen';
import { lawOfSentence } from './law-in-link';

const AT_FIRST = 'integral,near-field,prime,3-prime,3-semiprime,equiprime';

interface Props {
  map: PropertyMap;
  chosen: readonly Listed[];
}

/** Every ordered pair, with the order of its counterexample. One can be chosen and looked at. */
function Pairs({ map: { refuted }, chosen }: Props): ReactNode {
  const [pair, setPair] = useParam('pair');
  const [among] = useParam('among');
  const [from, to] = pair.split(',').map((name) => chosen.findIndex((property) => property.name === name));
  const shown = refuted[from]?.[to];
  return (
    <div className="columns">
      <Section title="The missing arrows">
        <p className="hint">
          A number is the order of a near-ring with the row’s property and without the column’s. Click it to see that
          near-ring.
        </p>
        <div className="scroll" tabIndex={0} role="group" aria-label="Pairs of properties">
          <table className="pairs">
            <thead>
              <tr>
                <td />
                {chosen.map(({ name, words }) => (
                  <th key={name} scope="col">
                    <span>{words}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {chosen.map((row, i) => (
                <tr key={row.name}>
                  <th scope="row">{row.words}</th>
                  {chosen.map((column, j) => (
                    <td key={column.name}>
                      {refuted[i][j] ? (
                        <button
                          aria-pressed={i === from && j === to}
                          aria-label={`${row.words} but not ${column.words}: order ${refuted[i][j].size}`}
                          onClick={() => setPair(`${row.name},${column.name}`)}
                        >
                          {refuted[i][j].size}
                        </button>
                      ) : (
                        i !== j && (
                          <Link
                            title="No counterexample was found. Test it as a conjecture"
                            aria-label={`${row.words} but not ${column.words}: none found`}
                            to={{
                              view: 'find',
                              with: among ? `${row.name},law` : row.name,
                              law: lawOfSentence(among) || undefined,
                              then: column.name,
                            }}
                          >
                            →
                          </Link>
                        )
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Section>
      {shown && (
        <Section title={`${chosen[from].label} but not ${chosen[to].words}`}>
          <p>
            It has {shown.size} elements.{' '}
            {shown.isSmallest
              ? 'No smaller near-ring other than zero is like that.'
              : 'A smaller one may lie beyond the search.'}
          </p>
          <Specimen expression={shown.expression} fails={chosen[to].name} />
        </Section>
      )}
    </div>
  );
}

function Picture({ map, chosen, stopped }: Props & { stopped?: boolean }): ReactNode {
  const [among] = useParam('among');
  const unmet = chosen.filter((_, i) => map.having[i] === 0).map(({ words }) => words);
  const tried = `${map.extent}${among ? ', as far as they satisfy the sentence' : ''}`;
  return (
    <>
      <ImplicationDiagram map={map} words={chosen.map(({ words }) => words)} />
      <Sentence className="note">
        {(stopped || map.undecided
          ? `Undecided: the search ${stopped ? 'was stopped' : 'needs too many steps to go on'}. `
          : '') + `An arrow is no proof. It says only that there is no counterexample among ${tried}.`}
      </Sentence>
      {unmet.length > 0 && (
        <p className="problem">
          None of them is {listed(unmet).replace(/ and (?!.* and )/, ' or ')}, so that is not drawn.
        </p>
      )}
    </>
  );
}

/** Which of some properties imply which, as far as the census goes. */
export default function ImplicationsPage(): ReactNode {
  const listing = useProperties();
  const properties = listing.answer?.value ?? [];
  const [text, setText] = useParam('properties', AT_FIRST);
  const [among, setAmong] = useParam('among');
  const chosen = properties.filter(({ name }) => text.split(',').includes(name));
  const names = chosen.map(({ name }) => name);
  const args = [names, JSON.stringify(among), useNamed().definitions];
  const reply = useAnswer('property-map', names.length > 1 ? args : null, { of: '', background: true });
  const isHidden = useHidden();
  const map = (reply.answer ?? reply.interim)?.value;
  const toggle = (name: string): void =>
    setText((names.includes(name) ? names.filter((other) => other !== name) : [...names, name]).join());
  return (
    <div className="page">
      <div className="find-title">
        <h1 className="title">A map of the properties</h1>
        <Link to={{ view: 'find' }}>Find me an example</Link>
      </div>
      <div className="find">
        <Answered reply={listing}>
          {() => (
            <Section title="Properties">
              <div className="property-choice">
                <Topics properties={properties} isInUse={({ name }) => names.includes(name)}>
                  {(members, title) => (
                    <div className="buttons" role="group" aria-label={title}>
                      {members.map(({ name, words }) => (
                        <button key={name} aria-pressed={names.includes(name)} onClick={() => toggle(name)}>
                          {words}
                        </button>
                      ))}
                    </div>
                  )}
                </Topics>
              </div>
              <SentenceField
                label="Only among the near-rings that satisfy"
                placeholder="such as zero-symmetric"
                value={among}
                onChange={setAmong}
              />
              <NamedSentences />
              {names.length > 0 && (
                <button onClick={() => change({ properties: '', pair: undefined })}>Clear the choice</button>
              )}
            </Section>
          )}
        </Answered>
        <div className="stack">
          {listing.answer && names.length < 2 && <p className="note">Choose two properties or more.</p>}
          <Answered reply={reply} interim>
            {({ value }) => (
              <Reveal name="the map">
                <Picture map={value} chosen={chosen} stopped={reply.stopped} />
              </Reveal>
            )}
          </Answered>
        </div>
      </div>
      {map && !isHidden('the map') && <Pairs map={map} chosen={chosen} />}
    </div>
  );
}
