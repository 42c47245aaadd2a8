import type { ReactNode } from 'react';
import { literal } from '../../language/prose/prose';
import { Wording } from '../../language/prose/wording';
import { useAnswer } from '../kit/hooks/answers';
import { useChoice } from '../kit/hooks/screen';
import { groupExpression, useStructure, useWording } from '../kit/hooks/structure';
import { Link } from '../kit/parts/Link';
import { Sentence } from '../kit/parts/Prose';
import { Segmented } from '../kit/parts/Segmented';
import { additiveNote } from './additive-note';

const MOST_LISTED = 8;

/** The choice between + and · for a group, and the reason for + where a near-ring acts on it. */
function Notation(): ReactNode {
  const structure = useStructure();
  const [written, setWritten] = useChoice('written', ['additively', 'usual'] as const);
  const note = additiveNote(structure);
  if (!structure.group?.usuallyMultiplied || structure.kind === 'table') return null;
  if (structure.kind !== 'group')
    return (
      note && (
        <div className="hint">
          <Sentence>{`As near-rings need, $${literal(structure.group.title)}$ is written additively: ${note}.`}</Sentence>
          <Link to={{ of: groupExpression(structure), view: 'table', written: 'usual' }}>See it written as usual</Link>
        </div>
      )
    );
  return (
    <div className="stack">
      <Segmented
        label="Write the group"
        value={written}
        onChange={setWritten}
        options={[
          { value: 'additively', label: 'Additively' },
          { value: 'usual', label: 'As usual' },
        ]}
      />
      <Sentence className="hint">
        {(note ? `It is written additively, as near-rings need: ${note}.` : 'It is written multiplicatively.') +
          (structure.names.includes('()') ? ' The permutation on the left acts first.' : '')}
      </Sentence>
    </div>
  );
}

/** What the letters in the names of members stand for, where no generators are on screen. */
function Letters(): ReactNode {
  const { kind, namesMaps, names } = useStructure();
  const say = useWording();
  const asked = namesMaps && kind !== 'maps' && names.some((name) => /f[₁-₉]/.test(name));
  const count = useAnswer('named-maps', asked ? [] : null).answer?.value.generatorCount;
  if (!count) return null;
  const letters = Array.from(
    { length: Math.min(count, MOST_LISTED) },
    (_, i) => `$${new Wording([], 'right').map(i)}$`,
  );
  return (
    <Sentence className="hint">
      {`Elements are named by terms in ${letters.join(', ')}${count > MOST_LISTED ? ', …' : ''}, where $f∘g$ is the product $${say.times('f', 'g')}$. Point at a name for its arrows.`}
    </Sentence>
  );
}

/** How the elements of the structure on screen are written. */
export default function Naming(): ReactNode {
  return (
    <>
      <Notation />
      <Letters />
    </>
  );
}
