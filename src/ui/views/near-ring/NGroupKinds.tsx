import type { ReactNode } from 'react';
import { useAnswer } from '../../kit/hooks/answers';
import { AskedFact, Facts, ReplyFact } from '../../kit/parts/Facts';

export default function NGroupKinds(): ReactNode {
  const compatible = useAnswer('is-compatible', [], { background: true });
  return (
    <Facts folded>
      <AskedFact label="Monogenic" ask="is-monogenic" />
      <AskedFact label="Strongly monogenic" ask="is-strongly-monogenic" />
      <AskedFact label="Type" ask="n-group-type" />
      <AskedFact label="Tame" ask="is-tame" />
      <ReplyFact label="Compatible" reply={compatible} />
    </Facts>
  );
}
