import type { ReactNode } from 'react';
import { change, open } from '../../../state/screen';
import { ValueRow } from '../../kit/drawings/ValueRow';
import { useAsk } from '../../kit/hooks/answers';
import { useStructure, useWording } from '../../kit/hooks/structure';
import { Section } from '../../kit/parts/Inspector';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';

/** The values of π. A change that breaks associativity opens the editor, which shows how to mend it. */
export default function PiBuilder(): ReactNode {
  const { names, maps } = useStructure();
  const [say, ask] = [useWording(), useAsk()];
  const [pi] = maps; // The additive generator 1 acts by b ↦ 1·b = π(b).
  async function edit(x: number, value: number): Promise<void> {
    const changed = pi.with(x, value).join();
    const of = `cyclic(${changed})`;
    const { refused } = await ask('describe', [], of);
    if (refused) open({ view: 'pi', pi: changed });
    else change({ of });
  }
  return (
    <Section title="The map $π$">
      <Sentence className="hint">{`The product is $${say.times('a', 'b')} = aπ(b)$ modulo $${names.length}$.`}</Sentence>
      <ValueRow name="π" values={pi} names={names} onChange={(x, value) => void edit(x, value)} />
      <Link to={{ view: 'pi', pi: pi.join() }}>Open the π editor</Link>
      <Link to={{ of: `Z${names.length}`, view: 'census' }}>All near-rings on this group</Link>
    </Section>
  );
}
