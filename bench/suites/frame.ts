import { asking, type Figure } from '../figure';

const TYPICAL = 'generated(S4, x -> -(1 2) + x + (1 2), x -> 2x)';

export const figures: Figure[] = [
  {
    name: 'Both lattices of a near-ring on S4, laid out',
    targetMs: 50,
    prepare: asking(TYPICAL, 'lattice(n-subgroups)', 'lattice(n-normal-subgroups)'),
  },
  { name: 'The 374 subgroups of Z2^5, laid out', prepare: asking('Z2^5', 'lattice(subgroups)') },
  { name: 'The number of automorphisms of Z2^5', prepare: asking('Z2^5', 'count(automorphisms)') },
  { name: 'The size of I(A5)', targetMs: 100, prepare: asking('I(A5)', 'size') },
  { name: 'The size of I(S5)', targetMs: 5000, prepare: asking('I(S5)', 'size') },
  { name: 'The size of I(SL(2,9))', targetMb: 150, prepare: asking('I(SL(2,9))', 'size') },
];
