import type { ReactNode } from 'react';
import { listed } from '../../../language/prose/prose';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Sentence } from '../../kit/parts/Prose';

/** For a near-ring that acts on itself, says what Γ and the generators are. */
export function Legend(): ReactNode {
  const { multipliers } = useStructure();
  const say = useWording();
  if (!multipliers) return null;
  const maps = multipliers.map((g, i) => `$${say.map(i)}(x) = ${say.times(say.operand(g), 'x')}$`);
  return <Sentence className="hint">{`Here $Γ$ is $(N, +)$, and $N$ acts through ${listed(maps)}.`}</Sentence>;
}
