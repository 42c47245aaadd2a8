import type { ReactNode } from 'react';
import { listed, type Prose } from '../../../language/prose/prose';
import type { ExampleSearch } from '../../../questions/census/example';
import { useAnswer, type Argument, type Reply } from '../../kit/hooks/answers';
import { Status } from '../../kit/parts/Answered';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Explained, Sentence } from '../../kit/parts/Prose';
import { useProperties } from '../../panels/sentences/properties';
import { Specimen, SpecimenLink } from './Specimen';
import { hypothesesOf, propertyLabel, wishParams, type Wishes } from './wishes';

const SEARCH = { of: '', background: true };

const sum = ({ searched }: ExampleSearch): number => searched.reduce((total, { met }) => total + met, 0);

function heading({ answer, stopped }: Reply<ExampleSearch>, noun: string): string {
  if (stopped || answer?.undecided) return 'Undecided';
  if (!answer) return `No ${noun} so far`;
  if (!answer.example) return `No ${noun} was found`;
  return answer.example.isSmallest ? `The smallest ${noun}` : `The first ${noun} that was found`;
}

function claimOf({ hypotheses, conclusion }: ExampleSearch): Prose {
  const assumed = hypotheses.map((hypothesis) => `$${hypothesis}$`).join('; ');
  return `${assumed && `Suppose: ${assumed}. `}${assumed ? 'Then' : 'Always'}: $${conclusion}$.`;
}

/** Exactly what was tried in vain. */
function Searched({ search }: { search: ExampleSearch }): ReactNode {
  const { searched, conclusion, hypotheses } = search;
  if (searched.length === 0) return null;
  if (!conclusion) return <Sentence>{`The search went through ${listed(searched.map(({ what }) => what))}.`}</Sentence>;
  return (
    <table className="data searched">
      <thead>
        <tr>
          <th scope="col">It holds in</th>
          <th scope="col">{hypotheses.length > 0 ? 'Classes that meet the hypotheses' : 'Classes'}</th>
        </tr>
      </thead>
      <tbody>
        {searched.map(({ what, met }) => (
          <tr key={what}>
            <td>
              <Explained>{what}</Explained>
            </td>
            <td>{met.toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The search again, with one hypothesis failing. */
function Needed({ hypothesis, args }: { hypothesis: Prose; args: Argument[] }): ReactNode {
  const reply = useAnswer('smallest-near-ring', args, SEARCH);
  const { value, example, undecided } = reply.answer ?? {};
  return (
    <li>
      <b>
        <Explained>{`$${hypothesis}$`}</Explained>
      </b>
      {example ? (
        <p>
          Needed. Without it, {example.isSmallest ? 'the smallest' : 'a'} counterexample is{' '}
          <SpecimenLink expression={value!} />, of order {example.size}.
        </p>
      ) : undecided || reply.stopped ? (
        <Sentence>{`Undecided. ${undecided ?? ''}`}</Sentence>
      ) : (
        reply.answer && <p>Perhaps not needed: no counterexample was found without it either.</p>
      )}
      <Status reply={reply} />
    </li>
  );
}

interface Props {
  reply: Reply<ExampleSearch>;
  /** What the search was asked. */
  args: Argument[];
  wishes: Wishes;
  conclusion: string;
}

/** The example or counterexample, or else how far there is none. */
export function Found({ reply, args, wishes, conclusion }: Props): ReactNode {
  const properties = useProperties().answer?.value ?? [];
  const search = reply.answer ?? reply.interim;
  const title = <h2>{heading(reply, conclusion ? 'counterexample' : 'example')}</h2>;
  if (!search) return reply.stopped && title;
  const { value, example, reason, undecided, hypotheses } = search;
  const isOver = reply.answer !== undefined && !undecided;
  const isEmpty = sum(search) === 0;
  return (
    <>
      {title}
      {conclusion && <Sentence className="hint">{claimOf(search)}</Sentence>}
      {reason && <Sentence>{reason}</Sentence>}
      {undecided && <Sentence className="note">{undecided}</Sentence>}
      {example ? (
        <>
          <Specimen expression={value!} fails={conclusion} hypotheses={hypothesesOf(wishes)}>
            {example.group && (
              <Link
                className="button"
                to={{ of: example.group, view: 'census', scope: example.stage, ...wishParams(wishes) }}
              >
                {conclusion ? 'The census of its group' : 'All like it on this group'}
              </Link>
            )}
          </Specimen>
          {example.properties.length > 0 && (
            <Sentence className="hint">{`Its properties: ${example.properties.map((name) => propertyLabel(properties, name)).join(', ')}.`}</Sentence>
          )}
        </>
      ) : (
        <>
          <Searched search={search} />
          {conclusion && isOver && isEmpty && (
            <p className="problem" role="alert">
              No near-ring that was tried meets the hypotheses, so this says nothing about the conclusion. They may
              contradict each other, or hold only in larger near-rings.
            </p>
          )}
          {isOver && !(conclusion && isEmpty) && (
            <p className="note">That is evidence and no proof: other near-rings were not tried.</p>
          )}
          {conclusion && hypotheses.length > 0 && search.isPastSmall && !reply.stopped && (
            <Section title="Is each hypothesis needed?">
              <ul className="plain-list needed" aria-label="Hypotheses">
                {hypotheses.map((hypothesis, i) => (
                  <Needed key={i} hypothesis={hypothesis} args={[...args, i]} />
                ))}
              </ul>
            </Section>
          )}
        </>
      )}
    </>
  );
}
