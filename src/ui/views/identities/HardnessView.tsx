import type { ReactNode } from 'react';
import { change } from '../../../state/screen';
import { useAnswer } from '../../kit/hooks/answers';
import { useChoice, useParam } from '../../kit/hooks/screen';
import { useStructure } from '../../kit/hooks/structure';
import { Answered } from '../../kit/parts/Answered';
import { Inspector, Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Prose, Sentence } from '../../kit/parts/Prose';
import { Reveal } from '../../kit/parts/Reveal';
import { Segmented } from '../../kit/parts/Segmented';
import { FormulaField, FORMULAS } from './FormulaField';
import { Complexity } from './Method';
import { Satisfiability } from './Satisfiability';
import { Steps } from './Working';
import './identities.css';

const RINGS = [
  ['Zmod(2)', '$ℤ_2$'],
  ['Zmod(6)', '$ℤ_6$'],
  ['GF(4)', '$𝔽_4$'],
  ['upper(2, GF(2))', 'Upper triangular matrices'],
  ['matrices(2, GF(2))', '$M_2(𝔽_2)$'],
];

const setFormula = (formula: string): void =>
  change({ formula: formula === FORMULAS.Satisfiable ? undefined : formula, step: undefined, revealed: undefined });

function Rings(): ReactNode {
  const [formula] = useParam('formula');
  return (
    <div className="buttons">
      {RINGS.map(([of, name]) => (
        <Link key={of} className="button" to={{ of, view: 'hardness', formula: formula || undefined }}>
          <Prose>{name}</Prose>
        </Link>
      ))}
    </div>
  );
}

function Reduction(): ReactNode {
  const { expression } = useStructure();
  const [formula] = useParam('formula', FORMULAS.Satisfiable);
  const [part, setPart] = useChoice('part', ['build', 'check'] as const);
  const asked = [JSON.stringify(formula)];
  const read = useAnswer('formula-preview', asked, { of: '' });
  const isGood = read.answer && 'typeset' in read.answer.value;
  const built = useAnswer('reduction-steps', isGood ? asked : null);
  const law = built.answer?.identity;
  return (
    <>
      <FormulaField formula={formula} read={read} onSubmit={setFormula} />
      {isGood && (
        <div className="toolbar">
          <Segmented
            label="Stage"
            value={part}
            onChange={setPart}
            options={[
              { value: 'build', label: 'Build the term $F$' },
              { value: 'check', label: 'Check $F = 0$' },
            ]}
          />
          {law && <Link to={{ of: expression, view: 'identities', law }}>Open it as a law</Link>}
        </div>
      )}
      {isGood && part === 'build' && <Answered reply={built}>{({ value }) => <Steps trace={value} />}</Answered>}
      {isGood && part === 'check' && (
        <Reveal name="verdict">
          <Satisfiability formula={formula} />
        </Reveal>
      )}
    </>
  );
}

/** How a ring that is not nilpotent turns 3-SAT into a question about an identity. */
export default function HardnessView(): ReactNode {
  const ring = useAnswer('reduction-ring');
  if (ring.refused)
    return (
      <div className="page working-text">
        <Section title="From 3-SAT to an identity">
          <Sentence>
            In a finite ring that is not nilpotent, idempotents can play true and false. Any Boolean formula then
            becomes a term $F$ that is zero everywhere just when nothing satisfies the formula. So a fast way to check
            identities there would be a fast way to solve 3-SAT.
          </Sentence>
          <p className="note">{ring.refused.error} Choose one:</p>
          <Rings />
        </Section>
        <Complexity />
      </div>
    );
  return (
    <Answered reply={ring}>
      {({ value: { theorem, paragraphs } }) => (
        <>
          <Reduction />
          <Inspector>
            <Section title="True and false in this ring">
              <Sentence className="hint">{`Polach, ${theorem}`}</Sentence>
              {paragraphs.map((paragraph) => (
                <Sentence key={paragraph}>{paragraph}</Sentence>
              ))}
            </Section>
            <Section title="Other rings">
              <Rings />
            </Section>
            <Complexity />
          </Inspector>
        </>
      )}
    </Answered>
  );
}
