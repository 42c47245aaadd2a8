import type { ReactNode } from 'react';
import type { Prose } from '../../../language/prose/prose';
import { Sentence } from '../../kit/parts/Prose';
import './sentences.css';

/** Why a sentence holds or fails, one step to a line. */
export function ReasonLines({ lines }: { lines: readonly Prose[] }): ReactNode {
  return (
    <div className="reason-lines">
      {lines.map((line, i) => (
        <Sentence key={i}>{line}</Sentence>
      ))}
    </div>
  );
}
