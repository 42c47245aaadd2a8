import type { ReactNode } from 'react';
import { CayleyTable } from '../../kit/drawings/CayleyTable';
import { useAnswer } from '../../kit/hooks/answers';
import { useParam } from '../../kit/hooks/screen';
import { useConvention, useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { ElementSet } from '../../kit/parts/Elements';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { TextField } from '../../kit/parts/TextField';
import { Comparison } from './Comparison';

const METHOD =
  'Elements are coloured by how they add and multiply. Additive generators are chosen colour by colour, and they ' +
  'number all the other elements. The canonical form is the least pair of tables that can arise in this way, so two ' +
  'near-rings are isomorphic exactly when their forms are equal.';

function CanonicalForm(): ReactNode {
  const { expression } = useStructure();
  const transposed = useConvention() === 'left';
  return (
    <Answered reply={useAnswer('canonical-tables')}>
      {({ value: { names, plus, times, elements } }) => {
        const digits = names.map((_, x) => String(x));
        return (
          <>
            <div className="pictures">
              <CayleyTable
                label="Addition in the canonical form"
                table={plus}
                names={digits}
                symbol="+"
                zoomParam="zoom"
              />
              <CayleyTable
                label="Multiplication in the canonical form"
                table={times}
                names={digits}
                symbol="·"
                transposed={transposed}
                zoomParam="zoom-times"
              />
            </div>
            <Inspector>
              <Section title="The canonical form">
                <Sentence className="hint">{METHOD}</Sentence>
              </Section>
              <Section title="The elements in its order">
                <ElementSet elements={elements} names={names} />
                <Link to={{ of: `canonical(${expression})` }}>Open the canonical form</Link>
                <Link to={{ of: expression, view: 'isomorphism', other: `canonical(${expression})` }}>
                  Compare the near-ring with it
                </Link>
              </Section>
            </Inspector>
          </>
        );
      }}
    </Answered>
  );
}

/** The canonical form of a near-ring, or its comparison with another. */
export default function IsomorphismView(): ReactNode {
  const [other, setOther] = useParam('other');
  const reply = useAnswer('comparison', other ? [JSON.stringify(other)] : null);
  return (
    <>
      <TextField
        label="Is it isomorphic to this near-ring?"
        placeholder="Zmod(2) x Zmod(3), cyclic(0,0,0,1), or an expression copied from the box above"
        value={other}
        refused={reply.refused}
        onSubmit={(text) => setOther(text.trim())}
        onOffer={setOther}
      />
      {!other && <CanonicalForm />}
      {!reply.refused && <Answered reply={reply}>{(answer) => <Comparison answer={answer} other={other} />}</Answered>}
    </>
  );
}
