import type { ReactNode } from 'react';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { useAnswer, useAnswers } from '../../kit/hooks/answers';
import { useConvention } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { CiteButton } from '../../panels/Label';
import { useNamed } from '../../panels/sentences/properties';
import { ReasonLines } from '../../panels/sentences/ReasonLines';

/** The census writes a near-ring out as its table. Anything else is a construction, whose name says more. */
const isTable = (expression: string): boolean => expression.startsWith('nearring(');

/** A near-ring by its permanent label, or by its expression if it has none. Undefined until that is known. */
function useCitable(expression: string): string | undefined {
  const { answer, busy } = useAnswer('label', isTable(expression) ? [] : null, { of: expression });
  return busy ? undefined : (answer?.value ?? expression);
}

const isLabel = (of: string): boolean => /^Small\w*NearRing\([\d,]+\)$/.test(of);

const nameOf = (of: string): string => (isTable(of) ? 'this near-ring' : of);

export function SpecimenLink({ expression }: { expression: string }): ReactNode {
  const of = useCitable(expression);
  return (
    <Link className="specimen-name" to={{ of: of ?? expression }} aria-busy={!of}>
      {nameOf(of ?? expression)}
    </Link>
  );
}

/** The hypotheses that something in the near-ring bears out: a derivation, say, or the elements that break a law. */
function Witnesses({ of, holding, failing }: { of: string; holding: string[]; failing: string[] }): ReactNode {
  const { definitions } = useNamed();
  const texts = [...holding, ...failing];
  const replies = useAnswers(
    'satisfies',
    texts.map((text) => ({ args: [JSON.stringify(text), definitions], of })),
  );
  const shown = replies.flatMap(({ answer }, i) =>
    answer && (answer.witness || answer.value === false || texts[i] === 'with-derivation') ? [answer.lines] : [],
  );
  if (shown.length === 0) return <span aria-busy={replies.some(({ busy }) => busy)} hidden />;
  return (
    <Section title="Why it meets the hypotheses">
      {shown.map((lines, i) => (
        <ReasonLines key={i} lines={lines} />
      ))}
    </Section>
  );
}

interface Props {
  expression: string;
  /** A sentence that is false in it, to be worked out in its table. */
  fails?: string;
  /** Sentences that it was asked to meet and to fail. */
  hypotheses?: [holding: string[], failing: string[]];
  /** More buttons. */
  children?: ReactNode;
}

/** A near-ring that a search has found, with its label and its multiplication. */
export function Specimen({ expression, fails, hypotheses, children }: Props): ReactNode {
  const of = useCitable(expression);
  const { definitions } = useNamed();
  const left = useConvention() === 'left';
  const tabulated = { of: `tabulated(${of})` };
  const names = useAnswer('describe', of ? [] : null, tabulated).answer?.value.names;
  const tables = useAnswer('operations', of ? [] : null, tabulated);
  const why = useAnswer('satisfies', of && fails ? [JSON.stringify(fails), definitions] : null, tabulated);
  if (!of) return <span aria-busy hidden />;
  return (
    <>
      {!isTable(of) && (
        <p className="headline">
          <SpecimenLink expression={of} />
        </p>
      )}
      {hypotheses && <Witnesses {...tabulated} holding={hypotheses[0]} failing={hypotheses[1]} />}
      <Answered reply={why}>
        {({ lines }) =>
          hypotheses ? (
            <Section title="Why the conclusion fails">
              <ReasonLines lines={lines} />
            </Section>
          ) : (
            <ReasonLines lines={lines} />
          )
        }
      </Answered>
      <div className="example-table">
        <Answered reply={tables}>
          {({ value: { times } }) =>
            names && (
              <CayleyTable
                label="Multiplication"
                table={times!}
                names={names}
                symbol="·"
                transposed={left}
                marked={why.answer?.cells?.map(([a, b]) => (left ? [b, a] : [a, b]))}
              />
            )
          }
        </Answered>
      </div>
      <div className="buttons">
        <Link className="button primary" to={{ of }}>
          Open this near-ring
        </Link>
        {isLabel(of) && <CiteButton label={of}>Cite it</CiteButton>}
        {children}
      </div>
    </>
  );
}
