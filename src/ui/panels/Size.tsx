import type { ReactNode } from 'react';
import type { SizeAnswer } from '../../questions/maps/size';
import { useAnswer, useKept, type Reply } from '../kit/hooks/answers';
import { Status, Working } from '../kit/parts/Answered';
import { BigNumber } from '../kit/parts/BigNumber';
import { Certainty, CERTAINTY } from '../kit/parts/Certainty';
import { Prose, Sentence } from '../kit/parts/Prose';
import { Reveal } from '../kit/parts/Reveal';

/** These proofs speak of the algorithm and not of the near-ring, so they are folded away. */
const BY_THE_CHAIN = ['additive-generators', 'level-bound', 'spinning'];

const useSize = (): Reply<SizeAnswer> => useAnswer('size') as Reply<SizeAnswer>;

function Equation({ size }: { size: SizeAnswer }): ReactNode {
  return (
    <>
      <Prose>{size.certainty === 'lower-bound' ? '$|N| ≥$ ' : '$|N| =$ '}</Prose>
      <Reveal name="Size">
        <BigNumber value={size.value} factors={size.factors} />
      </Reveal>
    </>
  );
}

/** The size in one line, for a panel that stays in view while the maps are edited. */
export function SizeLine(): ReactNode {
  const reply = useKept(useSize());
  const size = reply.answer ?? reply.interim;
  return (
    <p role="status" aria-label="Size" aria-busy={reply.busy}>
      {size ? <Equation size={size} /> : <Prose>$|N| = …$</Prose>}
      {size && size.certainty !== 'proved' && (
        <span className="hint">
          {' '}
          <Prose>{CERTAINTY[size.certainty]}</Prose>
        </span>
      )}
    </p>
  );
}

/** The size with how certain it is: a lower bound at once, then almost surely right, and proved when spinning ends. */
export default function Size(): ReactNode {
  const first = useSize();
  const proof = useAnswer('proved-size', first.answer?.certainty === 'bounded-error' ? [] : null, { background: true });
  const size = (proof.answer?.certainty === 'proved' ? proof.answer : first.answer) ?? first.interim;
  const reason = <Sentence className="hint">{size?.reason ?? ''}</Sentence>;
  return (
    <div className="stack">
      {size && (
        <>
          <p className="headline">
            <Equation size={size} /> <Certainty of={size.certainty} />
          </p>
          {size.certainty === 'proved' && BY_THE_CHAIN.includes(size.method) ? (
            <details>
              <summary className="hint">How it was proved</summary>
              {reason}
            </details>
          ) : (
            reason
          )}
        </>
      )}
      <Status reply={first} />
      {proof.busy ? <Working reply={proof} /> : <Status reply={proof} />}
    </div>
  );
}
