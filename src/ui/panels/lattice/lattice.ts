import type { LatticePicture } from '../../../questions/lattice';
import type { LatticeName } from '../../../questions/lattice/kinds';
import type { Answer } from '../../../questions/question';
import { change } from '../../../state/screen';
import { useAnswer, useKept, type Reply } from '../../kit/hooks/answers';
import { useSubset, writeSubset } from '../../kit/hooks/screen';
import { sameElements } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';

export interface Lattice {
  reply: Reply<Answer<LatticePicture>>;
  /** Whether only an interval is shown. */
  narrowed: boolean;
  isNode(elements: readonly number[]): boolean;
  /** Shows only the members above or below the one with these elements. */
  narrow(end: 'above' | 'below', elements: readonly number[]): void;
  widen(): void;
}

/** A lattice of the structure on screen, or the interval of it that the link names in `above-KIND` and `below-KIND`. */
export function useLattice(kind: LatticeName): Lattice {
  const size = useStructure().names.length;
  const [bottom] = useSubset(`above-${kind}`, size);
  const [top] = useSubset(`below-${kind}`, size);
  const reply = useKept(
    useAnswer('lattice', top.length > 0 ? [kind, bottom, top] : bottom.length > 0 ? [kind, bottom] : [kind]),
  );
  const picture = reply.answer?.value;
  const members = !picture
    ? []
    : 'diagram' in picture
      ? picture.diagram.nodes
      : picture.tally.flatMap((row) => row.samples);
  const unmoved = { [`zoom-${kind}`]: undefined, [`moved-${kind}`]: undefined };
  return {
    reply,
    narrowed: bottom.length + top.length > 0,
    isNode: (elements) => members.some((member) => sameElements(member.elements, elements)),
    narrow: (end, elements) => change({ [`${end}-${kind}`]: writeSubset(elements), ...unmoved }),
    widen: () => change({ [`above-${kind}`]: undefined, [`below-${kind}`]: undefined, ...unmoved }),
  };
}
