import type { Side, Wording } from '../../../language/prose/wording';
import type { NearRingLattice } from './lattice-kinds';

/** Links name the lattices of the right convention, and titles follow the reader's. */
export function aboutLattice(kind: NearRingLattice, say: Wording): { title: string; definition: string } {
  const oneSided = (side: Side): string => (say.side(side) === 'left' ? 'Left ideals' : 'Right ideals');
  const left = `$${say.times('a', '(b + h)')} − ${say.times('a', 'b')} ∈ H$ for all $a, b ∈ N$ and $h ∈ H$`;
  const right = `$${say.times('H', 'N')} ⊆ H$`;
  const [title, definition] = {
    ideals: ['Ideals', `The normal subgroups $H$ with ${right} and ${left}. They are the kernels of homomorphisms.`],
    'left-ideals': [oneSided('left'), `The normal subgroups $H$ with ${left}.`],
    'right-ideals': [oneSided('right'), `The normal subgroups $H$ with ${right}.`],
    'sub-near-rings': ['Sub-near-rings', 'The subgroups $H$ with $H·H ⊆ H$.'],
    'invariant-sub-near-rings': ['Invariant sub-near-rings', 'The subgroups $H$ with $H·N ⊆ H$ and $N·H ⊆ H$.'],
  }[kind];
  return { title, definition };
}
