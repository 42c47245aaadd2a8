import type { ReactNode } from 'react';
import type { Screen } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { Answered, Status } from '../../kit/parts/Answered';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { byTopic, useNamed, useProperties, type Listed } from '../../panels/sentences/properties';
import { SentenceField } from '../../panels/sentences/SentenceField';
import { Filters } from './Filters';
import './find.css';
import { Found } from './Found';
import { hypothesesOf, useWishes } from './wishes';

const SUGGESTIONS: [question: string, screen: Screen][] = [
  ['A near-field that is no field', { with: 'near-field', without: 'ring' }],
  ['Both distributive laws, and still no ring', { with: 'distributive', without: 'ring' }],
  ['An identity, with addition that does not commute', { with: 'with-identity', without: 'abelian' }],
  ['Is every ring commutative?', { with: 'ring', then: 'x*y = y*x' }],
  ['Is every 3-prime zero-symmetric near-ring equiprime?', { with: 'zero-symmetric,3-prime', then: 'equiprime' }],
  ['Is a Boolean near-ring with identity a ring?', { with: 'with-identity,boolean', then: 'ring' }],
  [
    'Can “3-prime” be dropped from a theorem on derivations?',
    {
      with: '3-prime,law',
      law: 'exists derivation d != 0: d(N) in Z(N)',
      then: 'commutative',
    },
  ],
];

function Conclusion({ properties }: { properties: readonly Listed[] }): ReactNode {
  const [conclusion, setConclusion] = useParam('then');
  return (
    <Section title="Then">
      <div className="conclusion">
        <SentenceField
          label="A conclusion to test, if you have one"
          placeholder="x*y = 0 -> y*x = 0"
          value={conclusion}
          onChange={setConclusion}
        />
        <select
          aria-label="A property as the conclusion"
          value=""
          onChange={({ target }) => setConclusion(target.value)}
        >
          <option value="">Or choose a property…</option>
          {byTopic(properties).map(({ title, members }) => (
            <optgroup key={title} label={title}>
              {members.map(({ name, words }) => (
                <option key={name} value={name}>
                  {words}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
    </Section>
  );
}

/** The smallest near-ring that meets some hypotheses and fails a conclusion, in the census or the constructions. */
export default function FindPage(): ReactNode {
  const listing = useProperties();
  const properties = listing.answer?.value ?? [];
  const wishes = useWishes(properties);
  const conclusion = useParam('then')[0].trim();
  const [holding, failing] = hypothesesOf(wishes);
  const args = [holding, failing, JSON.stringify(conclusion), useNamed().definitions];
  const asking = holding.length + failing.length > 0 || conclusion !== '';
  const reply = useAnswer('smallest-near-ring', asking && listing.answer ? args : null, { of: '', background: true });
  return (
    <div className="page">
      <div className="find-title">
        <h1 className="title">Find me an example</h1>
        <Link to={{ view: 'implications' }}>A map of the properties</Link>
      </div>
      <div className="find">
        <Answered reply={listing}>
          {() => (
            <Section title="Suppose that">
              <Filters properties={properties} wishes={wishes} />
            </Section>
          )}
        </Answered>
        <div className="stack">
          <Conclusion properties={properties} />
          <Status reply={reply} />
          {asking ? (
            !reply.refused && (
              <Reveal name="the example">
                <Found reply={reply} args={args} wishes={wishes} conclusion={conclusion} />
              </Reveal>
            )
          ) : (
            <>
              <Sentence>
                Say what the near-ring must be and must not be, and get the smallest one. Add a conclusion, and get the
                smallest counterexample. The search goes through every class of order 2 to 15, then those with identity
                to order 31, and then the named constructions. Or start from one of these:
              </Sentence>
              <ul className="plain-list">
                {SUGGESTIONS.map(([question, suggested]) => (
                  <li key={question}>
                    <Link to={{ view: 'find', ...suggested }}>{question}</Link>
                  </li>
                ))}
              </ul>
            </>
          )}
        </div>
      </div>
    </div>
  );
}
