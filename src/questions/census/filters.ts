import { holdsIn } from '../../algebra/identity/check';
import type { NearRing } from '../../algebra/near-ring/near-ring';
import { parseIdentity } from '../../language/identity/identity';
import { readString } from '../../language/text/literals';
import type { Source } from '../../language/text/source';
import type { Convention } from '../../language/prose/wording';

/** The test for an identity given as text in quotes. An error points into that text. */
export function readLaw(source: Source, convention: Convention): (nearRing: NearRing) => boolean {
  const refusal = 'A filter cannot name an element, since isomorphic near-rings number theirs differently.';
  const identity = parseIdentity(readString(source), { kind: 'near-ring', names: { refusal } });
  return (nearRing) => holdsIn(nearRing, identity, convention);
}
