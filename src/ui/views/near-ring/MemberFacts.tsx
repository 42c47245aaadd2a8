import type { ReactNode } from 'react';
import { counted } from '../../../language/prose/prose';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { useNodeSelection } from '../../panels/lattice/selection';
import { Answered } from '../../kit/parts/Answered';
import { Fact, Facts, YesNo } from '../../kit/parts/Facts';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose } from '../../kit/parts/Prose';
import { numbered, originalExpression } from '../../panels/Tabulated';

const MOST_LISTED = 6;

/** A set by its elements if they are few, and otherwise by their number. */
function Subset({ elements }: { elements: readonly number[] }): ReactNode {
  const { names } = useStructure();
  const { only } = useNodeSelection();
  const say = useWording();
  const short = elements.length <= MOST_LISTED && elements.map((x) => names[x]).join().length < 20;
  const text =
    elements.length === names.length ? '$N$' : short ? `$${say.set(elements)}$` : counted(elements.length, 'element');
  if (elements.length === 0) return 'empty';
  return (
    <button className="link" onClick={() => only(elements)}>
      <Prose>{text}</Prose>
    </button>
  );
}

function PairFacts({ first, second }: { first: number[]; second: number[] }): ReactNode {
  const say = useWording();
  const commutator = useAnswer('ideal-commutator', [first, second]);
  const quotients = [
    { label: '$(I : J)$', reply: useAnswer('noetherian-quotient', [first, second]), from: 'J', into: 'I' },
    { label: '$(J : I)$', reply: useAnswer('noetherian-quotient', [second, first]), from: 'I', into: 'J' },
  ];
  const busy = commutator.busy || quotients.some(({ reply }) => reply.busy);
  return (
    <Section title="Commutator and Noetherian quotients">
      <div aria-busy={busy}>
        <Facts folded>
          <Fact label="$I$, picked first">
            <Subset elements={first} />
          </Fact>
          <Fact label="$J$, picked second">
            <Subset elements={second} />
          </Fact>
          {commutator.answer && (
            <Fact label="$[I, J]$" reason={commutator.answer.reason}>
              <Subset elements={numbered(commutator.answer.value)} />
            </Fact>
          )}
          {quotients.map(
            ({ label, reply: { answer }, from, into }) =>
              answer && (
                <Fact key={label} label={label} reason={`The $n$ with $${say.times('n', from)} ⊆ ${into}$.`}>
                  <Subset elements={answer.value} />
                </Fact>
              ),
          )}
        </Facts>
      </div>
    </Section>
  );
}

/** What the subgroup that some elements generate is in the near-ring, and the structures that it leads to. */
export function MemberFacts({ elements }: { elements: readonly number[] }): ReactNode {
  const of = originalExpression(useStructure());
  const say = useWording();
  return (
    <Section title="In the near-ring">
      <Answered reply={useKept(useAnswer('about-near-ring-subgroup', [elements]))}>
        {({ value: { facts, generators, isIdeal, isSubNearRing, annihilator } }) => (
          <>
            <Facts folded>
              {facts.map(([label, { value, reason }]) => (
                <Fact key={label} label={label} reason={reason}>
                  <YesNo value={value} />
                </Fact>
              ))}
              <Fact label="Annihilator" reason={`The $n$ with $${say.times('n', 'h')} = 0$ for all its elements $h$.`}>
                <Subset elements={annihilator} />
              </Fact>
            </Facts>
            <div className="buttons">
              {isIdeal && (
                <Link className="button" to={{ of: `quotient(${of}, [${generators}])` }}>
                  Open the quotient near-ring
                </Link>
              )}
              {isSubNearRing && (
                <Link className="button" to={{ of: `subnearring(${of}, [${generators}])` }}>
                  Open as a near-ring
                </Link>
              )}
            </div>
          </>
        )}
      </Answered>
    </Section>
  );
}

/** The near-ring's facts about the one or two selected nodes of a lattice. */
export function SelectedNodes(): ReactNode {
  const { latest, earlier } = useNodeSelection();
  if (latest.length === 0) return null;
  return (
    <>
      {earlier.length > 0 && <PairFacts first={earlier} second={latest} />}
      <MemberFacts elements={latest} />
    </>
  );
}
