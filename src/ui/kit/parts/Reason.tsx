import type { ReactNode } from 'react';
import type { Prose } from '../../../language/prose/prose';
import { Sentence } from './Prose';
import { Reveal } from './Reveal';
import '../drawings/sketch.css';

/** The name under which a lecturer reveals the sentence. */
export const THE_REASON = 'the reason';

/** A drawing with the sentence that it shows. The two fill the main area and stay together on a phone. */
export function Reason({ says, children }: { says?: Prose; children: ReactNode }): ReactNode {
  return (
    <figure className="reason">
      {children}
      {says && (
        <figcaption aria-live="polite">
          <Reveal name={THE_REASON}>
            <Sentence>{says}</Sentence>
          </Reveal>
        </figcaption>
      )}
    </figure>
  );
}
