import type { ReactNode } from 'react';
import type { Prose } from '../../../language/prose/prose';
import { SizeLine } from '../../panels/Size';
import { useAnswer } from '../../kit/hooks/answers';
import { isMaps, useStructure, useWording } from '../../kit/hooks/structure';
import { Element } from '../../kit/parts/Elements';
import { Fact, Facts } from '../../kit/parts/Facts';
import { Link } from '../../kit/parts/Link';
import { Sentence } from '../../kit/parts/Prose';
import { ArgumentField } from './rebuilding';

/** For each form: the label of its second argument, what it builds, and a view that shows the original. */
const FORMS: Record<string, { second?: string; meaning: Prose; view?: string }> = {
  interpolation: {
    second: 'Number of points k',
    meaning: 'The maps that agree with some member of $N$ on every $k$ points. They close in on $N$ as $k$ grows.',
  },
  embedding: {
    meaning:
      'Each element becomes the map that multiplies by it. Where two elements multiply alike, $Γ$ gains a second copy of $N$, which each element sends to itself.',
  },
  quotient: {
    second: 'Additive generators of the ideal',
    meaning: 'The coset of $a$ is called $[a]$.',
    view: 'ideals',
  },
  subnearring: { second: 'Generators', meaning: 'The elements keep their names.', view: 'ideals' },
};

/** A quotient whose ideal is not given by elements of the tables. */
const QUOTIENT_OF_MAPS = {
  second: 'The ideal I',
  meaning:
    'Give $I$ by maps that generate it, or as a radical. A large quotient is shown by its action on sections of $Γ$.',
  view: 'ideals',
};

/** Which element of the original each generating map stands for. */
function Correspondence({ original }: { original: string }): ReactNode {
  const say = useWording();
  const about = useAnswer('describe', [], { of: `tabulated(${original})` }).answer?.value;
  return (
    <Facts>
      {about?.multipliers?.map((g, i) => (
        <Fact key={g} label={`$${say.map(i)}$ stands for`}>
          <Element x={g} names={about.names} />
        </Fact>
      ))}
    </Facts>
  );
}

/** A near-ring made from another one. */
export default function DerivedBuilder(): ReactNode {
  const structure = useStructure();
  const { form, args } = structure;
  const { second, meaning, view } =
    form === 'quotient' && /^[a-z]|^.\s*\[|->|↦/i.test(args[1]) ? QUOTIENT_OF_MAPS : FORMS[form];
  const lattice = form === 'subnearring' ? 'sub-near-rings' : undefined;
  return (
    <>
      <ArgumentField label="Near-ring N" index={0} />
      {second && <ArgumentField label={second} index={1} />}
      {isMaps(structure) && <SizeLine />}
      {form === 'embedding' && <Correspondence original={args[0]} />}
      <Sentence className="hint">{meaning}</Sentence>
      <Link to={{ of: args[0], view, lattice }}>{view ? 'Choose from the lattice' : 'Open N'}</Link>
    </>
  );
}
