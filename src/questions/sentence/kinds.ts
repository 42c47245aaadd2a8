import type { NearRing } from '../../algebra/near-ring/near-ring';
import { distributors } from '../../algebra/near-ring/notions';
import { modularLeftIdeal } from '../../algebra/near-ring/properties';
import { nonCommuting, type ElementTest } from '../../algebra/near-ring/special-elements';
import type { Reading } from '../../algebra/sentence/evaluate';
import type { Pair } from '../../algebra/table/table';
import type { Prose } from '../../language/prose/prose';
import type { Wording } from '../../language/prose/wording';
import { ELEMENT_KINDS } from '../near-ring/element-kinds';
import { GAP_DISTRIBUTORS, GAP_QUASIREGULAR } from '../near-ring/gap';
import { distributorEquation } from '../near-ring/notions';

interface Kind {
  test: ElementTest;
  /** Why the element is of this kind, or why not. */
  reason(nearRing: NearRing, a: number, say: Wording): Prose;
  /** The cells of the multiplication table that the reason reads. */
  cells?(nearRing: NearRing, a: number): Pair[];
  /** GAP code that lists them. */
  gap: string;
}

/** The kinds of element that a sentence may name, as in `nilpotent(x*y)`. */
export const SENTENCE_KINDS: Record<string, Kind> = {
  ...ELEMENT_KINDS,
  idempotent: { ...ELEMENT_KINDS.idempotent, cells: (_, a) => [[a, a]] },
  central: {
    ...ELEMENT_KINDS.central,
    cells(nearRing, a) {
      const x = nonCommuting(nearRing, a);
      return x === null
        ? []
        : [
            [a, x],
            [x, a],
          ];
    },
  },
  quasiregular: {
    test: (nearRing, z) => modularLeftIdeal(nearRing, z).has(z),
    reason: (nearRing, z, say) =>
      `All $n − ${say.times('n', say.operand(z))}$ generate the ${say.side('left')} ideal $${say.set(modularLeftIdeal(nearRing, z).sorted())}$.`,
    gap: GAP_QUASIREGULAR,
  },
  distributor: {
    test: (nearRing, a) => distributors(nearRing).has(a),
    reason(nearRing, a, say) {
      const triple = distributors(nearRing).get(a);
      return triple ? `${distributorEquation(say, a, triple)}.` : 'No three elements give it.';
    },
    gap: GAP_DISTRIBUTORS,
  },
};

/** Tests each element once, for as long as the near-ring stays the same. */
export function kindTester(): Reading['isOfKind'] {
  let last: NearRing | null = null;
  let known: Record<string, (boolean | undefined)[]> = {};
  return (name, nearRing, a) => {
    if (nearRing !== last) [last, known] = [nearRing, {}];
    return ((known[name] ??= [])[a] ??= SENTENCE_KINDS[name].test(nearRing, a));
  };
}
