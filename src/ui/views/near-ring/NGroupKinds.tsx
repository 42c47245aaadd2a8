import type { ReactNode } from 'react';
import { useAnswer, useKept } from '../../kit/hooks/answers';
import { useChoice } from '../../kit/hooks/screen';
import { AskedFact, Facts, ReplyFact } from '../../kit/parts/Facts';
import { Segmented } from '../../kit/parts/Segmented';
import { Prose } from '../../kit/parts/Prose';

const POINT_COUNTS = ['1', '2', '3', '4', '5', '6'];

export default function NGroupKinds(): ReactNode {
  const [k, setK] = useChoice('k', ['2', ...POINT_COUNTS]);
  const compatible = useAnswer('is-compatible', [], { background: true });
  const tame = useKept(useAnswer('is-k-tame', [k], { background: true }));
  return (
    <>
      <Facts folded>
        <AskedFact label="Monogenic" ask="is-monogenic" />
        <AskedFact label="Strongly monogenic" ask="is-strongly-monogenic" />
        <AskedFact label="Type" ask="n-group-type" />
        <AskedFact label="Tame" ask="is-tame" />
        <ReplyFact label="Compatible" reply={compatible} />
        <ReplyFact label={`${k}-tame`} reply={tame} />
      </Facts>
      {compatible.answer?.value !== true && (
        <div className="choice">
          <Prose>$k$-tame for $k =$</Prose>
          <Segmented
            label="k"
            value={k}
            onChange={setK}
            options={POINT_COUNTS.map((value) => ({ value, label: value }))}
          />
        </div>
      )}
    </>
  );
}
